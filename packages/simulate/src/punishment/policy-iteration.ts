import { evaluate, type Valuation } from "../chains/chain.js";
import type { Loop } from "./loop.js";
import type { Tick } from "../ticker.js";
import { preference, type Worth } from "../chains/worth.js";

/**
 * The follower's best edge at each vertex of a loop, and the values that result, by policy iteration.
 *
 * Looking one step ahead never discovers that staying for ever, worth 0, beats every way out. So the first policy
 * stays wherever it can. A strict improvement closes no new cycle, so values only rise. The last ones are thus at
 * least 0 wherever play can stay, and no step improves on them: together, that bounds every strategy.
 */
export function bestPolicy(
  loop: Loop,
  exitWorth: (node: number) => Worth,
  tick: Tick,
): { policy: Int32Array; worth: Valuation } {
  const policy = stayingPolicy(loop);
  for (;;) {
    const end = loop.end.map((last, vertex) => (loop.drawn[vertex] ? last : policy[vertex] + 1));
    const worth = evaluate(
      { begin: policy.slice(), end, target: loop.target, weight: loop.weight },
      exitWorth,
      tick,
    );
    if (!improve(loop, policy, worth)) return { policy, worth };
  }
}

/** Stays in the loop for ever from each vertex at which the follower can make sure of that. */
function stayingPolicy({ begin, end, target, drawn, source, incoming }: Loop): Int32Array {
  // By vertex: how many more of its edges must be found to lead out before it cannot stay.
  const spare = begin.map((first, vertex) => (drawn[vertex] ? 1 : end[vertex] - first));
  const leadsOut = new Uint8Array(target.length);
  const pending: number[] = [];
  target.forEach((to, edge) => to < 0 && pending.push(edge));
  for (const edge of pending) {
    leadsOut[edge] = 1;
    if (--spare[source[edge]] === 0) for (const earlier of incoming[source[edge]]) pending.push(earlier);
  }
  return begin.map((first, vertex) => (spare[vertex] > 0 ? leadsOut.indexOf(0, first) : first));
}

/**
 * Points each choice at the best value that choices alone lead to, if that is strictly better. Spreading the best
 * values first takes one round where single steps would take a round for each vertex. False if nothing changes.
 */
function improve({ target, drawn, source, incoming }: Loop, policy: Int32Array, worth: Valuation): boolean {
  const values = Array.from(policy, (_, vertex) => worth(vertex));
  const offers: { edge: number; value: Worth }[] = [];
  target.forEach((to, edge) => {
    if (drawn[source[edge]]) return;
    const value = worth(to);
    if (preference(value, values[source[edge]]) > 0) offers.push({ edge, value });
  });
  offers.sort((a, b) => preference(b.value, a.value));
  for (const { edge: first, value } of offers) {
    const pending = [first];
    for (const edge of pending) {
      const vertex = source[edge];
      if (drawn[vertex] || preference(value, values[vertex]) <= 0) continue;
      values[vertex] = value;
      policy[vertex] = edge;
      for (const earlier of incoming[vertex]) pending.push(earlier);
    }
  }
  return offers.length > 0;
}
