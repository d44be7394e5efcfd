import type { Game } from "./game.js";

/** A hidden move as a matrix, in numbers. Its rows are the actions of the hidden node, in their order. */
export interface Matrix {
  /** The names of the follower's actions, in the order of the first row. */
  readonly columns: readonly string[];
  /** By row and column: the follower's action, at the node that the row leads to. */
  readonly cells: readonly Int32Array[];
}

/** The matrix of the hidden node with this number. */
export function matrixAt({ arrays: { firstAction, target }, names }: Game, node: number): Matrix {
  const columnOf = new Map<string, number>();
  const cells = Array.from(target.subarray(firstAction[node], firstAction[node + 1]), (row) => {
    const actions = new Int32Array(firstAction[row + 1] - firstAction[row]);
    for (let action = firstAction[row]; action < firstAction[row + 1]; action++) {
      const name = names.actionName(action);
      if (!columnOf.has(name)) columnOf.set(name, columnOf.size);
      actions[columnOf.get(name) as number] = action;
    }
    return actions;
  });
  return { columns: [...columnOf.keys()], cells };
}
