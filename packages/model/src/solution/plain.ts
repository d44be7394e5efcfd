import type { Fraction } from "fraction.js";
import { toDouble } from "../numbers/decimal.js";
import type { Concept, Profile } from "./profile.js";

/** A profile made of plain objects and numbers. The fields mean what they do in {@link Profile}. */
export interface PlainSolution {
  concept: Concept;
  value: { leader: number; follower: number };
  tolerance?: number;
  upperBound: number;
  /** `upperBound − value.leader`, taken before rounding: 0 for an exact answer. */
  gap: number;
  initial: string;
  rules: { memory: string; node: string; moves: { action: string; probability: number; next: string }[] }[];
  promises: Record<string, number>;
  /** By leader node: an action, or at a hidden node perhaps the odds of several. */
  punishment: Record<string, string | Record<string, number>>;
}

/**
 * A solution as data for `JSON.stringify`, a plot or a data frame. Each number is the nearest double, so this is not
 * for saving: `writeSolution` keeps every digit.
 */
export function plainSolution(profile: Profile): PlainSolution {
  const { concept, value, tolerance, upperBound, initial, rules, promises, punishment } = profile;
  const lotteries = Array.from(profile.punishmentLotteries ?? [], ([node, odds]) => [node, doubles(odds)]);
  return {
    concept,
    value: { leader: toDouble(value.leader), follower: toDouble(value.follower) },
    ...(tolerance && { tolerance: toDouble(tolerance) }),
    upperBound: toDouble(upperBound),
    gap: toDouble(upperBound.sub(value.leader)),
    initial,
    rules: rules.map(({ memory, node, moves }) => ({
      memory,
      node,
      moves: moves.map(({ action, probability, next }) => ({
        action,
        probability: toDouble(probability),
        next,
      })),
    })),
    promises: doubles(promises),
    punishment: Object.fromEntries([...punishment, ...lotteries]),
  };
}

function doubles(numbers: ReadonlyMap<string, Fraction>): Record<string, number> {
  return Object.fromEntries(Array.from(numbers, ([key, value]) => [key, toDouble(value)]));
}
