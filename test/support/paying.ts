import { Fraction, GameBuilder } from "@sse/model";
import fc from "fast-check";
import { expect } from "vitest";

/**
 * A small game with rewards that pull against each other, and an outside option that makes promises bind. `back` is the share
 * of actions that lead backwards; those take the last of the `discounts`.
 */
export function payingGame(
  seed,
  { size = 6, chance = 0.2, hidden = 0, back = 0, discounts = [1], top = 9 } = {},
) {
  const rolls = fc.sample(fc.nat(9999), { seed, numRuns: 90 * size, unbiased: true });
  const roll = (sides) => rolls.pop() % sides;
  const happens = (share) => roll(100) < 100 * share;
  function step(from, name) {
    const follower = roll(top + 1);
    const reward = roll(4) > 0 ? [top - Math.floor(follower ** 2 / top) - roll(3), follower] : undefined;
    if (happens(back)) return { name, to: `n${roll(from + 1)}`, reward, discount: discounts.at(-1) };
    const to = from + 1 + roll(2);
    return { name, to: to < size ? `n${to}` : "end", reward, discount: discounts[roll(discounts.length)] };
  }
  const builder = new GameBuilder();
  for (let k = 0; k < size; k++) {
    const id = `n${k}`;
    if (k > 0 && happens(chance)) {
      const odds = new Fraction(1 + roll(3), 4);
      builder.chance(id, [
        { ...step(k, "a"), probability: odds },
        { ...step(k, "b"), probability: odds.neg().add(1) },
      ]);
    } else if (k > 0 && happens(hidden)) {
      const rows = ["up", "down"].map((name) => ({ name, to: `${id} ${name}`, reward: [roll(2), roll(2)] }));
      const columns = ["left", "right", "middle"].slice(0, roll(4) > 0 ? 2 : 3);
      builder.hidden(id, rows);
      rows.forEach(({ to }, row) =>
        builder.follower(
          to,
          (row ? columns.toReversed() : columns).map((name) => step(k, name)),
        ),
      );
    } else if (k === 0 || roll(2) === 0) {
      const leave = { name: "b", to: "end", reward: [0, top / 3 + roll(2 * top)] };
      builder.follower(id, [step(k, "a"), k > 0 && roll(2) ? step(k, "b") : leave]);
    } else
      builder.leader(id, [
        step(k, "a"),
        step(k, "b"),
        ...(roll(3) ? [] : [{ name: "c", to: "end", reward: [-top, 0] }]),
      ]);
  }
  return builder.leaf("end", [0, 0]).build();
}

/** A matrix of [leader, follower] pairs, played so many times at once by both. With Infinity it repeats for ever. */
export function repeatedMatrix(matrix, times = 1, discount = 1) {
  const builder = new GameBuilder();
  for (let round = 0; round < (times === Infinity ? 1 : times); round++) {
    const to = `r${times === Infinity ? 0 : round + 1}`;
    builder.hidden(
      `r${round}`,
      matrix.map((_, row) => ({ name: `row ${row}`, to: `r${round}/${row}` })),
    );
    matrix.forEach((cells, row) =>
      builder.follower(
        `r${round}/${row}`,
        cells.map((reward, k) => ({ name: `column ${k}`, to, reward, discount })),
      ),
    );
  }
  return (times === Infinity ? builder : builder.leaf(`r${times}`, [0, 0])).build();
}

export const isExact = ({ value, upperBound }) => upperBound.equals(value.leader);

/** value ≤ optimum ≤ upperBound ≤ value + epsilon, exactly. */
export function expectWithin({ value, upperBound }, optimum, epsilon) {
  const facts = [
    value.leader.lte(optimum),
    optimum.lte(upperBound),
    upperBound.lte(value.leader.add(epsilon)),
  ];
  expect(facts).toEqual([true, true, true]);
}
