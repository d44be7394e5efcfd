import { add, fromFraction, multiply, ratio, type Rational } from "@sse/arithmetic";
import { Kind, matrixAt, type Game, type Role } from "@sse/model";

/** One player's payoffs, by column and row. The leader picks the row, and the follower the column. */
export type Columns = readonly (readonly Rational[])[];

/** A game that is one hidden move, with the rewards and discounts of rows and cells counted in. */
export interface Bimatrix extends Record<Role, Columns> {
  /** By row and column: the follower's action. */
  readonly cells: readonly Int32Array[];
}

/** The number of cells, if the game is one hidden move that ends it, and otherwise 0. */
export function cellCount({ arrays: { root, hidden, kind, firstAction, target } }: Game): number {
  if (!hidden[root]) return 0;
  let count = 0;
  for (const row of target.subarray(firstAction[root], firstAction[root + 1])) {
    for (let cell = firstAction[row]; cell < firstAction[row + 1]; cell++, count++)
      if (kind[target[cell]] !== Kind.leaf) return 0;
  }
  // A punishment must name an action at every leader node, even one that play never reaches.
  return kind.indexOf(Kind.leader) === kind.lastIndexOf(Kind.leader) ? count : 0;
}

/** The matrix of a game that has a {@link cellCount}. */
export function bimatrixOf(game: Game): Bimatrix {
  const { root, firstAction } = game.arrays;
  const { cells } = matrixAt(game, root);
  const columnsOf = (player: Role): Columns =>
    Array.from(cells[0], (_, column) =>
      cells.map((actions, row) =>
        through(game, firstAction[root] + row, player, worthOfCell(game, actions[column], player)),
      ),
    );
  return { cells, leader: columnsOf("leader"), follower: columnsOf("follower") };
}

/** What an action that leads to a leaf pays a player, counted from the node where it is played. */
export function worthOfCell(game: Game, action: number, player: Role): Rational {
  const { target, numbers, leaderPayoff, followerPayoff } = game.arrays;
  const payoffs = player === "leader" ? leaderPayoff : followerPayoff;
  return through(game, action, player, fromFraction(numbers[payoffs[target[action]]]));
}

function through(
  { arrays: { effect, effects } }: Game,
  action: number,
  player: Role,
  later: Rational,
): Rational {
  if (effect[action] === 0) return later;
  const { reward, discount } = effects[effect[action]];
  const now = fromFraction(reward[player]);
  return later.n === 0n ? now : add(now, multiply(fromFraction(discount[player]), later));
}

/** a − b, with no gcd: for a number that is worked out for every cell, and used once. */
export function difference(a: Rational, b: Rational): Rational {
  return b.n === 0n ? a : ratio(a.n * b.d - b.n * a.d, a.d * b.d);
}
