import type { Fraction } from "fraction.js";
import { parseNumber } from "../numbers/parse.js";
import { formatShort } from "../numbers/short.js";
import { SseError } from "../problems/errors.js";
import { reportProgress, type Progress } from "../progress.js";
import type { AnswerOptions } from "../solution/profile.js";

/** The command line's way to let Ctrl-C interrupt the work at any moment. It is no public option. */
interface Interruptible {
  readonly runStretch?: <Result>(stretch: () => Result) => Result;
}

/** What one solve may spend and must reach: its gap, its deadline, and its caller's ways to watch and to stop it. */
export class Budget {
  /** The gap that the caller asked for, if any. 0 asks for the exact answer. */
  readonly epsilon: Fraction | undefined;
  /** As `Date.now()` counts, or Infinity. */
  readonly deadline: number;
  private readonly options: Omit<AnswerOptions, "concept">;

  /** The clock starts here. Throws if an option is not valid. With no options, nothing is limited or reported. */
  constructor(options: Omit<AnswerOptions, "concept"> = {}) {
    const { epsilon, timeLimit } = options;
    this.options = options;
    this.epsilon = epsilon === undefined ? undefined : parseNumber(epsilon);
    if (this.epsilon?.lt(0))
      throw new SseError("invalid-argument", "epsilon is negative; use 0 for the exact answer");
    if (timeLimit !== undefined && !(typeof timeLimit === "number" && timeLimit >= 0))
      throw new SseError("invalid-argument", "the time limit must be a number of seconds, from 0 up");
    this.deadline = timeLimit === undefined ? Infinity : Date.now() + 1000 * timeLimit;
  }

  /** Whether the best answer so far is due: the deadline has passed, or the caller has asked to stop. */
  get isTimeUp(): boolean {
    return (
      this.options.stopSignal?.aborted === true || (this.deadline < Infinity && Date.now() >= this.deadline)
    );
  }

  /** @internal False for a caller who interrupts the work itself. Pauses cost about a thirtieth of the time. */
  get needsPauses(): boolean {
    return !(this.options as Interruptible).runStretch;
  }

  /** Throws an `SseError` coded `cancelled` if the caller's signal has fired. */
  throwIfCancelled(): void {
    if (this.options.signal?.aborted) throw new SseError("cancelled", "cancelled while solving");
  }

  /** Runs a stretch of work that has no pause in it, unless the caller has cancelled. */
  run<Result>(stretch: () => Result): Result {
    this.throwIfCancelled();
    const { runStretch } = this.options as Interruptible;
    return runStretch ? runStretch(stretch) : stretch();
  }

  /** Tells the caller how far the work has come, and throws if the caller cancels. */
  report(progress: Progress): void {
    reportProgress(this.options, progress);
    this.throwIfCancelled();
  }

  /** Tells the caller something about the answer. */
  warn(message: string): void {
    this.options.onWarning?.({ message, place: {} });
  }

  /**
   * Judges the gap of a final answer against its aim, which is `epsilon` or else the method's default. A wider gap is a
   * warning if the time was up or the caller named no gap, and otherwise an `SseError` coded `limit`. `cause` ends the
   * sentence "a gap of 0.1 …".
   */
  judge(gap: Fraction, aim: Fraction, cause = "would outgrow the limits on memory or work"): void {
    if (gap.lte(aim)) return;
    const [reached, meant] = [gap, aim].map((number) => formatShort(number, { digits: 3, fractions: false }));
    if (this.isTimeUp)
      return this.warn(`the time was up at a gap of ${reached}; allow more to narrow it to ${meant}`);
    if (!this.epsilon) return this.warn(`the gap is ${reached}, since the usual ${meant} ${cause}`);
    throw new SseError(
      "limit",
      `a gap of ${meant} ${cause}; the gap reached was ${reached}, so allow a larger epsilon`,
    );
  }
}
