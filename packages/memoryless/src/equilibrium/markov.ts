import { multiply, toFraction, TooEntangled } from "@sse/arithmetic";
import {
  hasSecrets,
  Kind,
  SseError,
  type AnswerOptions,
  type Fraction,
  type Game,
  type Payoff,
} from "@sse/model";
import { Budget } from "@sse/model/methods";
import { equilibriumWork, Meter, OutOfWork } from "../effort.js";
import { byRole, roles } from "../process/payments.js";
import { Process } from "../process/process.js";
import { loopsOf, walk } from "../process/schedule.js";
import { isUndiscounted } from "../process/traps.js";
import type { ExactProfile } from "../values/exact.js";
import { decisionsAt } from "./decisions.js";
import { Induction } from "./induction.js";

/** A memoryless strategy: by node, the odds of the actions that are played. */
export type OddsByNode = ReadonlyMap<string, ReadonlyMap<string, Fraction>>;

/** Memoryless strategies, each of which is a best response to the other from every node on. */
export interface MarkovEquilibrium {
  /** In a game that is one matrix, `best-nash` if no other equilibrium is better for the leader, and else `nash`. */
  readonly kind: "markov-perfect" | "best-nash" | "nash";
  readonly value: Payoff;
  readonly leader: OddsByNode;
  /** The answer to a hidden move stands under the hidden node. */
  readonly follower: OddsByNode;
}

/**
 * An equilibrium of the game without commitment, checked in exact arithmetic. There may be others. Undefined if none is
 * found within a small allowance of work: on a cycle, the odds of every equilibrium can be irrational.
 *
 * Throws an `SseError` coded `unsupported` for a game with secrets.
 */
export function markovEquilibrium(
  game: Game,
  options: Omit<AnswerOptions, "concept" | "epsilon"> = {},
): MarkovEquilibrium | undefined {
  if (hasSecrets(game))
    throw new SseError(
      "unsupported",
      "a Markov perfect equilibrium needs both players to know the node, and the game has secrets",
    );
  const meter = new Meter(new Budget(options));
  const process = new Process(game);
  if (loopsOf(process.schedule).some((loop) => paysInside(process, loop) && isUndiscounted(process, loop)))
    return undefined;
  const induction = new Induction(process, meter, equilibriumWork(process.edges));
  try {
    walk(
      process.schedule,
      (node) => induction.decide(node),
      (nodes) => {
        if (!induction.decideLoop(nodes)) throw new OutOfWork();
      },
    );
  } catch (error) {
    if (error instanceof OutOfWork || error instanceof TooEntangled) return undefined;
    throw error;
  }
  const { values } = induction.profile;
  return {
    kind: !isMatrix(process) ? "markov-perfect" : induction.isBest ? "best-nash" : "nash",
    value: byRole((role) => toFraction(multiply(values[role][process.root], process.payments[role].unit))),
    ...strategiesOf(induction.profile),
  };
}

function paysInside(process: Process, loop: Int32Array): boolean {
  const { target, effect, payments } = process;
  const inside = new Set(loop);
  const pays = (edge: number): boolean => roles.some((role) => payments[role].reward[effect[edge]].n !== 0n);
  return loop.some((node) => process.edgesAt(node).some((edge) => inside.has(target[edge]) && pays(edge)));
}

/** Whether the only choices are those of one hidden move, at the start. */
function isMatrix({ game, root, kind, begin, end, schedule }: Process): boolean {
  const isChoice = (node: number): boolean =>
    node < game.size &&
    kind[node] !== Kind.chance &&
    (end[node] - begin[node] > 1 || game.arrays.hidden[node] === 1);
  return (
    game.arrays.hidden[root] === 1 &&
    schedule.cycles.size === 0 &&
    schedule.order.every((node) => node === root || !isChoice(node))
  );
}

function strategiesOf({ process, odds }: ExactProfile): Pick<MarkovEquilibrium, "leader" | "follower"> {
  const { names, arrays } = process.game;
  const strategies = byRole(() => new Map<string, Map<string, Fraction>>());
  for (const node of process.schedule.order.toReversed()) {
    for (const { role, slots } of decisionsAt(process, node)) {
      const actions =
        arrays.hidden[node] && role === "follower"
          ? process.answersAt(node).map(([action]) => action)
          : slots;
      const played = slots.flatMap((slot, k) =>
        odds[slot].n > 0n ? [[names.actionName(actions[k]), toFraction(odds[slot])] as const] : [],
      );
      strategies[role].set(names.id(node), new Map(played));
    }
  }
  return strategies;
}
