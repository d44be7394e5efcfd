import { Kind, SseError, type Concept, type Game } from "@sse/model";
import { doublesOf } from "./doubles.js";
import { advance, openAccount, pay, split, start, unfold, type History } from "./history.js";
import { childrenFirst, maxmin, worth } from "./maxmin.js";
import { addTerm, Program } from "./program.js";

/**
 * The leader's problem on the unfolded tree, in a size linear in that tree. Below each of its actions the follower's
 * weighted payoff must be at least the action's weight times the best maxmin value among the other actions.
 */
export function formulate(
  game: Game,
  concept: Concept,
  maxDepth: number,
): { program: Program; nodes: number } {
  const { root, kind, effects } = game.arrays;
  const { order, cyclic } = childrenFirst(game);
  if (cyclic && effects.length > 1) {
    throw new SseError("unsupported", "the oracle takes rewards and discounts only in games with no cycle");
  }
  if (cyclic && maxDepth === Infinity) {
    throw new SseError("invalid-argument", 'the game has a cycle; give a "depth" at which to cut it off');
  }
  const doubles = doublesOf(game);
  const guaranteed = maxmin(game, doubles, order, cyclic);
  const program = new Program();

  /** Gives each action an account in the units of its own node, so that obedience holds whatever came before. */
  function recommend(history: History, parts: readonly number[]): History[] {
    const threats = doubles.steps(history.node).map((step) => worth(step, guaranteed));
    const [best, second] = [...threats].sort((a, b) => b - a);
    const oneAction = concept === "memory" ? program.constraint(1, 1, []) : undefined;
    return parts.map((reach, k) => {
      const { total, account } = openAccount(program);
      if (history.account) addTerm(history.account, total, history.share);
      addTerm(program.constraint(0, Infinity, [[total, 1]]), reach, -(threats[k] === best ? second : best));
      if (oneAction) {
        const chosen = program.variable(0, 1, true);
        addTerm(oneAction, chosen, 1);
        addTerm(program.constraint(0, Infinity, [[chosen, 1]]), reach, -1);
      }
      return { ...history, reach, account, share: 1 };
    });
  }

  function childrenOf(history: History): History[] {
    const { node, depth, reach } = history;
    const steps = doubles.steps(node);
    if (kind[node] === Kind.leaf) pay(program, history, doubles.payoff(node));
    else if (depth >= maxDepth) program.constraint(0, 0, [[reach, 1]]);
    else if (kind[node] === Kind.chance) {
      return steps.filter(({ odds }) => odds > 0).map((step) => advance(program, history, step));
    } else {
      const parts = split(program, reach, steps.length, concept === "pure");
      const decides = kind[node] === Kind.follower && steps.length > 1;
      const branches = decides ? recommend(history, parts) : parts.map((reach) => ({ ...history, reach }));
      return branches.map((branch, k) => advance(program, branch, steps[k]));
    }
    return [];
  }

  return { program, nodes: unfold(start(program, root), childrenOf) };
}
