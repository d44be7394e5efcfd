import type { Game, Profile, Rule } from "@sse/model";
import { componentSearch } from "../chains/components.js";
import { compile } from "../machine/machine.js";
import { orThrow } from "../machine/problems.js";

/** Some rules among which play can go round, with those that lead straight into them. Once left, it is left for good. */
export interface Phase {
  /** Nearest to the root first. */
  readonly rules: readonly Rule[];
  /** Whether play that comes here stays for ever. */
  readonly isFinal: boolean;
}

/**
 * The phases of a machine, each before those that it leads to; none if play never comes back to a rule. Rules from which
 * play can only end form a last phase. Throws an `SseError` coded `invalid-solution` if the rules cannot be played.
 */
export function phasesOf(game: Game, profile: Profile): Phase[] {
  const machine = orThrow((problems) => compile(game, profile, problems));
  const { begin, end, target } = machine;
  // Phases are found last first, and numbered from 1.
  const phaseOf = new Int32Array(begin.length);
  const phases = [{ rules: [] as Rule[], isFinal: false }];
  componentSearch(machine, (members, cyclic) => {
    const onward = members.flatMap((rule) => Array.from(target.subarray(begin[rule], end[rule])));
    const next = onward.reduce((first, rule) => Math.max(first, rule < 0 ? 0 : phaseOf[rule]), 0);
    for (const rule of members) phaseOf[rule] = cyclic ? phases.length : next;
    if (cyclic) phases.push({ rules: [], isFinal: onward.every((rule) => phaseOf[rule] === phases.length) });
  })(machine.start);
  for (const rule of machine.reached) phases[phaseOf[rule]].rules.push(profile.rules[rule]);
  return phases.length === 1 ? [] : phases.reverse().filter(({ rules }) => rules.length > 0);
}
