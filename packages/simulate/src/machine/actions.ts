import { quote, type Game } from "@sse/model";

/** The number of the action with this name at a node, or -1. */
export type ActionFinder = (node: number, name: string) => number;

/** Up to this many actions, scanning a node beats keeping a table for it. */
const fewActions = 8;

/** Finds actions by name, in constant time however many a node has. */
export function actionFinder({ arrays: { firstAction }, names }: Game): ActionFinder {
  const tables = new Map<number, Map<string, number>>();
  return (node, name) => {
    const begin = firstAction[node];
    const end = firstAction[node + 1];
    if (end - begin <= fewActions) {
      for (let action = begin; action < end; action++) if (names.actionName(action) === name) return action;
      return -1;
    }
    let table = tables.get(node);
    if (table === undefined) {
      tables.set(node, (table = new Map()));
      for (let action = begin; action < end; action++) table.set(names.actionName(action), action);
    }
    return table.get(name) ?? -1;
  };
}

/** Says that a node has no action of this name, and which it has. */
export function noSuchAction({ arrays: { firstAction }, names }: Game, node: number, name: string): string {
  const count = firstAction[node + 1] - firstAction[node];
  const shown = Array.from({ length: Math.min(count, fewActions) }, (_, offset) =>
    quote(names.actionName(firstAction[node] + offset)),
  );
  const rest = count > fewActions ? ` and ${count - fewActions} more` : "";
  return `there is no action ${quote(name)} here; the actions are ${shown.join(", ")}${rest}`;
}
