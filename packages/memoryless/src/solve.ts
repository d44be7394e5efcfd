import {
  ceilDecimal,
  compare,
  decimalExponent,
  fromFraction,
  min,
  multiply,
  subtract,
  toFraction,
  type Rational,
} from "@sse/arithmetic";
import type { Answer, AnswerOptions, AnyProfile, Game } from "@sse/model";
import { Budget, finish, type Solver, type Work } from "@sse/model/methods";
import { frontiers, solveStochastic } from "@sse/stochastic";
import { answerOf } from "./answer.js";
import { briefEffort, fullEffort, Meter } from "./effort.js";
import { stationary } from "./method.js";
import type { MemorySolver } from "./search/memory.js";
import { Search } from "./search/search.js";
import type { OddsByNode } from "./equilibrium/markov.js";

/** What {@link solveMemoryless} takes. */
export interface MemorylessOptions extends Omit<AnswerOptions, "concept"> {
  /** This game's solution under `memory`, if it is at hand. It saves solving that again, and its `upperBound` is trusted. */
  readonly withMemory?: AnyProfile;
  /** A strategy of the leader to improve on, such as its part in an equilibrium. The answer is worth no less. */
  readonly start?: OddsByNode;
  /** Searches for a small part of the time that solving under `memory` takes, and then returns whatever gap is left, with no warning or refusal. */
  readonly isBrief?: boolean;
}

/**
 * The leader's best commitment to one lottery for each node, whatever happened before. The answer is exact whenever
 * `upperBound` equals `value.leader`, and otherwise within `epsilon` for the leader. `value` is always that of the
 * follower's exact best response, with ties to the leader. `punishment` and `punishmentLotteries` hold the whole strategy.
 *
 * Throws an `SseError` coded `unsupported` for a game with secrets or a loop that needs a discount, and one coded `limit`,
 * which says what gap was reached, if the `epsilon` given is out of reach.
 */
export function solveMemoryless(game: Game, options: MemorylessOptions = {}): Answer {
  const budget = new Budget(options);
  const objection = stationary.objection(game, "memoryless");
  if (objection) throw objection;
  return finish(solve(game, budget, atOnce, options));
}

/** The same with pauses, also while it solves under `memory`. */
export async function loadSolver(): Promise<Solver> {
  const withPauses = await frontiers.load();
  return (game, _, budget) =>
    solve(game, budget, (part, options) => withPauses(part, "memory", new Budget(options)), {});
}

function* atOnce(...given: Parameters<MemorySolver>): Work<AnyProfile> {
  yield;
  return solveStochastic(...given);
}

function* solve(
  game: Game,
  budget: Budget,
  solver: MemorySolver,
  { withMemory, start, isBrief = false }: MemorylessOptions,
): Work<Answer> {
  const meter = new Meter(budget);
  const effort = isBrief
    ? briefEffort(withMemory?.rules.length ?? 0)
    : fullEffort(budget, game.arrays.target.length);
  const search = new Search(game, {
    meter,
    effort,
    solver,
    epsilon: budget.epsilon && fromFraction(budget.epsilon),
    withMemory,
    start: start && { punishment: new Map(), punishmentLotteries: start },
  });
  meter.spend(0);
  yield* search.run();
  const { unit, incumbent } = search;
  const [value, bound] = [incumbent.value, search.bound].map((amount) => multiply(amount, unit));
  const gap = subtract(bound, value);
  if (isBrief || gap.n === 0n) return answerOf(incumbent.profile, shortened(bound, gap));
  const aim = multiply(search.aim, unit);
  const cause = "is more than the search without memory could prove within its limits on work";
  budget.judge(toFraction(gap), toFraction(aim), cause);
  // Rounding the bound must not take a gap past an aim that it has met.
  const room = compare(gap, aim) <= 0 ? min(gap, subtract(aim, gap)) : gap;
  return answerOf(incumbent.profile, shortened(bound, room));
}

/** A bound with long terms, rounded up by a small part of the room that there is. */
function shortened(bound: Rational, room: Rational): Rational {
  return room.n === 0n || toFraction(bound).d < 10_000n
    ? bound
    : ceilDecimal(bound, decimalExponent(room) - 3);
}
