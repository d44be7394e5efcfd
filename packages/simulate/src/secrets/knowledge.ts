import type { Rational } from "@sse/arithmetic";
import { Secret, SseError } from "@sse/model";
import type { Valuation } from "../chains/chain.js";
import { evaluateForwards } from "../chains/forward.js";
import { packed } from "../chains/components.js";
import { discounts, ledgerOf, pays, type Terms } from "../chains/ledger.js";
import { endless, type Amounts } from "../chains/worth.js";
import type { DecisionProcess } from "../decisions/process.js";
import type { Tick } from "../ticker.js";
import { certain, deposit, firstState, keyOf, normalised, type Belief, type Mass } from "./belief.js";
import { silent, tooLarge, type Product } from "./product.js";
import { BeliefFilter } from "./filter.js";

/** The work allowed on beliefs, in states held or passed. This many take about a gigabyte. */
const mostWork = 3_000_000;
/** Where a secret from the follower can last for ever, so can its learning. That is found out soon. */
const endlessWork = { least: 50_000, perEdge: 16 };
/** So many characters of a belief's numbers cost as much as one state. */
const charactersPerState = 64;

/** The follower's problem, with a vertex for each belief that it can come to hold. Equal beliefs are one vertex. */
export interface Knowledge extends DecisionProcess {
  readonly product: Product;
  readonly filter: BeliefFilter;
  /** The belief at the root is vertex 0. */
  readonly beliefs: readonly Belief[];
  /** By edge: the signal that the follower sees, or that of the action it takes. */
  readonly signal: readonly number[];
  /** The rewards and discounts of edges that stand for several moves. Their actions are numbered after the game's. */
  readonly terms: readonly Terms[];
}

/** Walks the product as the follower sees it. Throws an `SseError` coded `limit` if it has too many beliefs. */
export function knowledgeOf(product: Product, tick: Tick): Knowledge {
  const { game, turn } = product;
  const filter = new BeliefFilter(product, ledgerOf(game));
  const isVeiled = product.isLabelled || game.arrays.secret.some((from) => from & Secret.follower);
  const mayNotEnd = filter.isEndless && isVeiled;
  const beliefs: Belief[] = [];
  const vertices = new Map<number | string, number>();
  const [begin, end, target, action, signal, drawn]: number[][] = Array.from({ length: 6 }, () => []);
  const weight: Rational[] = [];
  const terms: Terms[] = [];
  let work = 0;

  function spend(amount: number): void {
    tick(amount);
    work += amount;
    if (mayNotEnd && work > endlessWork.least + endlessWork.perEdge * product.target.length)
      throw new SseError(
        "unsupported",
        "a secret from the follower lasts in an endless game; give the game a horizon",
      );
    if (work > mostWork) throw tooLarge(`its beliefs hold over ${mostWork.toLocaleString("en")} states`);
  }

  function sureOf(state: number): number {
    if (!vertices.has(state)) vertices.set(state, beliefs.push(new Map([[state, certain]])) - 1);
    return vertices.get(state) as number;
  }

  function vertexOf(belief: Belief): number {
    if (belief.size === 1) return sureOf(firstState(belief));
    const key = keyOf(belief);
    spend(belief.size + key.length / charactersPerState);
    if (!vertices.has(key)) vertices.set(key, beliefs.push(belief) - 1);
    return vertices.get(key) as number;
  }

  function link(seen: number, played: number, probability: Rational, to: number): void {
    signal.push(seen);
    action.push(played);
    weight.push(probability);
    target.push(to);
  }

  function linkTo(masses: Belief, seen: number, reward: Amounts): void {
    const { probability, discount, belief } = normalised(masses);
    const counts = pays({ reward, discount }) || discounts({ reward, discount });
    const played = counts ? game.arrays.target.length + terms.push({ reward, discount }) - 1 : -1;
    link(seen, played, probability, vertexOf(belief));
  }

  function expandTurn(belief: Belief): void {
    const answers = new Map<number, { masses: Map<number, Mass>; reward: Amounts; count: number }>();
    for (const [state, mass] of belief) {
      for (let edge = product.begin[state]; edge < product.end[state]; edge++) {
        const seen = product.signal[edge];
        const { masses, reward, count } = answers.get(seen) ?? {
          masses: new Map(),
          reward: endless,
          count: 0,
        };
        const [arrived, earned] = filter.along(edge, mass, reward);
        deposit(masses, product.target[edge], arrived);
        answers.set(seen, { masses, reward: earned, count: count + 1 });
      }
    }
    for (const [seen, { masses, reward, count }] of answers) {
      if (count < belief.size) throw menusDiffer(product, belief);
      linkTo(masses, seen, reward);
    }
  }

  /** Gives whether the vertex is a choice. */
  function expand(belief: Belief): boolean {
    const [first, ...others] = belief.keys();
    if (others.length === 0 && filter.isSettled(first)) return false;
    const isTurn =
      first >= 0 && turn[first] !== silent && others.every((state) => turn[state] === turn[first]);
    if (others.length === 0 && product.signal[product.begin[first]] !== silent) {
      // The follower knows the state and sees what happens there.
      for (let edge = product.begin[first]; edge < product.end[first]; edge++)
        link(product.signal[edge], product.action[edge], product.weight[edge], sureOf(product.target[edge]));
    } else if (isTurn) {
      expandTurn(belief);
    } else {
      // The mean reward is put on every edge, since their weights sum to 1.
      const { reward, bySignal, settled, work: passed } = filter.wait(belief);
      spend(passed / 4);
      for (const [seen, masses] of bySignal) linkTo(masses, seen, reward);
      for (const entry of settled) linkTo(new Map([entry]), silent, reward);
    }
    return isTurn;
  }

  sureOf(product.start);
  for (const belief of beliefs) {
    begin.push(target.length);
    drawn.push(expand(belief) ? 0 : 1);
    end.push(target.length);
    tick();
  }

  const valuations = new Map<number | undefined, Valuation>();
  return {
    product,
    filter,
    beliefs,
    signal,
    terms,
    weight,
    ...packed({ begin, end, target, action }),
    drawn: new Uint8Array(drawn),
    terminalWorth(vertex, { ledger, precision }) {
      const worth =
        valuations.get(precision) ?? evaluateForwards(product, { ledger: ledgerOf(game), precision, tick });
      valuations.set(precision, worth);
      return ledger.counted(worth(firstState(beliefs[vertex])));
    },
  };
}

function menusDiffer({ game, node }: Product, belief: Belief): SseError {
  const cause =
    "the follower cannot tell this node from another that offers other actions; give them the same names";
  return new SseError("invalid-game", cause, { node: game.names.id(node[firstState(belief)]) });
}
