import { type AnyProfile, type Game, shortener, toDouble } from "@sse/model";
import { type ActionOdds, odds, followerResponse } from "@sse/simulate";
import type { TargetTable } from "@sse/tables";
import { Fraction } from "fraction.js";
import type { Key } from "../svg/page.js";
import { element, label, moved } from "../svg/svg.js";
import { count, shorten, widest } from "../svg/text.js";
import { type Drawing, named } from "./grid.js";

/** More targets than this stand in columns, which grow in number until there are `mostColumns`. */
const rowsInColumn = 25;
const mostColumns = 4;

/** In characters: a target's name. In ems: the types that attack it. */
const longest = { name: 40, types: 12 };

const size = 12;
const rowHeight = 19;
const gap = 8;

/** An arrowhead that points left, at the origin. */
const strike = element("path", { d: "M0,0l9,-5v10z", fill: "threat" });

/** A share as a whole percentage, which is 0% or 100% only if it is just that. */
function percent(share: Fraction): string {
  const rounded = Math.round(100 * toDouble(share));
  return share.d === 1n || rounded % 100 > 0 ? `${rounded}%` : rounded === 0 ? "<1%" : ">99%";
}

/** A bar for the coverage of each target, and a mark where each type attacks. */
export function drawCoverage(
  game: Game,
  { targets, types, guards }: TargetTable,
  profile: AnyProfile,
): Drawing {
  const byType =
    types.length > 0
      ? followerResponse(game, profile).types
      : [{ name: "", probability: new Fraction(1), actions: odds(game, profile).actions }];
  const timesOf = (actions: readonly ActionOdds[], name: string): Fraction =>
    actions.find(({ player, action }) => action === name && player !== "chance")?.times ?? new Fraction(0);
  const shortName = shortener(
    targets.map(({ name }) => name),
    longest.name,
  );
  const rows = targets.map(({ name, actions: { guard, attack } }) => {
    const attackers = byType.filter(({ actions }) => timesOf(actions, attack).gt(0)).map((type) => type.name);
    const coverage = byType.reduce(
      (sum, { probability, actions }) => sum.add(timesOf(actions, guard).mul(probability)),
      new Fraction(0),
    );
    return { name, coverage, attackers, mark: shorten(attackers.join(", "), longest.types) };
  });

  const columns = Math.min(Math.ceil(rows.length / rowsInColumn), mostColumns);
  const perColumn = Math.ceil(rows.length / columns);
  const length = columns === 1 ? 240 : columns === 2 ? 160 : 110;
  const parts: string[] = [];
  let x = 0;
  for (let first = 0; first < rows.length; first += perColumn) {
    const own = rows.slice(first, first + perColumn);
    const [names, marks] = [own.map(({ name }) => shortName(name)), own.map(({ mark }) => mark)];
    const start = x + widest(names, size) + gap;
    const end = start + length + widest(["100%"], size) + gap;
    own.forEach(({ name, coverage, attackers, mark }, k) => {
      const y = (k + 0.5) * rowHeight;
      const bar = { x: start, y: y - 6, height: 12 };
      const row = [
        label(names[k], { x: start - gap, y }, size, { "text-anchor": "end" }),
        element("rect", { ...bar, width: length, fill: "faint" }),
        element("rect", { ...bar, width: length * toDouble(coverage), fill: "play" }),
        label(percent(coverage), { x: end, y }, size, {
          "text-anchor": "end",
          fill: coverage.n > 0n ? "ink" : "muted",
        }),
        attackers.length > 0 ? moved({ x: end + gap, y }, [strike]) : "",
        mark && label(mark, { x: end + gap + 14, y }, size, { fill: "threat" }),
      ];
      parts.push(named(row.join(""), mark ? `${name}, attacked by ${attackers.join(", ")}` : name));
    });
    x = end + gap + 14 + widest(marks, size) + 2 * gap;
  }
  const keys: Key[] = [
    {
      sample: element("rect", { x: -10, y: -6, width: 24, height: 12, fill: "play" }),
      text: `how likely the target is to be guarded, with ${count(guards)} ${guards === 1 ? "guard" : "guards"}`,
    },
    {
      sample: moved({ x: 5, y: 0 }, [strike]),
      text: types.length > 0 ? "attacked by these types" : "attacked",
    },
  ];
  return {
    parts,
    width: x - 2 * gap,
    height: perColumn * rowHeight,
    description: "The coverage of each target",
    keys,
    notes: [],
  };
}
