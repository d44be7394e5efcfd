import { bitLength, compare, dualSimplex, gcd, overOneDenominator, ratio, Status } from "@sse/arithmetic";
import type { Basis, Fractions, Rational, Tick, WholeRow, WholeStatement } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import { exact } from "../tuning.js";
import { lotteryOf, meanOf, type Lottery } from "./lottery.js";
import { contenders, type Obedience } from "./payoffs.js";
import type { Suggestion } from "./rough.js";

/**
 * One column's program in exact arithmetic. It starts from a suggested vertex, and holds only the rivals that it needs.
 * Payoffs come over one denominator, since a gcd for each would cost more than all the rest.
 */
export class ExactProgram {
  readonly #obedience: Obedience;
  readonly #tick: Tick;
  readonly #own: Fractions;
  /** That the odds sum to 1. */
  readonly #total: WholeRow;
  /** By rival: how much more the column pays. */
  readonly #slacks = new Map<number, WholeRow>();

  constructor(obedience: Obedience, tick: Tick) {
    this.#obedience = obedience;
    this.#tick = tick;
    this.#own = overOneDenominator(obedience.own.exact);
    this.#total = rowOf([-1n, ...obedience.rows.map(() => 1n)], 1n);
  }

  /** The odds that make the most of some payoffs by choice. Undefined if no feasible ones give more than `cutoff`. */
  *maximise(
    { numerators, denominator }: Fractions,
    start: Suggestion,
    cutoff?: Rational,
  ): Work<Lottery | undefined> {
    if (cutoff && compare(ratio(range(numerators).most, denominator), cutoff) <= 0) return undefined;
    const { rows, rivals } = this.#obedience;
    // What the choices in play have in common may be long, and the constant takes it out of the equations.
    const shared = numerators[start.played[0]];
    const objective = rowOf([shared, ...numerators.map((n) => n - shared)], denominator);
    const held = start.blocker === undefined ? [...start.tight] : [...start.tight, start.blocker];
    for (;;) {
      const statement: WholeStatement = {
        objective,
        rows: [this.#total, ...held.map((rival) => this.#slackOf(rival))],
        relations: ["=", ...held.map(() => ">=" as const)],
        lower: [1, ...rows.map(() => 0)],
        upper: [1, ...rows.map(() => 1)],
      };
      const optimum = yield* dualSimplex(statement, basisOf(statement, start), cutoff, this.#tick);
      if (!optimum) return undefined;
      // The values that are not 0 have one denominator.
      const lottery = lotteryOf(optimum.values.slice(1).map(({ n }) => n));
      const obeying = meanOf(lottery, this.#own);
      const others = [...rivals.keys()].filter((rival) => !held.includes(rival));
      const better = contenders(
        others.map((rival) => rivals[rival]),
        { ...lottery, rows: lottery.rows.map((choice) => rows[choice]) },
      ).filter(({ worth }) => compare(worth, obeying) > 0);
      if (better.length === 0) return lottery;
      for (const { column } of better.slice(0, Math.max(exact.fewestAdded, held.length)))
        held.push(others[column]);
    }
  }

  /**
   * The best for the ties among the lotteries that are as good as the `optimal` one. One that is best for the payoffs plus
   * a positive multiple of the ties is that, if it reaches the optimum; and it does once the multiple is small enough.
   */
  *breakTies(payoffs: Fractions, ties: Fractions, start: Suggestion, optimal: Lottery): Work<Lottery> {
    const [spread, tieSpread] = [payoffs, ties].map(({ numerators }) => range(numerators).spread);
    if (tieSpread === 0n) return optimal;
    const optimum = meanOf(optimal, payoffs);
    for (let bits = exact.tieBits; ; bits *= 2) {
      const shift = BigInt(bits + bitLength(tieSpread) - bitLength(spread));
      const [weight, tieWeight] = shift < 0n ? [1n, 1n << -shift] : [1n << shift, 1n];
      const numerators = payoffs.numerators.map(
        (n, choice) => weight * n + tieWeight * ties.numerators[choice],
      );
      const blend = { numerators, denominator: 1n };
      const lottery = yield* this.maximise(blend, start, meanOf(optimal, blend));
      if (!lottery) return optimal;
      if (compare(meanOf(lottery, payoffs), optimum) === 0) return lottery;
    }
  }

  #slackOf(rival: number): WholeRow {
    const known = this.#slacks.get(rival);
    if (known) return known;
    const { rows, rivals } = this.#obedience;
    const [own, other] = [this.#own, overOneDenominator(rivals[rival].exact)];
    const shared = gcd(own.denominator, other.denominator);
    const [ownScale, otherScale] = [other.denominator / shared, own.denominator / shared];
    const slacks = own.numerators.map(
      (n, choice) => n * ownScale - other.numerators[rows[choice]] * otherScale,
    );
    // What both columns lead on to is long, and often cancels.
    const common = slacks.reduce((divisor, slack) => gcd(slack, divisor), 0n) || 1n;
    const row = rowOf([0n, ...slacks.map((slack) => slack / common)], 1n);
    this.#slacks.set(rival, row);
    this.#tick(4 * rows.length);
    return row;
  }
}

function basisOf({ rows, lower }: WholeStatement, { played, tight }: Suggestion): Basis {
  const colStatus = new Uint8Array(lower.length).fill(Status.lower);
  for (const choice of played) colStatus[1 + choice] = Status.basic;
  const rowStatus = new Uint8Array(rows.length).fill(Status.basic);
  return { colStatus, rowStatus: rowStatus.fill(Status.lower, 0, 1 + tight.length) };
}

/** A linear form in the constant 1, and then the odds. */
function rowOf(numerators: readonly bigint[], denominator: bigint): WholeRow {
  const columns = [...numerators.keys()].filter((variable) => numerators[variable] !== 0n);
  const whole = { numerators: columns.map((variable) => numerators[variable]), denominator };
  return { columns, whole, exponent: bitLength(range(numerators).spread) };
}

function range(integers: readonly bigint[]): { most: bigint; spread: bigint } {
  const most = integers.reduce((a, b) => (b > a ? b : a));
  return { most, spread: most - integers.reduce((a, b) => (b < a ? b : a)) };
}
