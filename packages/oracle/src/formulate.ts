import { Kind, SseError, toDouble, type Concept, type Game } from "@sse/model";
import { childrenFirst, maxmin } from "./maxmin.js";
import { addTerm, Program, type Row } from "./program.js";

/** A node of the unfolded tree. */
interface History {
  readonly node: number;
  readonly depth: number;
  /** The column for the probability that the players' own moves lead here. Chance passes it on unchanged. */
  readonly reach: number;
  /** The probability that chance's moves lead here. */
  readonly luck: number;
  /** The row that sums the follower's payoff below its last action, if it has acted. */
  readonly account: Row | undefined;
  /** The probability of chance's moves since that action. */
  readonly share: number;
}

const mostNodes = 2_000_000;

/** HiGHS refuses coefficients from this size on. */
const tooLarge = 1e15;

/**
 * The leader's problem on the unfolded tree, in a size linear in that tree. Below each of its actions the follower's
 * weighted payoff must be at least the action's weight times the best maxmin value among the other actions.
 */
export function formulate(
  game: Game,
  concept: Concept,
  maxDepth: number,
): { program: Program; nodes: number } {
  const { root, kind, firstAction, target, probability, leaderPayoff, followerPayoff } = game.arrays;
  const { order, cyclic } = childrenFirst(game);
  if (cyclic && maxDepth === Infinity) {
    throw new SseError("invalid-argument", 'the game has a cycle; give a "depth" at which to cut it off');
  }
  const numbers = game.arrays.numbers.map((number) => toDouble(number));
  if (numbers.some((number) => Math.abs(number) >= tooLarge)) {
    throw new SseError("limit", `HiGHS takes only payoffs smaller in size than ${tooLarge}`);
  }
  const guaranteed = maxmin(game, numbers, order, cyclic);
  const program = new Program();
  const pending: History[] = [
    { node: root, depth: 0, reach: program.variable(1, 1), luck: 1, account: undefined, share: 1 },
  ];

  function settle({ node, reach, luck, account, share }: History): void {
    program.cost[reach] += luck * numbers[leaderPayoff[node]];
    if (account) addTerm(account, reach, share * numbers[followerPayoff[node]]);
  }

  function draw(history: History): void {
    const { node, depth, luck, share } = history;
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      const odds = numbers[probability[action]];
      if (odds === 0) continue;
      pending.push({
        ...history,
        node: target[action],
        depth: depth + 1,
        luck: luck * odds,
        share: share * odds,
      });
    }
  }

  function split(history: History): History[] {
    const { node, depth, reach } = history;
    const flow = program.constraint(0, 0, [[reach, -1]]);
    return Array.from(target.subarray(firstAction[node], firstAction[node + 1]), (child) => {
      const part = program.variable(0, 1, concept === "pure");
      addTerm(flow, part, 1);
      return { ...history, node: child, depth: depth + 1, reach: part };
    });
  }

  function recommend(children: readonly History[]): History[] {
    const [best, second] = children.map(({ node }) => guaranteed[node]).sort((a, b) => b - a);
    const oneAction = concept === "memory" ? program.constraint(1, 1, []) : undefined;
    return children.map((child) => {
      const { node, reach, account, share } = child;
      const payoff = program.variable(-Infinity, Infinity);
      if (account) addTerm(account, payoff, share);
      const obedience = program.constraint(0, Infinity, [[payoff, 1]]);
      addTerm(obedience, reach, -(guaranteed[node] === best ? second : best));
      if (oneAction) {
        const chosen = program.variable(0, 1, true);
        addTerm(oneAction, chosen, 1);
        addTerm(program.constraint(0, Infinity, [[chosen, 1]]), reach, -1);
      }
      return { ...child, account: program.constraint(0, 0, [[payoff, -1]]), share: 1 };
    });
  }

  let nodes = 0;
  for (let history = pending.pop(); history; history = pending.pop()) {
    if (++nodes > mostNodes)
      throw new SseError("limit", `the unfolded tree has more than ${mostNodes} nodes`);
    if (kind[history.node] === Kind.leaf) settle(history);
    else if (history.depth >= maxDepth) program.constraint(0, 0, [[history.reach, 1]]);
    else if (kind[history.node] === Kind.chance) draw(history);
    else {
      const children = split(history);
      const decides = kind[history.node] === Kind.follower && children.length > 1;
      for (const child of decides ? recommend(children) : children) pending.push(child);
    }
  }
  return { program, nodes };
}
