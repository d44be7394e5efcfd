import { compare, fromFraction } from "@sse/arithmetic";
import { Kind, quote, type Profile } from "@sse/model";
import type { Machine } from "../machine/machine.js";
import { spell, type Problems } from "../machine/problems.js";
import { faultRule } from "../machine/rules.js";
import type { Worth } from "../chains/worth.js";

/** Notes each rule that draws in a way which the profile's concept does not allow. */
export function checkConcept({ game, profile, node, begin, end }: Machine, problems: Problems): void {
  const { concept, rules } = profile;
  if (concept === "correlated") return;
  for (let index = 0; index < rules.length; index++) {
    const count = end[index] - begin[index];
    if (count === 1) continue;
    const rule = rules[index];
    const kind = game.arrays.kind[node[index]];
    const refuse = (cause: string, needed: string): void =>
      faultRule(problems, rule, `${cause}, which needs the concept "${needed}", not "${concept}"`);
    const seen = new Set<string>();
    const repeated = rule.moves.find(({ action }) => seen.size === seen.add(action).size);
    if (kind === Kind.follower) refuse(`the recommendation is drawn from ${count} moves`, "correlated");
    else if (repeated) refuse(`more than one move plays ${quote(repeated.action)}`, "correlated");
    else if (kind === Kind.leader && concept === "pure")
      refuse(`the leader mixes ${count} actions`, "memory");
  }
}

/** Notes where the profile's figures disagree with the machine's true value. */
export function checkValue(profile: Profile, value: Worth, problems: Problems): void {
  for (const player of ["leader", "follower"] as const) {
    const claimed = fromFraction(profile.value[player]);
    if (compare(claimed, value[player]) === 0) continue;
    problems.add(
      `the ${player}'s value is given as ${spell(claimed)}, but the rules yield ${spell(value[player])}`,
    );
  }
  const bound = fromFraction(profile.upperBound);
  if (compare(bound, value.leader) < 0) {
    problems.add(
      `the upper bound ${spell(bound)} is below the ${spell(value.leader)} that the rules give the leader`,
    );
  }
}
