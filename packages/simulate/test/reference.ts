import { Fraction } from "fraction.js";

const zero = new Fraction(0);

/**
 * The mean of `reward(leaf)` from a state of a small chain, by dense Gauss-Jordan elimination on plain fractions.
 * `edges(state)` gives [probability, state] pairs, and none at a leaf.
 */
export function expectation(start, edges, reward) {
  const graph = new Map([[start, edges(start)]]);
  for (const out of graph.values()) for (const [, to] of out) if (!graph.has(to)) graph.set(to, edges(to));
  const states = [...graph.keys()];
  const live = new Set(states.filter((state) => graph.get(state).length === 0));
  for (let round = 0; round < states.length; round++) {
    for (const [state, out] of graph) if (out.some(([, to]) => live.has(to))) live.add(state);
  }
  const rows = states.map((state, index) => {
    const row = states.map(() => zero).with(index, new Fraction(1));
    for (const [odds, to] of live.has(state) ? graph.get(state) : []) {
      row[states.indexOf(to)] = row[states.indexOf(to)].sub(odds);
    }
    return [...row, graph.get(state).length === 0 ? reward(state) : zero];
  });
  states.forEach((_, pivot) => {
    rows[pivot] = rows[pivot].map((entry) => entry.div(rows[pivot][pivot]));
    rows.forEach((row, index) => {
      if (index === pivot || row[pivot].n === 0n) return;
      rows[index] = row.map((entry, column) => entry.sub(row[pivot].mul(rows[pivot][column])));
    });
  });
  return rows[0].at(-1);
}

/**
 * The mean of `reward(leaf node)` when the follower answers a drawn move with `answer(node, move)`, and plays
 * `plan.get(node id)` after the red flag. A state is "MEMORY NODE", with "!" for the flag.
 */
export function played(game, profile, { answer = (_, move) => move.action, plan, from }, reward) {
  const nodeOf = (state) => game.node(state.split(" ")[1]);
  function edges(state) {
    const node = nodeOf(state);
    if ("payoff" in node) return [];
    const after = (memory, action) => `${memory} ${node.actions.find(({ name }) => name === action).to}`;
    if (!state.startsWith("!")) {
      const { moves } = profile.rules.find((rule) => `${rule.memory} ${rule.node}` === state);
      return moves.map((move) => {
        const action = node.player === "follower" ? answer(node, move) : move.action;
        return [move.probability, after(action === move.action ? move.next : "!", action)];
      });
    }
    if (node.player !== "chance")
      return [[1, after("!", profile.punishment.get(node.id) ?? plan.get(node.id))]];
    return node.actions.filter((a) => a.probability.n > 0n).map((a) => [a.probability, `! ${a.to}`]);
  }
  return expectation(from ?? `${profile.initial} ${game.root}`, edges, (state) => reward(nodeOf(state)));
}

/** Every way to pick one action at each follower node. */
export function everyPlan(game) {
  return [...game.nodes()]
    .filter(({ player }) => player === "follower")
    .reduce(
      (plans, { id, actions }) =>
        plans.flatMap((plan) => actions.map(({ name }) => new Map(plan).set(id, name))),
      [new Map()],
    );
}
