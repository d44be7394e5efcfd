import { Fraction, GameBuilder } from "@sse/model";

/** One hidden move, where `cell(row, column)` gives the leader's and the follower's payoffs. */
export function matrixGame(height, width, cell) {
  const [rows, columns] = [height, width].map((length) => [...Array(length).keys()]);
  const builder = new GameBuilder().leader(
    "move",
    rows.map((row) => ({ name: `r${row}`, to: `row ${row}` })),
    { hidden: true },
  );
  for (const row of rows) {
    const actions = columns.map((column) => ({ name: `c${column}`, to: "end", reward: cell(row, column) }));
    builder.follower(`row ${row}`, actions);
  }
  return builder.leaf("end", { leader: 0, follower: 0 }).build();
}

/** Seeded whole numbers, from 0 up to a limit, by Lehmer's generator. */
export function dice(seed) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const roll = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  roll(1);
  return roll;
}

const power = (exponent) => new Fraction(10).pow(exponent);
const opposite = (payoff) => [payoff, new Fraction(payoff).neg()];
const both = (draw) => [draw(), draw()];
const double = (roll) => new Fraction(roll(2e9) - 1e9, 1e7).add(new Fraction(roll(1e8), 1e15));
const remembered = (make) => {
  const known = new Map();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key);
};

/** By name: makes the `cell` of a kind of matrix from some dice. */
export const kinds = {
  doubles: (roll) => () => both(() => double(roll)),
  "few values": (roll) => () => both(() => roll(3)),
  "at odds": (roll) => () => {
    const follower = roll(100);
    return [roll(40) - follower, follower];
  },
  "zero-sum": (roll) => () => opposite(double(roll)),
  "zero-sum in few values": (roll) => () => opposite(roll(3)),
  "zero-sum but for one cell": (roll) => (row, column) =>
    row + column === 0 ? both(() => roll(100)) : opposite(roll(100)),
  "zero-sum with costs of rows": (roll) => {
    const cost = remembered(() => roll(2));
    return (row) => {
      const payoff = roll(3);
      return [2 * payoff - cost(row), cost(~row) - 3 * payoff];
    };
  },
  "repeated lines": (roll) => {
    const cell = remembered(() => both(() => roll(100)));
    return (row, column) => cell(`${row >> 2} ${column >> 2}`);
  },
  "an indifferent leader": (roll) => () => [1, roll(100)],
  "an indifferent follower": (roll) => () => [roll(100), 1],
  security: (roll) => {
    const stakes = remembered(() => [
      [roll(20), -1 - roll(100)],
      [-1 - roll(100), 1 + roll(100)],
    ]);
    return (row, column) => stakes(column)[row === column ? 0 : 1];
  },
  "25 shared digits": (roll) => () => both(() => power(-25).mul(roll(100)).add(1)),
  "ties broken in the 25th digit": (roll) => () => both(() => power(-25).mul(roll(100)).add(roll(3))),
  "1e-20 to 1e20": (roll) => () => both(() => power(roll(41) - 20).mul(roll(19) - 9)),
  "zero-sum from 1e-20 to 1e20": (roll) => () => opposite(power(roll(41) - 20).mul(roll(19) - 9)),
  "huge penalties": (roll) => () => both(() => (roll(10) === 0 ? power(20).neg() : roll(100))),
  "zero-sum with huge penalties": (roll) => () => opposite(roll(30) === 0 ? power(20).neg() : roll(100)),
  "past the doubles": (roll) => () => both(() => power(400 * (roll(3) - 1)).mul(roll(9) - 4)),
  fractions: (roll) => () => both(() => new Fraction(roll(1000), 1 + roll(1000))),
};
