import { compare, divide, toFraction, type Rational } from "@sse/arithmetic";
import type { Answer, Fraction, Move, StrategyRule } from "@sse/model";
import type { Exit, Knowledge, Onward, Stage } from "../stages/stage.js";
import { reachable, type State } from "./state.js";

/** The state in which the leader has no more moves. */
const end = "end";

/**
 * Writes a machine's rules. The states at checkpoints are numbered by checkpoint and rising promise, and those within
 * the stage of state 3 are 3.1, 3.2 and so on. Equal rules at one point of a stage, and equal draws, are written once.
 */
export function strategyOf(
  stages: readonly Stage[],
  initial: State,
): Pick<Answer, "initial" | "strategy" | "promises"> {
  const states = [...reachable([initial])].sort(
    (a, b) => a.checkpoint - b.checkpoint || compare(a.follower, b.follower),
  );
  const names = new Map(states.map((state, k) => [state, String(k + 1)]));
  const written = new Map<Knowledge | undefined, Map<string, string>>();
  const strategy: StrategyRule[] = [];
  let canEnd = false;

  for (const [state, name] of names) {
    const { flows, shares } = state.policy;
    const inner: StrategyRule[] = [];
    const odds = (part: Rational, arc: number): Fraction => toFraction(divide(part, flows[arc]));

    const write = (point: Knowledge | undefined, rule: Omit<StrategyRule, "memory">): string => {
      const known = written.get(point) ?? new Map<string, string>();
      const key = JSON.stringify(rule, (_, value) =>
        value instanceof Map ? [...value] : typeof value === "bigint" ? String(value) : value,
      );
      if (!known.has(key)) {
        written.set(point, known.set(key, `${name}.${inner.length + 1}`));
        inner.push({ memory: known.get(key) as string, ...rule });
      }
      return known.get(key) as string;
    };

    const leave = ({ arc }: Exit): string => {
      const draw = [...(shares.get(arc) ?? [])]
        .sort(([a], [b]) => compare(a.follower, b.follower))
        .map(([next, share]) => ({ probability: odds(share, arc), next: names.get(next) as string }));
      return draw.length === 1 ? draw[0].next : write(undefined, { draw });
    };

    const go = (onward: Onward): string => {
      if (onward) return "sees" in onward ? write(onward, ruleAt(onward)) : leave(onward);
      canEnd = true;
      return end;
    };

    const ruleAt = ({ sees, turn }: Knowledge): Omit<StrategyRule, "memory"> => {
      const seeing = sees.size > 0 && {
        sees: new Map([...sees].map(([sight, onward]) => [sight, go(onward)])),
      };
      if (!turn) return { ...seeing };
      if (!("moves" in turn)) return { ...seeing, turn: leave(turn) };
      const moves = turn.moves
        .filter(({ arc }) => flows[arc].n !== 0n)
        .map((move): Move => ({
          action: move.name,
          probability: odds(flows[move.arc], turn.parent),
          next: go(move.next),
        }));
      return { ...seeing, moves };
    };

    strategy.push({ memory: name, ...ruleAt(stages[state.checkpoint].start) }, ...inner);
  }
  if (canEnd) strategy.push({ memory: end });
  const promises = new Map([...names].map(([state, name]) => [name, toFraction(state.follower)]));
  return { initial: names.get(initial) as string, strategy, promises };
}
