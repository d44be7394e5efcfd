import { LinearSystem, multiply, type Rational } from "@sse/arithmetic";
import { componentSearch, type Graph } from "./components.js";
import type { Tick } from "../ticker.js";
import { solveLoop } from "./loops.js";
import { addWeighted, endless, type Worth } from "./worth.js";

/** A Markov chain. A negative target `~node` is an exit to that node of the game. */
export interface Chain extends Graph {
  /** By edge: a positive probability. */
  readonly weight: readonly Rational[];
}

/** What a vertex, or an exit given as a negative target, is worth. */
export type Valuation = (vertex: number) => Worth;

/** The exact values of a chain whose exits have the given worth, each computed when it is first needed. */
export function evaluate(chain: Chain, exitWorth: (node: number) => Worth, tick: Tick): Valuation {
  const values = new Array<Worth>(chain.begin.length);
  const known: Valuation = (vertex) => (vertex < 0 ? exitWorth(~vertex) : values[vertex]);
  const search = componentSearch(chain, (members, cyclic) => {
    tick(members.length);
    if (cyclic) evaluateLoop(chain, members, known, values, tick);
    else values[members[0]] = mean(chain, members[0], known);
  });
  return (vertex) => {
    search(vertex);
    return known(vertex);
  };
}

/** The mean over a vertex's edges. Those of weight 0 are passed over. */
export function mean({ begin, end, target, weight }: Chain, vertex: number, known: Valuation): Worth {
  if (end[vertex] - begin[vertex] === 1) return known(target[begin[vertex]]);
  let sum = endless;
  for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
    const term = weight[edge].n === 0n ? endless : known(target[edge]);
    if (term !== endless) sum = addWeighted(sum, weight[edge], term);
  }
  return sum;
}

function evaluateLoop(
  { begin, end, target, weight }: Chain,
  members: readonly number[],
  known: Valuation,
  values: Worth[],
  tick: Tick,
): void {
  for (const vertex of members) values[vertex] = endless;
  const canEnd = (vertex: number): boolean => {
    for (let edge = begin[vertex]; edge < end[vertex]; edge++)
      if (known(target[edge]) !== endless) return true;
    return false;
  };
  if (!members.some(canEnd)) return;

  const system = new LinearSystem(members);
  for (const vertex of members) {
    for (let edge = begin[vertex]; edge < end[vertex]; edge++) {
      if (system.has(target[edge])) {
        system.addTerm(vertex, target[edge], weight[edge]);
      } else {
        const { leader, follower } = known(target[edge]);
        system.addConstant(vertex, 0, multiply(weight[edge], leader));
        system.addConstant(vertex, 1, multiply(weight[edge], follower));
      }
    }
  }
  const solved = solveLoop(system, tick);
  for (const vertex of members) values[vertex] = { leader: solved(vertex, 0), follower: solved(vertex, 1) };
}
