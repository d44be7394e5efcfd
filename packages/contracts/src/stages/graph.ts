import { compare, fromFraction, multiply, one, zero, type Rational } from "@sse/arithmetic";
import { Kind, quote, type Game, type Payoff, type Role } from "@sse/model";
import { bestResponses, DecisionProcess, sequenceOf } from "../exact/decisions.js";
import { addForm, constant, formOf, type Form } from "../forms.js";
import { Misfit } from "./stage.js";

/** A number for each player. */
export type Pair = Record<Role, Rational>;

/** An action that can be played. */
export interface Edge {
  readonly name: string;
  readonly to: number;
  readonly probability: Rational;
  readonly reward: Pair;
  readonly discount: Pair;
}

/** Both players. */
export const roles = ["follower", "leader"] as const;

/** The part of a game that play can reach, without the actions of probability 0. */
export class Graph {
  readonly game: Game;
  readonly nodes: number[];
  /** By node that play can reach. */
  readonly edges: Edge[][] = [];
  private readonly parents: number[][] = [];

  /** Throws a {@link Misfit} if play can go on for ever undiscounted while something is at stake. */
  constructor(game: Game) {
    const { root, kind, firstAction, target, probability, numbers, effect, effects } = game.arrays;
    const pair = (payoff: Payoff): Pair => ({
      leader: fromFraction(payoff.leader),
      follower: fromFraction(payoff.follower),
    });
    this.game = game;
    this.nodes = [root];
    this.parents[root] = [];
    for (const node of this.nodes) {
      this.edges[node] = [];
      for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
        const odds = kind[node] === Kind.chance ? fromFraction(numbers[probability[action]]) : one;
        if (odds.n === 0n) continue;
        const [to, { reward, discount }] = [target[action], effects[effect[action]]];
        const name = game.names.actionName(action);
        this.edges[node].push({
          name,
          to,
          probability: odds,
          reward: pair(reward),
          discount: pair(discount),
        });
        if (!this.parents[to]) this.nodes.push(to);
        (this.parents[to] ??= []).push(node);
      }
    }
    for (const player of roles) {
      this.endIdleLoops(player);
      this.refuseUndiscountedLoops(player);
    }
  }

  /** The nodes from which play can reach one that passes a test, those included. */
  leadingTo(passes: (node: number) => boolean): Set<number> {
    const found = new Set(this.nodes.filter(passes));
    for (const node of found) for (const parent of this.parents[node]) found.add(parent);
    return found;
  }

  /** The payoffs from each node after which the leader never moves: the follower's best, with ties to the leader. */
  endings(): Map<number, Pair> {
    const { kind } = this.game.arrays;
    const open = this.leadingTo((node) => kind[node] === Kind.leader);
    const nodes = this.nodes.filter((node) => !open.has(node));
    const numbers = new Map(nodes.map((node, state) => [node, state]));
    const worth = (edge: Edge, player: Role): Form =>
      formOf(
        [constant, multiply(edge.probability, edge.reward[player])],
        [numbers.get(edge.to) as number, multiply(edge.probability, edge.discount[player])],
      );
    const states = nodes.map((node) => {
      const state = sequenceOf(...roles.map((player) => formOf([constant, this.payoff(node, player)])));
      const options = this.edges[node].map((edge) => sequenceOf(...roles.map((role) => worth(edge, role))));
      if (kind[node] === Kind.follower) state.decisions.push({ options });
      else for (const option of options) for (const player of roles) addForm(state[player], option[player]);
      return state;
    });
    const follower = new DecisionProcess(states, "follower", () => {}).solve();
    const responses = states.map((state) => bestResponses(state, follower).sequence);
    const leader = new DecisionProcess(responses, "leader", () => {}).solve();
    return new Map(nodes.map((node, state) => [node, { follower: follower[state], leader: leader[state] }]));
  }

  /** A node's id, for a message. */
  quoted(node: number): string {
    return quote(this.game.names.id(node));
  }

  private payoff(node: number, player: Role): Rational {
    const { kind, numbers, leaderPayoff, followerPayoff } = this.game.arrays;
    if (kind[node] !== Kind.leaf) return zero;
    return fromFraction(numbers[(player === "leader" ? leaderPayoff : followerPayoff)[node]]);
  }

  /** Where nothing more can be paid to a player, a discount of 0 changes nothing, and makes every loop harmless. */
  private endIdleLoops(player: Role): void {
    const paying = this.leadingTo(
      (node) => this.payoff(node, player).n !== 0n || this.edges[node].some((e) => e.reward[player].n !== 0n),
    );
    for (const node of this.nodes)
      if (!paying.has(node)) for (const edge of this.edges[node]) edge.discount[player] = zero;
  }

  private refuseUndiscountedLoops(player: Role): void {
    const staying = new Set(this.nodes);
    const stays = (edge: Edge): boolean => staying.has(edge.to) && compare(edge.discount[player], one) === 0;
    const doubtful = new Set([...this.nodes].reverse());
    for (const node of doubtful) {
      doubtful.delete(node);
      const edges = this.edges[node];
      if (this.game.arrays.kind[node] === Kind.chance ? edges.every(stays) : edges.some(stays)) continue;
      staying.delete(node);
      for (const parent of this.parents[node]) if (staying.has(parent)) doubtful.add(parent);
    }
    if (staying.size === 0) return;
    let [node] = staying;
    for (const seen = new Set<number>(); !seen.has(node); node = (this.edges[node].find(stays) as Edge).to)
      seen.add(node);
    throw new Misfit(
      `play can come back to ${this.quoted(node)} for ever with no discount for the ${player}`,
      "put a discount on one action of that loop",
    );
  }
}
