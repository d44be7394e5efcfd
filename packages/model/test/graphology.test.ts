import { GameBuilder } from "@sse/model";
import { fromGraphology, nodeKey, toGraphology } from "@sse/model/graphology";
import { DirectedGraph, MultiDirectedGraph, UndirectedGraph } from "graphology";
import { stronglyConnectedComponents } from "graphology-components";
import { expect, test } from "vitest";
import { contents, refusal } from "./helpers.js";

function ownGraph(Graph = DirectedGraph) {
  const graph = new Graph();
  graph.addNode("end", { payoff: { leader: 0.5, follower: 2n }, x: 3 });
  graph.addNode(1, { player: "Chance", id: "something else" });
  graph.addEdge(1, "end", { probability: 1, weight: 7 });
  return graph;
}

test("reads a user's graph from the one node that no edge enters, ignoring other attributes", () => {
  expect(contents(fromGraphology(ownGraph()))).toEqual({
    root: "1",
    nodes: [
      { id: "end", payoff: { leader: "1/2", follower: "2" } },
      { id: "1", player: "chance", actions: [{ name: "end", to: "end", probability: "1" }] },
    ],
  });
});

test("asks for the root when it is unclear", () => {
  const graph = ownGraph();
  graph.addNode("other", { payoff: { leader: 0, follower: 0 } });
  expect(refusal(() => fromGraphology(graph)).message).toMatch(/root is unclear.*"1" or "other"/);
  expect(fromGraphology(graph, { root: 1 }).root).toBe("1");
  expect(refusal(() => fromGraphology(graph, { root: "othre" })).message).toMatch(/did you mean "other"/);
});

test.each([
  [ownGraph(UndirectedGraph), /no direction/],
  [ownGraph().export(), /Graph\.from/],
  [new DirectedGraph(), /at least one node/],
])("refusal %# names its cause", (graph, message) => {
  expect(refusal(() => fromGraphology(graph)).message).toMatch(message);
});

test("graphology's algorithms see every node, whatever its id", () => {
  const ids = ["__proto__", "~__proto__", "constructor", "toString", "~plain"];
  const builder = new GameBuilder();
  ids.forEach((id, index) => builder.leader(id, Array(2).fill(ids[(index + 1) % ids.length])));
  const graph = toGraphology(builder.build());

  expect(graph).toBeInstanceOf(MultiDirectedGraph);
  expect(graph.nodes()).toEqual(["~__proto__", "~~__proto__", "~constructor", "~toString", "~plain"]);
  expect(ids.map((id) => graph.getNodeAttribute(nodeKey(id), "id"))).toEqual(ids);
  expect(graph.mapNodes((key) => graph.outEdges(key).length)).toEqual([2, 2, 2, 2, 2]);
  expect(stronglyConnectedComponents(graph).map((component) => component.length)).toEqual([5]);
});
