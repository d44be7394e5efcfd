import { Kind, matrixAt, type Game, type Role } from "@sse/model";
import type { Schedule } from "@sse/passes";
import { byRole, paymentsOf, type Payments } from "./payments.js";
import { scheduleOf } from "./schedule.js";

/** An edge, with the node that it leaves. */
export interface Arc {
  readonly node: number;
  readonly edge: number;
}

/**
 * The Markov decision process that the follower faces once the leader's odds are given. It is the game's graph, with the
 * same numbers, except at a hidden move. There the follower picks a column first, which is a new node, and the leader's
 * lottery is drawn afterwards. The columns share that lottery, so they share its slots.
 *
 * A strategy profile is a list of odds by slot. An edge is its own slot, unless it leaves a column.
 */
export class Process {
  readonly game: Game;
  readonly root: number;
  readonly kind: Uint8Array;
  /** Node `v` has the edges from `begin[v]` up to, but not including, `end[v]`. */
  readonly begin: Int32Array;
  readonly end: Int32Array;
  readonly target: Int32Array;
  readonly slot: Int32Array;
  /** By edge: an index into the lists of `payments`. */
  readonly effect: Int32Array;
  readonly payments: Readonly<Record<Role, Payments>>;
  /** By node: scratch space for its index in a list. It counts only if the list has the node there. */
  readonly indices: Int32Array;
  /** The nodes that play can reach. */
  readonly schedule: Schedule;
  /** The game's nodes at which the leader has a choice and play can come. Their actions are the leader's slots. */
  readonly lotteries: readonly number[];

  constructor(game: Game) {
    const { root, kind, firstAction, target, effect, effects, hidden, probability, numbers } = game.arrays;
    const matrices = new Map<number, readonly Int32Array[]>();
    hidden.forEach((isHidden, node) => isHidden && matrices.set(node, matrixAt(game, node).cells));
    let [nodes, edges] = [game.size, target.length];
    for (const cells of matrices.values()) {
      nodes += cells[0].length;
      edges += cells[0].length * (cells.length + 1);
    }
    this.game = game;
    this.root = root;
    this.kind = new Uint8Array(nodes).fill(Kind.leader);
    this.kind.set(kind);
    this.indices = new Int32Array(nodes);
    this.begin = padded(firstAction.subarray(0, game.size), nodes);
    this.end = padded(firstAction.subarray(1), nodes);
    this.target = padded(target, edges);
    this.effect = padded(effect, edges);
    this.slot = new Int32Array(edges).map((_, edge) => edge);

    const pairs: [number, number][] = [];
    const known = new Map<number, number>();
    const inTurn = (first: number, second: number): number => {
      if (first === 0) return second;
      const key = first * effects.length + second;
      if (!known.has(key)) known.set(key, effects.length + pairs.push([first, second]) - 1);
      return known.get(key) as number;
    };
    let [column, edge] = [game.size, target.length];
    for (const [node, cells] of matrices) {
      const width = cells[0].length;
      this.kind[node] = Kind.follower;
      this.begin[node] = edge;
      for (let k = 0; k < width; k++) this.target[edge++] = column + k;
      this.end[node] = edge;
      for (let k = 0; k < width; k++) {
        this.begin[column] = edge;
        cells.forEach((answers, row) => {
          this.slot[edge] = firstAction[node] + row;
          this.effect[edge] = inTurn(effect[firstAction[node] + row], effect[answers[k]]);
          this.target[edge++] = target[answers[k]];
        });
        this.end[column++] = edge;
      }
    }
    this.payments = byRole((role) => paymentsOf(game, role, pairs));
    this.schedule = scheduleOf(
      this,
      undefined,
      (action, node) => this.kind[node] !== Kind.chance || numbers[probability[action]].n !== 0n,
    );
    this.lotteries = Array.from(
      this.schedule.order.filter(
        (node) => kind[node] === Kind.leader && firstAction[node + 1] - firstAction[node] > 1,
      ),
    );
  }

  get size(): number {
    return this.kind.length;
  }

  get edges(): number {
    return this.target.length;
  }

  /** The edges of a node. */
  edgesAt(node: number): number[] {
    return span(this.begin[node], this.end[node]);
  }

  /** The edges of some nodes. */
  arcsAt(nodes: readonly number[]): Arc[] {
    return nodes.flatMap((node) => this.edgesAt(node).map((edge) => ({ node, edge })));
  }

  /** The slots of one of the `lotteries`. */
  slotsAt(node: number): number[] {
    const { firstAction } = this.game.arrays;
    return span(firstAction[node], firstAction[node + 1]);
  }

  /** The slots of a node's edges. */
  slotsOfEdges(node: number): number[] {
    return this.edgesAt(node).map((edge) => this.slot[edge]);
  }

  /**
   * Whether odds of 0 and 1 are all that an edge needs. The follower has a best response that does not mix. A leader who
   * waits at a node for free changes no value by it, unless that is for ever.
   */
  isAllOrNothing(edge: number, node: number): boolean {
    return this.kind[node] === Kind.follower || (this.target[edge] === node && this.isFree(edge));
  }

  /** At a hidden node, by column and row: the follower's action in the game. */
  answersAt(node: number): number[][] {
    const { cells } = matrixAt(this.game, node);
    return Array.from(cells[0], (_, column) => cells.map((row) => row[column]));
  }

  /** Whether an edge pays nothing and discounts nothing, so that play may take it for ever. */
  isFree(edge: number): boolean {
    return this.effect[edge] === 0;
  }

  /** Whether there is only one way to each of the leader's choices, so that the leader has nothing to remember. */
  get isTreeLike(): boolean {
    const { order, cycles } = this.schedule;
    const leadsToChoice = new Uint8Array(this.size);
    const isEntered = new Uint8Array(this.size);
    for (const node of this.lotteries) leadsToChoice[node] = 1;
    for (const node of order) {
      for (let edge = this.begin[node]; edge < this.end[node]; edge++) {
        if (!leadsToChoice[this.target[edge]]) continue;
        if (isEntered[this.target[edge]]) return false;
        isEntered[this.target[edge]] = leadsToChoice[node] = 1;
      }
    }
    return cycles.size === 0 || this.lotteries.length === 0;
  }

  /** The nodes that play comes to along the edges that pass a test, nearest first. */
  reached(follows: (edge: number, node: number) => boolean): number[] {
    const seen = new Uint8Array(this.size);
    const nodes = [this.root];
    seen[this.root] = 1;
    for (const node of nodes) {
      for (let edge = this.begin[node]; edge < this.end[node]; edge++) {
        const next = this.target[edge];
        if (seen[next] || !follows(edge, node)) continue;
        seen[next] = 1;
        nodes.push(next);
      }
    }
    return nodes;
  }
}

function padded(entries: Int32Array, length: number): Int32Array {
  if (length === entries.length) return entries;
  const longer = new Int32Array(length);
  longer.set(entries);
  return longer;
}

function span(from: number, to: number): number[] {
  const numbers: number[] = [];
  for (let number = from; number < to; number++) numbers.push(number);
  return numbers;
}
