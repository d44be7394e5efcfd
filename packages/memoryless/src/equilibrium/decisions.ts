import { Kind, type Role } from "@sse/model";
import type { Process } from "../process/process.js";

/** One player's choice at a node. A hidden move has two, which are made at the same time. */
export interface Decision {
  readonly role: Role;
  readonly slots: readonly number[];
  /** By slot: the edges whose mean it is worth. Each has the slot of its odds, unless it is alone and sure. */
  readonly options: readonly (readonly { readonly edge: number; readonly odds?: number }[])[];
}

/** The choices at a node, the leader's first. */
export function decisionsAt(process: Process, node: number): Decision[] {
  const { kind, begin, target, game } = process;
  if (node >= game.size || kind[node] === Kind.chance || kind[node] === Kind.leaf) return [];
  const edges = process.edgesAt(node);
  const role = kind[node] === Kind.leader ? "leader" : "follower";
  const own: Decision = { role, slots: edges, options: edges.map((edge) => [{ edge }]) };
  if (!game.arrays.hidden[node]) return [own];
  const slots = process.slotsAt(node);
  const options = slots.map((_, row) =>
    edges.map((column) => ({ edge: begin[target[column]] + row, odds: column })),
  );
  return [{ role: "leader", slots, options }, own];
}
