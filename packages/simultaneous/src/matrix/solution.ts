import { compare, max, subtract, toFraction } from "@sse/arithmetic";
import { Fraction, Kind, SseError } from "@sse/model";
import type { AnyConcept, Concept, Game, Move, Profile, Rule, Solution } from "@sse/model";
import type { Budget, Work } from "@sse/model/methods";
import { oddsOf } from "../column/lottery.js";
import { solveSimultaneous } from "../solve.js";
import { bimatrixOf, worthOfCell, type Bimatrix } from "./bimatrix.js";
import { bestCommitment, type Commitment } from "./commitment.js";
import { minimaxOdds } from "./minimax.js";

/** Solves a game that is one hidden move, under `memory` or `correlated`. */
export function* solveMatrix(game: Game, asked: AnyConcept, budget: Budget): Work<Solution> {
  const [matrix, concept] = [bimatrixOf(game), asked as Concept];
  yield;
  const { commitment, upperBound } = yield* bestCommitment(matrix, budget);
  budget.judge(toFraction(subtract(upperBound, commitment.leader)), budget.epsilon ?? new Fraction(0));
  return {
    concept,
    upperBound: toFraction(upperBound),
    ...machineOf(game, matrix, commitment),
    ...analysisOf(game, matrix, concept),
  };
}

/** A commitment as a machine, whose memory is what the follower is owed. */
function machineOf(
  game: Game,
  matrix: Bimatrix,
  { lottery, column, leader, follower }: Commitment,
): Omit<Profile, "concept" | "upperBound"> {
  const { arrays, names } = game;
  const firstRow = arrays.firstAction[arrays.root];
  const value = { leader: toFraction(leader), follower: toFraction(follower) };
  const promises = new Map([["m0", value.follower]]);
  const memories = new Map([[value.follower.toFraction(), "m0"]]);
  // Rows may share a node.
  const answers = new Map<string, Rule>();
  const odds = oddsOf(lottery);
  const moves = lottery.rows.map((row, at): Move => {
    const [node, cell] = [names.id(arrays.target[firstRow + row]), matrix.cells[row][column]];
    const owed = toFraction(worthOfCell(game, cell, "follower"));
    const memory = memories.get(owed.toFraction()) ?? `m${memories.size}`;
    memories.set(owed.toFraction(), memory);
    promises.set(memory, owed);
    const answer = { action: names.actionName(cell), probability: new Fraction(1), next: memory };
    answers.set(node, { memory, node, moves: [answer] });
    return { action: names.actionName(firstRow + row), probability: toFraction(odds[at]), next: memory };
  });
  const rules = [{ memory: "m0", node: game.root, moves }, ...answers.values()];
  // The leader never moves again once the follower has, so this is never played and needs no lottery.
  const punishment = new Map([[game.root, names.actionName(firstRow + harshestRow(matrix))]]);
  return { value, initial: "m0", rules, promises, punishment };
}

/** The frontiers and maxmin values, which are worked out when asked for, free of the solve's limits and callbacks. */
function analysisOf(game: Game, matrix: Bimatrix, concept: Concept): Pick<Solution, "frontier" | "maxmin"> {
  const { root, kind, numbers, followerPayoff } = game.arrays;
  let solution: Solution | undefined;
  let atRoot: Fraction | undefined;
  const solved = (): Solution => (solution ??= solveSimultaneous(game, { concept, epsilon: 0 }));
  return {
    frontier(id) {
      if (solved().frontierBound)
        throw new SseError("limit", "the exact frontiers of this matrix are out of reach");
      return solved().frontier(id);
    },
    maxmin(id = game.root) {
      const node = game.indexOf(id);
      // An account of the answer asks for every leaf, and must not wait for the frontiers.
      if (kind[node] === Kind.leaf) return numbers[followerPayoff[node]];
      if (node !== root) return solved().maxmin(id);
      return (atRoot ??= toFraction(minimaxOdds(matrix.follower, () => undefined).value));
    },
  };
}

/** The row that leaves the follower least. */
function harshestRow({ follower }: Bimatrix): number {
  const worths = follower[0].map((_, row) => follower.map((column) => column[row]).reduce(max));
  return worths.reduce((best, worth, row) => (compare(worth, worths[best]) < 0 ? row : best), 0);
}
