import { Kind, type GameArrays } from "@sse/model";
import { Fraction } from "fraction.js";

/** The least and the greatest of the leader's payoffs at these nodes; both 0 if none is a leaf. */
export function leaderRange(
  { kind, leaderPayoff, numbers }: GameArrays,
  nodes: Int32Array,
): [Fraction, Fraction] {
  const used = new Uint8Array(numbers.length);
  for (const node of nodes) if (kind[node] === Kind.leaf) used[leaderPayoff[node]] = 1;
  const payoffs = numbers.filter((_, index) => used[index]);
  if (payoffs.length === 0) return [new Fraction(0), new Fraction(0)];
  return [payoffs.reduce((a, b) => (b.lt(a) ? b : a)), payoffs.reduce((a, b) => (b.gt(a) ? b : a))];
}
