import { add, multiply, one, zero, type Rational } from "@sse/arithmetic";
import type { GameChain } from "../machine/machine.js";
import type { Evaluation } from "./chain.js";
import { componentSearch } from "./components.js";
import { noTerms } from "./ledger.js";
import type { Amounts } from "./worth.js";
import { solveLoop } from "./loops.js";
import type { Equation } from "./residual.js";

/** Where a unit of probability goes. */
export interface Flow {
  /** By vertex: the expected visits. They read 0 where the flow goes round for ever. */
  readonly visits: readonly Rational[];
  /** By leaf. */
  readonly exits: ReadonlyMap<number, Rational>;
  /** What goes round for ever. */
  readonly lost: Rational;
  /** The vertices among which it does. */
  readonly circling: ReadonlySet<number>;
}

/** Sends a unit down the chain. If a player is named, each edge passes on only what that player's discount leaves. */
export function flowOf(
  chain: GameChain,
  { ledger, precision, tick }: Evaluation,
  player?: keyof Amounts,
): Flow {
  const { begin, end, target, weight } = chain;
  const order: number[] = [];
  const loops = new Map<number, number[]>();
  const component = new Int32Array(begin.length);
  componentSearch(chain, (members, cyclic) => {
    order.push(members[0]);
    for (const vertex of members) component[vertex] = members[0];
    if (cyclic) loops.set(members[0], [...members]);
  })(chain.start);

  const visits = new Array<Rational>(begin.length).fill(zero);
  const exits = new Map<number, Rational>();
  let lost = zero;
  const circling = new Set<number>();
  const leaves = (vertex: number, to: number): boolean => to < 0 || component[to] !== component[vertex];
  const kept = (edge: number): Rational =>
    player ? (ledger.termsOf(chain.action[edge]) ?? noTerms).discount[player] : one;
  const share = (edge: number): Rational => multiply(weight[edge], kept(edge));

  function arrive(vertex: number, mass: Rational): void {
    if (vertex < 0) exits.set(~vertex, add(exits.get(~vertex) ?? zero, mass));
    else visits[vertex] = add(visits[vertex], mass);
  }

  function passOn(vertex: number): void {
    tick();
    for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
      if (leaves(vertex, target[edge])) arrive(target[edge], multiply(share(edge), visits[vertex]));
    }
  }

  function passThrough(members: readonly number[]): void {
    const equations = new Map(
      members.map((vertex): [number, Equation] => [vertex, { constant: visits[vertex], terms: [] }]),
    );
    let leaks = false;
    for (const vertex of members) {
      for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
        equations.get(target[edge])?.terms.push([vertex, share(edge)]);
        leaks ||= leaves(vertex, target[edge]) || kept(edge).n !== kept(edge).d;
      }
    }
    const solved = leaks ? solveLoop(equations, precision && Math.min(precision, -80), tick) : undefined;
    if (!solved && members.some((vertex) => visits[vertex].n !== 0n))
      for (const vertex of members) circling.add(vertex);
    for (const vertex of members) {
      if (!solved) lost = add(lost, visits[vertex]);
      visits[vertex] = solved?.value(vertex) ?? zero;
    }
    members.forEach(passOn);
  }

  arrive(chain.start, one);
  for (const vertex of order.reverse()) {
    const loop = loops.get(vertex);
    if (loop) passThrough(loop);
    else passOn(vertex);
  }
  return { visits, exits, lost, circling };
}
