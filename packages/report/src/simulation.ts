import { formatDecimal, formatShort } from "@sse/model";
import type { Game } from "@sse/model";
import type { Outcomes, Simulation } from "@sse/simulate";
import { Fraction } from "fraction.js";
import { count, grouped, page, sectionsOf, table, wrapEach, type Line, type Section } from "./text/layout.js";
import { heading, namesOf } from "./text/names.js";
import { medium } from "./text/numbers.js";
import { mostLeaves } from "./account/outcomes.js";

function describeEndings(
  game: Game,
  { runs, leaves, endless, faded = 0 }: Simulation,
  exact: Outcomes,
): Line[] {
  const plays = new Map(leaves.map((leaf) => [leaf.node, leaf.count]));
  const sampled = (times = 0): string[] => [grouped(times), formatDecimal(new Fraction(times, runs), 4)];
  const rows = exact.leaves
    .slice(0, mostLeaves)
    .map(({ node, payoff, probability }) => [
      ...sampled(plays.get(node)),
      medium(probability),
      formatShort(payoff.leader),
      formatShort(payoff.follower),
      namesOf(game).node(node),
    ]);
  if (!exact.endless.equals(0))
    rows.push([...sampled(endless + faded), medium(exact.endless), "0", "0", "(play never ends)"]);
  const hidden = exact.leaves.length - mostLeaves;
  return [
    ...table([["plays", "frequency", "exact", "leader", "follower", "leaf"], ...rows]),
    ...(hidden > 0 ? [`  … and ${count(hidden, "less likely leaf", "less likely leaves")}.`] : []),
  ];
}

/** The means and frequencies of many plays, beside the exact ones that `outcomes` gives for the same follower. */
export function reportSimulation(game: Game, simulation: Simulation, exact: Outcomes): string {
  return page(...linesOf(game, simulation, exact));
}

/** The same as data. The first section names the game. */
export function accountOfSimulation(game: Game, simulation: Simulation, exact: Outcomes): Section[] {
  return sectionsOf(...linesOf(game, simulation, exact));
}

function linesOf(game: Game, simulation: Simulation, exact: Outcomes): Line[][] {
  const { runs, mean, redFlags, strayed = 0, cutOff, faded = 0 } = simulation;
  const means = (["leader", "follower"] as const).map((player) => [
    player,
    formatDecimal(mean[player]),
    medium(exact.value[player]),
  ]);
  const notes = [
    redFlags > 0 && `The follower strayed, and was punished, in ${count(redFlags, "play")}.`,
    strayed > redFlags && `The follower left its best response in ${count(strayed, "play")}.`,
    faded > 0 &&
      `Discounting left the rest of ${count(faded, "play")} less than a millionth of its weight, so it was not played.`,
    cutOff > 0 &&
      `The step limit cut off ${count(cutOff, "play")}, with the rest counted as 0 for both players.`,
  ];
  return [
    heading(game),
    [`Payoffs over ${count(runs, "play")}`, ...table([["", "mean", "exact"], ...means])],
    exact.earnings && exact.leaves.length < 2
      ? []
      : ["Outcomes", ...describeEndings(game, simulation, exact)],
    wrapEach(notes),
  ];
}
