import type { Tick } from "@sse/arithmetic";
import type { Work } from "@sse/model/methods";
import { between, PolicyChain } from "../bound/chain.js";
import { slope, type Hull } from "../bound/hull.js";
import { revalued, type Vertex } from "../bound/vertex.js";
import type { StagedGame } from "../stages/stage.js";

/** New states change where play goes, so the choice is corrected this many times at most. */
const mostCorrections = 12;

/** Prices of a state that are tried, at most. Each is at most {@link leastCut} of the one before. */
const mostPrices = 24;
const leastCut = 0.8;

/**
 * Picks few of the hulls' vertices, by checkpoint, such that a machine that has only these loses at most `allowance`
 * from `starts`. Each comes with what it pays the leader in that machine.
 *
 * The loss is the sum, over the promises made, of how often each is made times how far the chord lies under the hull
 * there. So a vertex is taken if it saves more of that than a price, and the price falls until the loss is small.
 */
export function* select(
  { stages, components }: StagedGame,
  hulls: readonly Hull<Vertex>[],
  starts: ReadonlySet<Vertex>,
  allowance: number,
  tick: Tick,
): Work<Vertex[][]> {
  const order = components.flatMap(({ members }) => members);
  const all = hulls.map(({ vertices }) => vertices);

  /** How often play from the starts wants each vertex, in a machine that has only some. */
  function demands(chosen: readonly (readonly Vertex[])[]): Float64Array[] {
    const visits = new PolicyChain(stages, order, (checkpoint) => chosen[checkpoint]).visits(starts, tick);
    const wanted = all.map((vertices) => new Float64Array(vertices.length + 1));
    let state = 0;
    for (const member of order) {
      for (const { promises, weights } of chosen[member]) {
        const times = visits[state++];
        if (times === 0) continue;
        stages[member].exits.forEach(({ checkpoint }, k) => {
          const [left, share] = between(all[checkpoint], promises[k]);
          wanted[checkpoint][left] += times * weights[k] * (1 - share);
          wanted[checkpoint][left + 1] += times * weights[k] * share;
        });
      }
    }
    return wanted;
  }

  const first = demands(all);
  let chosen: Vertex[][] = all;
  for (let attempt = 0, price = allowance / 4; attempt < mostPrices; attempt++) {
    const taken = new Set([...starts, ...all.flatMap((vertices) => [vertices[0], ...vertices.slice(-1)])]);
    let loss = Infinity;
    for (let round = 0, wanted = first; round < mostCorrections; round++) {
      const before = taken.size;
      loss = all.reduce((sum, vertices, c) => sum + refine(vertices, wanted[c], taken, price), 0);
      chosen = all.map((vertices) => vertices.filter((vertex) => taken.has(vertex)));
      if (round > 0 && taken.size === before) break;
      wanted = demands(chosen);
      yield;
    }
    if (loss <= allowance) break;
    // A parabola's chords lose the price to the power 2/3.
    price *= Math.min(leastCut, Math.max((allowance / loss) ** 1.5, 0.01));
  }
  const chain = new PolicyChain(stages, order, (checkpoint) => chosen[checkpoint]);
  const values = chain.values(allowance * 1e-6, tick);
  const worths = new Map(chain.states.map((vertex, state) => [vertex, values[state]]));
  return chosen.map((vertices) => vertices.map((vertex) => revalued(vertex, worths.get(vertex) as number)));
}

/** Takes each vertex of one checkpoint that saves more than the price, and returns the loss that is left. */
function refine(
  vertices: readonly Vertex[],
  wanted: Float64Array,
  taken: Set<Vertex>,
  price: number,
): number {
  const ends = [...vertices.keys()].filter((j) => taken.has(vertices[j]));
  const open = ends.slice(1).map((to, k) => [ends[k], to]);
  let left = 0;
  for (const [from, to] of open) {
    const [a, b] = [vertices[from], vertices[to]];
    let [below, above] = [0, 0];
    for (let j = from + 1; j < to; j++) above += wanted[j] * (b.x - vertices[j].x);
    let [best, most, loss] = [-1, price, 0];
    for (let j = from + 1; j < to; j++) {
      const { x, y } = vertices[j];
      const near = x - a.x < b.x - x ? a : b;
      const height = y - near.y - slope(a, b) * (x - near.x);
      below += wanted[j] * (x - a.x);
      above -= wanted[j] * (b.x - x);
      loss += wanted[j] * height;
      const saving = height * (below / (x - a.x) + Math.max(above, 0) / (b.x - x));
      if (saving > most) [best, most] = [j, saving];
    }
    if (best < 0) left += loss;
    else {
      taken.add(vertices[best]);
      open.push([from, best], [best, to]);
    }
  }
  return left;
}
