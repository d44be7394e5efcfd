import {
  compare,
  dyadic,
  magnitude,
  max,
  overOneDenominator,
  subtract,
  type Rational,
} from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import FlatQueue from "flatqueue";
import { ExactProgram } from "../column/exact.js";
import { meanOf, type Lottery } from "../column/lottery.js";
import { roundingError, steeringOf, type Obedience } from "../column/payoffs.js";
import { RoughSimplex, type Suggestion } from "../column/rough.js";
import { exact, rough, unconfirmed, wide } from "../tuning.js";
import type { Programs } from "./programs.js";

/** A column that may yet win. */
interface Candidate {
  readonly column: number;
  /** At least its program's optimum, in the doubles of the objective. */
  ceiling: number;
  /** Whether its program has been tried in doubles, which stops early if another seems better. */
  isTried?: true;
  /** Where that ended, if it went to the end, and about what the ties get there. */
  end?: { readonly suggestion: Suggestion; readonly tie: number };
}

/** A feasible point of some program. */
interface Feasible {
  readonly lottery: Lottery;
  readonly value: Rational;
  readonly tie: Rational;
}

/** The best optimum of some programs: each is bounded in doubles, and solved exactly only while its ceiling is highest. */
export class Search {
  /** The best exact point so far. */
  best: Feasible | undefined;
  /** The number of columns that are settled. */
  done = 0;
  /** The work done in exact arithmetic, which is the same on every machine. */
  exactWork = 0;
  readonly #programs: Programs;
  readonly #rows: readonly number[];
  readonly #waiting = new FlatQueue<Candidate>();
  readonly #likelyRivals: number[] | undefined;
  #current: Candidate | undefined;
  /** The best program to have ended in doubles, and the one under way. */
  #leading: RoughSimplex | undefined;
  #running: RoughSimplex | undefined;

  constructor(programs: Programs) {
    const { objective, incentives } = programs;
    this.#programs = programs;
    this.#rows = [...objective.columns[0].exact.keys()];
    this.#likelyRivals = incentives.columns.length > wide * this.#rows.length ? [] : undefined;
    objective.columns.forEach(({ doubles }, column) => {
      const top = doubles.reduce((most, payoff) => Math.max(most, payoff));
      this.#wait({ column, ceiling: top + roundingError(1, Math.abs(top)) });
    });
  }

  /** At least the best optimum, whenever the search has paused or ended. */
  get ceiling(): Rational {
    const { objective } = this.#programs;
    const open = [this.#current, this.#waiting.peek()].flatMap((candidate) => candidate?.ceiling ?? []);
    if (this.#running && this.#current)
      open[0] = Math.min(open[0], this.#running.ceiling(objective.columns[this.#current.column]));
    const bounds = open.filter(Number.isFinite).map((ceiling) => objective.toPayoff(ceiling));
    return (this.best ? [this.best.value, ...bounds] : bounds).reduce(max);
  }

  /** By row: the most promising odds that doubles have found, if any. */
  get roughOdds(): Float64Array | undefined {
    return (this.#leading ?? this.#running)?.odds(unconfirmed.margin * this.#programs.incentives.unit);
  }

  /** Ends with the best optimum in `best`. */
  *run(): Work<void> {
    const { objective } = this.#programs;
    let floor = -Infinity;
    while ((this.#current = this.#waiting.pop()) && this.#current.ceiling >= floor) {
      const candidate = this.#current;
      if (candidate.end) {
        yield* this.#confirm(candidate.column, candidate.end);
        const value = this.best ? objective.toDouble(this.best.value) : -Infinity;
        floor = value - roundingError(1, Math.abs(value));
        this.done++;
      } else yield* this.#bound(candidate);
    }
    this.#current = undefined;
    this.#waiting.clear();
  }

  #wait(candidate: Candidate): void {
    if (candidate.ceiling > -Infinity) this.#waiting.push(candidate, -candidate.ceiling);
    else this.done++;
  }

  /** Lowers a column's ceiling. The first time, it stops once that is under the leading program's value. */
  *#bound(candidate: Candidate): Work<void> {
    const { objective, ties } = this.#programs;
    const [payoffs, tiePayoffs] = [objective.columns[candidate.column], ties.columns[candidate.column]];
    const leading = this.#leading?.value ?? -Infinity;
    const cutoff = candidate.isTried ? -Infinity : leading - rough.nearness * objective.unit;
    const steering = steeringOf(payoffs, tiePayoffs, objective.unit, ties.unit);
    const simplex = new RoughSimplex(this.#obedienceTo(candidate.column), steering, this.#likelyRivals);
    this.#running = simplex;
    do yield;
    while (simplex.value >= cutoff && simplex.step());
    this.#running = undefined;
    if (!(simplex.value < cutoff))
      candidate.end = { suggestion: simplex.suggestion, tie: simplex.mean(tiePayoffs) };
    if (simplex.seemsOptimal && simplex.value > leading) this.#leading = simplex;
    candidate.isTried = true;
    candidate.ceiling = Math.min(candidate.ceiling, simplex.ceiling(payoffs));
    this.#wait(candidate);
  }

  /** Solves a column's program exactly, unless it cannot beat the best so far. */
  *#confirm(column: number, { suggestion, tie }: NonNullable<Candidate["end"]>): Work<void> {
    const [payoffs, ties] = [this.#programs.objective, this.#programs.ties].map(({ columns }) =>
      overOneDenominator(columns[column].exact),
    );
    const { best } = this;
    const cutoff = best && (this.#mayWinTie(column, tie, best) ? justUnder(best.value) : best.value);
    const program = new ExactProgram(this.#obedienceTo(column), (work = 1) => (this.exactWork += work));
    const lottery = yield* program.maximise(payoffs, suggestion, cutoff);
    if (!lottery) return;
    const value = meanOf(lottery, payoffs);
    if (best && compare(value, best.value) < 0) return;
    this.#offer({ lottery, value, tie: meanOf(lottery, ties) });
    const tied = yield* program.breakTies(payoffs, ties, suggestion, lottery);
    this.#offer({ lottery: tied, value, tie: meanOf(tied, ties) });
  }

  #obedienceTo(column: number): Obedience {
    const { columns } = this.#programs.incentives;
    return { rows: this.#rows, own: columns[column], rivals: columns };
  }

  /** Whether a column that only ties for the leader is worth solving for the follower's sake. */
  #mayWinTie(column: number, roughTie: number, best: Feasible): boolean {
    const { ties } = this.#programs;
    if (compare(ties.columns[column].exact.reduce(max), best.tie) <= 0) return false;
    return (
      this.exactWork < exact.workForTies || roughTie > ties.toDouble(best.tie) + rough.nearness * ties.unit
    );
  }

  #offer(point: Feasible): void {
    const { best } = this;
    if (!best || (compare(point.value, best.value) || compare(point.tie, best.tie)) > 0) this.best = point;
  }
}

function justUnder(value: Rational): Rational {
  return subtract(value, dyadic(1n, (value.n === 0n ? 0 : magnitude(value)) - exact.tieBits));
}
