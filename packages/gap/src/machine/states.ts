import {
  decimalExponent,
  floorDecimal,
  lowestTerms,
  smallGcd,
  subtract,
  toFraction,
  type Rational,
} from "@sse/arithmetic";
import { toDouble, type Fraction } from "@sse/model";
import type { State } from "@sse/passes";
import type { MachineState } from "./candidate.js";
import type { Listed } from "./minimise.js";
import type { Worth } from "./worth.js";

/** An amount owed is given exactly if its denominator is below this, and otherwise to so many digits. */
const longestOwed = 10n ** 12n;
const digitsOwed = 8;

/** A memory state, with the node at which it was last used, and the next whose amount is the same as a double. */
interface Memory {
  readonly owed: Fraction;
  node: number;
  other: Memory | undefined;
}

/**
 * The finished states. Each owes what it really gives the follower, which may be more than it was promised. Those that owe
 * alike share a memory state, unless they are at one node.
 */
export function statesOf({ states, order }: Listed, worth: Worth): State[] {
  const memories = new Map<number, Memory>();
  const finished = new Array<State>(states.length);
  for (const state of order) {
    const owed = toFraction(
      (state.index > 0 && roughAmount(state, worth)) || shortened(subtract(worth.at(state), worth.error)),
    );
    const key = toDouble(owed);
    let memory = memories.get(key);
    if (!memory) memories.set(key, (memory = { owed, node: -1, other: undefined }));
    while (memory.node === state.node || !memory.owed.equals(owed))
      memory = memory.other ??= { owed, node: -1, other: undefined };
    memory.node = state.node;
    finished[state.index] = { node: state.node, owed: memory.owed, transitions: [] };
  }
  states.forEach(({ moves }, k) => {
    finished[k].transitions = moves.map(({ action, probability, next }) => ({
      action,
      probability,
      next: next && finished[next.index],
    }));
  });
  return finished;
}

function shortened(amount: Rational): Rational {
  return amount.d < longestOwed ? amount : floorDecimal(amount, decimalExponent(amount) - digitsOwed);
}

/** The same from doubles, for amounts of an everyday size. */
function roughAmount({ index }: MachineState, { inDoubles }: Worth): Rational | undefined {
  if (!inDoubles) return undefined;
  const least = inDoubles.values[index] - inDoubles.error;
  const places = digitsOwed - Math.floor(Math.log10(Math.abs(least)));
  if (!(places >= 0 && places <= 15)) return undefined;
  const power = 10 ** places;
  // The product errs by far less than is taken off.
  const count = Math.floor(least * power - 2 ** -10);
  const common = smallGcd(Math.abs(count), power);
  return lowestTerms(BigInt(count / common), BigInt(power / common));
}
