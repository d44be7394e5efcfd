import { multiply, one, toFraction, type Rational } from "@sse/arithmetic";
import { Kind, type AnyProfile, type Game, type Payoff, type ProgressOptions } from "@sse/model";
import type { Fraction } from "fraction.js";
import { evaluate } from "../chains/chain.js";
import { leadingTo } from "../chains/components.js";
import { trappedVertices } from "../chains/whole-play.js";
import { once } from "../once.js";
import { flowOf } from "../chains/flow.js";
import { discounts, hasDiscounts, ledgerOf } from "../chains/ledger.js";
import { evaluationFor } from "../chains/outcomes.js";
import { endless, toPayoff, type Worth } from "../chains/worth.js";
import { turnAt, type Turn } from "../machine/turn.js";
import { bestResponseTo } from "../secrets/best-response.js";
import { Responder, type PlayedChain } from "../secrets/responder.js";
import type { Product } from "../secrets/product.js";
import { promisesIn } from "../secrets/promises.js";
import { ticker } from "../ticker.js";

/** A period's courses can multiply with its length, and it may hold a loop. */
const mostCourses = 500;
const mostEdges = 20_000;

/** One way in which a period can go. Courses that differ only in a public draw have the same turns. */
export interface Course {
  /** Every move, the secret ones too. The follower's are what the contract asks of it. */
  readonly turns: readonly Turn[];
  readonly probability: Fraction;
  /** What is paid on the way, with the leaf if play ends, discounted to the start of the period. */
  readonly reward: Payoff;
  /** The memory state that starts the next period; `undefined` if there is none. */
  readonly next: string | undefined;
  /** The promise of `next`. */
  readonly promise: Fraction | undefined;
}

/** What a contract does under one promise. */
export interface Period {
  readonly memory: string;
  readonly node: string;
  readonly promise: Fraction;
  /** The expected payoffs from its start on. */
  readonly value: Payoff;
  /** How often it is started in expectation, by the leader's discount. */
  readonly times: Fraction;
  readonly courses: readonly Course[];
  /** Present if there are over 500 courses, or very long ones, and the rest are left out. */
  readonly isPartial?: true;
}

/** The last edge of a way through a period. */
interface Way {
  readonly before: Way | undefined;
  readonly vertex: number;
  readonly edge: number;
  /** Whether the way is long enough to be a period. */
  readonly isFull: boolean;
}

/**
 * The periods of a contract that the follower's best response reaches, nearest first; none unless the profile has a
 * `strategy` and `promises`. A period ends at the first promise after a discounted action. With no discounts in the
 * game, it ends at the first after a move of chance or the leader, unless an open move of the leader comes next.
 * Throws as `outcomes` does.
 */
export function contractPeriods(game: Game, profile: AnyProfile, options: ProgressOptions = {}): Period[] {
  if (!profile.strategy || profile.promises.size === 0) return [];
  const evaluation = evaluationFor(game, profile, ticker(options, "finding periods"));
  const response = bestResponseTo(game, profile, evaluation.tick);
  const { product } = response.knowledge;
  const chain = new Responder(response, evaluation.tick).chain();
  const due = promisesIn(product, profile);
  // A promise that is about to be drawn from is told by its outcomes.
  const promiseAt = (vertex: number): Rational | undefined =>
    vertex >= 0 && chain.action[chain.begin[vertex]] >= 0
      ? due.get(chain.positions[vertex].state)
      : undefined;
  const { visits } = flowOf(chain, evaluation, "leader");
  const worth = once(() => evaluate(chain, evaluation));
  const walk = walker(product, chain, promiseAt);

  const starts = new Set(
    chain.start < 0 ? [] : promiseAt(chain.start) ? [chain.start] : walk(chain.start, true).next,
  );
  const periods: Period[] = [];
  for (const vertex of starts) {
    const { courses, next, isPartial } = walk(vertex, false);
    for (const start of next) starts.add(start);
    const { state, belief } = chain.positions[vertex];
    const isKnown =
      belief >= 0 && [...response.knowledge.beliefs[belief].keys()].every((known) => known === state);
    periods.push({
      memory: product.memoryName(state),
      node: game.names.id(chain.node[vertex]),
      promise: toFraction(promiseAt(vertex) as Rational),
      value: toPayoff(isKnown ? response.worth(belief) : worth()(vertex)),
      times: toFraction(visits[vertex]),
      courses,
      ...(isPartial && { isPartial }),
    });
    evaluation.tick(courses.length);
  }
  return periods;
}

/** Lists the courses from a vertex, and the vertices at which they start the next period. */
function walker(
  { game, memoryName }: Product,
  chain: PlayedChain,
  promiseAt: (vertex: number) => Rational | undefined,
): (from: number, isOpening: boolean) => { courses: Course[]; next: number[]; isPartial: boolean } {
  const { begin, end, target, action, weight, node } = chain;
  const { kind, hidden } = game.arrays;
  const ledger = ledgerOf(game);
  const trapped = trappedVertices(chain, ledger);
  const leadsToPromise = leadingTo(chain, chain.start, (vertex) => promiseAt(vertex) !== undefined);
  const isDiscounted = hasDiscounts(game);
  const memoryAt = (vertex: number): string => memoryName(chain.positions[vertex].state);
  const fills = (vertex: number, edge: number): boolean =>
    isDiscounted
      ? discounts(ledger.termsOf(action[edge]))
      : action[edge] >= 0 && kind[node[vertex]] !== Kind.follower;
  const mayStart = (at: number): boolean => isDiscounted || kind[at] !== Kind.leader || hidden[at] === 1;

  function courseOf(last: Way): Course {
    const to = target[last.edge];
    const turns: Turn[] = [];
    let reward: Worth = to < 0 ? ledger.atLeaf(~to) : endless;
    let probability = one;
    for (let way: Way | undefined = last; way; way = way.before) {
      const { vertex, edge } = way;
      if (action[edge] >= 0) turns.push(turnAt(game, node[vertex], action[edge], memoryAt(vertex)));
      reward = ledger.through(action[edge], reward);
      probability = multiply(probability, weight[edge]);
    }
    const promise = promiseAt(to);
    return {
      turns: turns.reverse(),
      probability: toFraction(probability),
      reward: toPayoff(reward),
      next: promise && memoryAt(to),
      promise: promise && toFraction(promise),
    };
  }

  return (from, isOpening) => {
    const courses: Course[] = [];
    const next: number[] = [];
    const pending: Way[] = [];
    const branch = (vertex: number, before?: Way): void => {
      for (let edge = end[vertex] - 1; edge >= begin[vertex]; edge--)
        pending.push({ before, vertex, edge, isFull: before?.isFull || fills(vertex, edge) });
    };
    branch(from);
    for (
      let taken = 0;
      pending.length > 0 && taken < mostEdges && (isOpening || courses.length < mostCourses);
      taken++
    ) {
      const way = pending.pop() as Way;
      const to = target[way.edge];
      const startsPeriod = promiseAt(to) !== undefined && (isOpening || (way.isFull && mayStart(node[to])));
      if (promiseAt(to) && (startsPeriod || trapped[to])) next.push(to);
      // Past the last promise, play may go round for ever.
      const isLast = isDiscounted && way.isFull && !leadsToPromise[to];
      if (startsPeriod || isLast || to < 0 || trapped[to]) courses.push(courseOf(way));
      else branch(to, way);
    }
    return { courses, next, isPartial: pending.length > 0 };
  };
}
