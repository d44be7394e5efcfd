import { type ErrorCode, type Place, type Problem, SseError } from "./errors.js";
import { count, Overflow } from "../limits.js";

/** The option of everything that can accept its input with a doubt. */
export interface WarningOptions {
  /** Called once for each kind of doubt, such as an unknown key or an unreachable node. */
  readonly onWarning?: (warning: Problem) => void;
}

/** The most mistakes, and the most warnings, that are spelt out. */
const mostShown = 20;

interface Entry {
  readonly code?: ErrorCode;
  readonly message: string;
  readonly at: number;
  readonly node: number;
  repeats: number;
}

/**
 * Collects mistakes and warnings so that they can be reported together. Places are noted as an offset in the
 * input and a node's number, and turned into lines and ids only at the end: an id may come after the mistake.
 */
export class ProblemLog {
  /** The number of the node being read, or -1. */
  node = -1;
  /** Tells the id of a node, if it has one. */
  idOf: (node: number) => string | undefined = () => undefined;
  /** Tells the line and column of an offset, if the input has lines. */
  readonly locate: (at: number) => Place;
  private readonly code: ErrorCode;
  private mistakes: Entry[] = [];
  private unshown = 0;
  private warnings = new Map<string, Entry>();

  constructor(code: ErrorCode, locate: (at: number) => Place = () => ({})) {
    this.code = code;
    this.locate = locate;
  }

  /** Whether any mistake was noted. */
  get failed(): boolean {
    return this.mistakes.length > 0;
  }

  /** Notes a mistake. A message that is costly to write is passed as a function, and called only if it is shown. */
  add(message: string | (() => string), at: number, code = this.code): void {
    if (this.mistakes.length === mostShown) this.unshown++;
    else this.mistakes.push({ ...this.entry(message, at), code });
  }

  /** Notes one of our own errors as a mistake in `subject`, and throws any other on. */
  caught(error: unknown, subject: string, at: number): void {
    if (!(error instanceof SseError)) throw error;
    if (error instanceof Overflow) throw new SseError(error.code, error.message, this.locate(at));
    this.add(`${subject}: ${error.message}`, at, error.code);
  }

  /** Notes a warning. Later ones on the same topic are only counted. */
  warn(topic: string, message: string | (() => string), at: number): void {
    const first = this.warnings.get(topic);
    if (first) first.repeats++;
    else if (this.warnings.size < mostShown) this.warnings.set(topic, this.entry(message, at));
  }

  /** A log that starts with these entries, and whose later ones leave this log as it is. */
  fork(): ProblemLog {
    const { mistakes, warnings } = this;
    const fork = new ProblemLog(this.code, this.locate);
    return Object.assign(fork, this, { mistakes: [...mistakes], warnings: new Map(warnings) });
  }

  /** Hands over the warnings, and then throws if there was any mistake. A misspelt key then counts as one: it is the likely cause. */
  settle({ onWarning }: WarningOptions): void {
    const isCause = ({ message }: Entry): boolean =>
      this.failed && /^the unknown key .*did you mean/.test(message);
    const warnings = [...this.warnings.values()];
    for (const warning of warnings) if (!isCause(warning)) onWarning?.(this.problem(warning));
    if (!this.failed) return;
    const mistakes = [...this.mistakes, ...warnings.filter(isCause)].sort(
      (a, b) => a.at - b.at || a.node - b.node,
    );
    const problems = mistakes.map((mistake) => this.problem(mistake));
    if (this.unshown > 0) problems.push({ message: `and ${count(this.unshown)} more`, place: {} });
    throw new SseError(mistakes[0].code ?? this.code, problems);
  }

  private entry(message: string | (() => string), at: number): Entry {
    return { message: typeof message === "string" ? message : message(), at, node: this.node, repeats: 0 };
  }

  private problem({ message, at, node, repeats }: Entry): Problem {
    const id = node < 0 ? undefined : this.idOf(node);
    return {
      message: repeats > 0 ? `${message} (and ${count(repeats)} more like it)` : message,
      place: { ...this.locate(at), ...(id !== undefined && { node: id }) },
    };
  }
}
