import { LinearSystem, add, compare, multiply, one, toFraction, zero, type Rational } from "@sse/arithmetic";
import type { Game, Payoff, Profile, ProgressOptions } from "@sse/model";
import type { Fraction } from "fraction.js";
import { componentSearch } from "./components.js";
import { wholePlayOf, readStray, type DeviateOptions } from "./whole-play.js";
import { compile, type GameChain } from "../machine/machine.js";
import { orThrow } from "../machine/problems.js";
import { readPunishment } from "../punishment/punishment.js";
import { bestResponse, type Response } from "../punishment/response.js";
import { ticker, type Tick } from "../ticker.js";
import { solveLoop } from "./loops.js";
import { addWeighted, endless, leafWorth, toPayoff } from "./worth.js";

/** A leaf, and the probability that play ends there. */
export interface Outcome {
  readonly node: string;
  readonly payoff: Payoff;
  readonly probability: Fraction;
}

/** The exact distribution of the ways in which play ends. */
export interface Outcomes {
  /** Those with a positive probability: the likeliest first, and equals in the order of the game. */
  readonly leaves: readonly Outcome[];
  /** The probability that play never ends. */
  readonly endless: Fraction;
  /** The expected payoffs. */
  readonly value: Payoff;
}

/**
 * Where play ends if the follower obeys, or strays as `deviate` says. Throws an `SseError` coded `invalid-solution`
 * if the profile does not say how to play; what it claims about its concept and value is not checked.
 */
export function outcomes(
  game: Game,
  profile: Profile,
  options: DeviateOptions & ProgressOptions = {},
): Outcomes {
  const stray = readStray(game, options);
  const tick = ticker(options, "finding outcomes");
  const machine = orThrow((problems) => compile(game, profile, problems));
  const respond = (): Response =>
    bestResponse(
      orThrow((problems) => readPunishment(game, profile, problems)),
      tick,
    );
  return outcomesOf(game, wholePlayOf(machine, stray, respond), tick);
}

/** Where a chain ends. */
export function outcomesOf(game: Game, chain: GameChain, tick: Tick): Outcomes {
  const { exits, lost } = flow(chain, tick);
  const inOrder = [...exits].sort(([a], [b]) => a - b);
  // Neighbouring leaves tend to have like denominators, so this order keeps the partial sums short.
  const value = inOrder.reduce((sum, [leaf, mass]) => addWeighted(sum, mass, leafWorth(game, leaf)), endless);
  const leaves = inOrder
    .sort(([, a], [, b]) => compare(b, a))
    .map(([leaf, mass]) => ({
      node: game.names.id(leaf),
      payoff: toPayoff(leafWorth(game, leaf)),
      probability: toFraction(mass),
    }));
  return { leaves, endless: toFraction(lost), value: toPayoff(value) };
}

/** Sends probability 1 down the chain: how much leaves by each exit, and how much never does. */
function flow(chain: GameChain, tick: Tick): { exits: Map<number, Rational>; lost: Rational } {
  const { begin, end, target, weight } = chain;
  const order: number[] = [];
  const loops = new Map<number, number[]>();
  const component = new Int32Array(begin.length);
  componentSearch(chain, (members, cyclic) => {
    order.push(members[0]);
    for (const vertex of members) component[vertex] = members[0];
    if (cyclic) loops.set(members[0], [...members]);
  })(chain.start);

  const inflow = new Array<Rational>(begin.length).fill(zero);
  const exits = new Map<number, Rational>();
  let lost = zero;
  const leaves = (vertex: number, to: number): boolean => to < 0 || component[to] !== component[vertex];

  function arrive(vertex: number, mass: Rational): void {
    if (vertex < 0) exits.set(~vertex, add(exits.get(~vertex) ?? zero, mass));
    else inflow[vertex] = add(inflow[vertex], mass);
  }

  function passOn(vertex: number, visits: Rational): void {
    tick();
    for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
      if (leaves(vertex, target[edge])) arrive(target[edge], multiply(weight[edge], visits));
    }
  }

  function passThrough(members: number[]): void {
    const hasExit = (vertex: number): boolean =>
      target.subarray(begin[vertex], end[vertex]).some((to) => leaves(vertex, to));
    if (!members.some(hasExit)) {
      for (const vertex of members) lost = add(lost, inflow[vertex]);
      return;
    }
    const system = new LinearSystem(members);
    for (const vertex of members) {
      system.addConstant(vertex, 0, inflow[vertex]);
      for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
        if (!leaves(vertex, target[edge])) system.addTerm(target[edge], vertex, weight[edge]);
      }
    }
    const visits = solveLoop(system, tick);
    for (const vertex of members) passOn(vertex, visits(vertex, 0));
  }

  arrive(chain.start, one);
  for (const vertex of order.reverse()) {
    const loop = loops.get(vertex);
    if (loop) passThrough(loop);
    else passOn(vertex, inflow[vertex]);
  }
  return { exits, lost };
}
