import { add, compare, multiply, one, toFraction, zero, type Rational } from "@sse/arithmetic";
import type { Game, Payoff, AnyProfile, ProgressOptions } from "@sse/model";
import type { Fraction } from "fraction.js";
import { machineOf, type GameChain } from "../machine/machine.js";
import { responseTo } from "../punishment/response.js";
import { bestResponseTo } from "../secrets/best-response.js";
import { Responder } from "../secrets/responder.js";
import { ticker, type Tick } from "../ticker.js";
import type { Evaluation } from "./chain.js";
import { flowOf } from "./flow.js";
import { ledgerOf, noTerms, pays, precisionFor } from "./ledger.js";
import { wholePlayOf, readStray, type DeviateOptions } from "./whole-play.js";
import { addWeighted, endless, players, toPayoff, type Amounts } from "./worth.js";

/** A leaf, and the probability that play ends there. */
export interface Outcome {
  readonly node: string;
  readonly payoff: Payoff;
  readonly probability: Fraction;
}

/** What the reward of an action, or a leaf, adds to the expected payoffs, after discounting. */
export interface Earning {
  readonly node: string;
  /** Undefined at a leaf. */
  readonly action: string | undefined;
  readonly total: Payoff;
}

/** The distribution of the ways in which play ends. It is exact, unless the profile has a `tolerance`. */
export interface Outcomes {
  /** Those with a positive probability: the likeliest first, and equals in the order of the game. */
  readonly leaves: readonly Outcome[];
  /** The probability that play never ends. */
  readonly endless: Fraction;
  /** The expected payoffs. */
  readonly value: Payoff;
  /** Only in a game with rewards or discounts: the parts of `value`, in the order in which play can first meet them. */
  readonly earnings?: readonly Earning[];
}

/**
 * Where play ends if the follower obeys or best-responds, or strays as `deviate` says. Throws an `SseError` coded `invalid-solution`
 * if the profile does not say how to play; what it claims about its concept and value is not checked.
 */
export function outcomes(
  game: Game,
  profile: AnyProfile,
  options: DeviateOptions & ProgressOptions = {},
): Outcomes {
  const evaluation = evaluationFor(game, profile, ticker(options, "finding outcomes"));
  return outcomesOf(game, chainOf(game, profile, options, evaluation), evaluation);
}

/** All of play under any kind of profile. */
export function chainOf(
  game: Game,
  profile: AnyProfile,
  options: DeviateOptions,
  { tick }: Evaluation,
): GameChain {
  const stray = readStray(game, options);
  if (profile.strategy) return new Responder(bestResponseTo(game, profile, tick), tick, stray).chain();
  return wholePlayOf(machineOf(game, profile), stray, () => responseTo(game, profile, tick));
}

/** Exact, unless the profile says that its loops are too large for that. */
export function evaluationFor(game: Game, { tolerance }: AnyProfile, tick: Tick): Evaluation {
  return { ledger: ledgerOf(game), precision: tolerance && precisionFor(game, tolerance), tick };
}

/** Where a chain ends. */
export function outcomesOf(game: Game, chain: GameChain, evaluation: Evaluation): Outcomes {
  const { ledger } = evaluation;
  const { exits, lost } = flowOf(chain, evaluation);
  const inOrder = [...exits].sort(([a], [b]) => a - b);
  const parts = ledger.hasEffects ? earningsOf(game, chain, evaluation) : undefined;
  // Neighbouring leaves tend to have like denominators, so this order keeps the partial sums short.
  const value =
    parts?.reduce((sum, { total }) => addWeighted(sum, one, total), endless) ??
    inOrder.reduce((sum, [leaf, mass]) => addWeighted(sum, mass, ledger.atLeaf(leaf)), endless);
  const leaves = inOrder
    .sort(([, a], [, b]) => compare(b, a))
    .map(([leaf, mass]) => ({
      node: game.names.id(leaf),
      payoff: toPayoff(ledger.atLeaf(leaf)),
      probability: toFraction(mass),
    }));
  const earnings = parts?.map((part) => ({ ...part, total: toPayoff(part.total) }));
  return { leaves, endless: toFraction(lost), value: toPayoff(value), ...(earnings && { earnings }) };
}

function earningsOf(
  game: Game,
  chain: GameChain,
  evaluation: Evaluation,
): (Omit<Earning, "total"> & { total: Amounts })[] {
  const { ledger } = evaluation;
  const { begin, end, action, weight } = chain;
  const alike = game.arrays.effects.every(({ discount }) => discount.leader.equals(discount.follower));
  const leader = flowOf(chain, evaluation, "leader");
  const flows = { leader, follower: alike ? leader : flowOf(chain, evaluation, "follower") };
  const times = (amounts: Amounts, count: (player: keyof Amounts) => Rational): Amounts => ({
    leader: multiply(amounts.leader, count("leader")),
    follower: multiply(amounts.follower, count("follower")),
  });

  const plays = new Map<number, { node: number; leader: Rational; follower: Rational }>();
  chain.node.forEach((node, vertex) => {
    if (players.every((player) => flows[player].visits[vertex].n === 0n)) return;
    for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
      if (!pays(ledger.termsOf(action[edge]))) continue;
      const count = plays.get(action[edge]) ?? { node, leader: zero, follower: zero };
      for (const player of players)
        count[player] = add(count[player], multiply(weight[edge], flows[player].visits[vertex]));
      plays.set(action[edge], count);
    }
  });
  const alongTheWay = Array.from(plays, ([played, count]) => ({
    node: game.names.id(count.node),
    action: game.names.actionName(played),
    total: times((ledger.termsOf(played) ?? noTerms).reward, (player) => count[player]),
  }));
  const atLeaves = Array.from(leader.exits.keys(), (leaf) => ({
    node: game.names.id(leaf),
    action: undefined,
    total: times(ledger.atLeaf(leaf), (player) => flows[player].exits.get(leaf) ?? zero),
  }));
  return [
    ...alongTheWay,
    ...atLeaves.filter(({ total }) => players.some((player) => total[player].n !== 0n)),
  ];
}
