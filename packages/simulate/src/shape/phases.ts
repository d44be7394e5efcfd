import { SseError, type AnyProfile, type Game, type Rule } from "@sse/model";
import { componentSearch } from "../chains/components.js";
import { machineOf } from "../machine/machine.js";

/** Some rules among which play can go round, with those that lead straight into them. Once left, it is left for good. */
export interface Phase {
  /** Nearest to the root first. */
  readonly rules: readonly Rule[];
  /** Whether play that comes here stays for ever. Several final phases are alternatives. */
  readonly isFinal: boolean;
  /** Whether play can go round here. If not, the phase only branches, or runs to the end. */
  readonly repeats: boolean;
  /** The phases that play can move on to, by their index in the list. */
  readonly next: readonly number[];
  /** Whether a rule of this phase leads to a leaf. */
  readonly canEnd: boolean;
}

/**
 * The phases of a machine, each before those that it leads to; none if play never comes back to a rule. Rules from which
 * play can only end form a last phase. Throws an `SseError` coded `invalid-solution` if the rules cannot be played, and
 * `unsupported` for a game with secrets, whose rules name no nodes.
 */
export function phasesOf(game: Game, profile: AnyProfile): Phase[] {
  if (profile.strategy)
    throw new SseError(
      "unsupported",
      "phasesOf does not apply to a solution with secrets; use contractPeriods",
    );
  const machine = machineOf(game, profile);
  const { begin, end, target } = machine;
  const onwardFrom = (rule: number): number[] => Array.from(target.subarray(begin[rule], end[rule]));
  // Phases are found last first. Phase 0 runs to the end, and takes in the leaves.
  const phaseOf = new Int32Array(begin.length);
  const phases = [{ members: [] as number[], isFinal: false, repeats: false }];
  componentSearch(machine, (members, repeats) => {
    for (const rule of members) phaseOf[rule] = phases.length;
    const onward = members.flatMap(onwardFrom).map((rule) => (rule < 0 ? 0 : phaseOf[rule]));
    const first = onward.reduce((a, b) => Math.max(a, b));
    const hasOneWay = onward.every((phase) => phase === first);
    // A rule that can lead elsewhere does not belong to a phase that lasts for ever.
    if (!repeats && (hasOneWay || !phases[first].isFinal)) phaseOf[members[0]] = first;
    else phases.push({ members: [], isFinal: repeats && hasOneWay, repeats });
  })(machine.start);
  if (phases.length === 1) return [];
  for (const rule of machine.reached) phases[phaseOf[rule]].members.push(rule);
  const indexOf = (rule: number): number => phases.length - 1 - phaseOf[rule];
  return phases
    .toReversed()
    .filter(({ members }) => members.length > 0)
    .map(({ members, isFinal, repeats }, index) => {
      const onward = members.flatMap(onwardFrom);
      const next = new Set(onward.filter((rule) => rule >= 0).map(indexOf));
      next.delete(index);
      return {
        rules: members.map((rule) => profile.rules[rule]),
        isFinal,
        repeats,
        next: [...next].sort((a, b) => a - b),
        canEnd: onward.some((rule) => rule < 0),
      };
    });
}
