import { one, type Rational } from "@sse/arithmetic";
import type { Chain } from "../chains/chain.js";
import type { PunishedGame } from "./punishment.js";

/** One strongly connected component of the punished game, numbered from 0. Edges that are chosen have weight 1. */
export interface Loop extends Chain {
  /** By vertex: whether its edge is drawn, rather than chosen. */
  readonly drawn: readonly boolean[];
  /** By edge: its number in the punished game. */
  readonly edge: readonly number[];
  /** By edge: the vertex that it leaves. */
  readonly source: readonly number[];
  /** By vertex: the edges into it. */
  readonly incoming: readonly (readonly number[])[];
}

/** Cuts a component out of the punished game. Vertex `i` is `members[i]`. */
export function loopOf(punished: PunishedGame, members: readonly number[]): Loop {
  const vertexOf = new Map<number, number>();
  members.forEach((node, vertex) => vertexOf.set(node, vertex));
  const drawn = members.map((node) => punished.drawn[node] === 1);
  const incoming = members.map((): number[] => []);
  const begin = new Int32Array(members.length);
  const end = new Int32Array(members.length);
  const edges: number[] = [];
  const source: number[] = [];
  const target: number[] = [];
  const weight: Rational[] = [];
  members.forEach((node, vertex) => {
    begin[vertex] = edges.length;
    for (let edge = punished.begin[node]; edge < punished.end[node]; edge++) {
      const to = punished.target[edge];
      if (to < 0) continue;
      const next = vertexOf.get(to) ?? ~to;
      if (next >= 0) incoming[next].push(edges.length);
      edges.push(edge);
      source.push(vertex);
      target.push(next);
      weight.push(drawn[vertex] ? punished.weight[edge] : one);
    }
    end[vertex] = edges.length;
  });
  const action = edges.map((edge) => punished.action[edge]);
  return {
    begin,
    end,
    target: Int32Array.from(target),
    weight,
    drawn,
    edge: edges,
    action,
    source,
    incoming,
  };
}
