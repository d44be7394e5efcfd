import { agree, tolerance } from "../agreement.js";
import { families, nameAt, type Family } from "../families.js";
import type { Peer } from "../job.js";
import { blank, rounded, solveTime, table } from "../markdown.js";
import { timingOf, type TimingPair, type PairedTimes } from "../plot/chart.js";
import type { Section } from "../section.js";

const secondsEach = 30;

/** Each peer, and its games. Those that take it many seconds get one seed. */
const contests: { name: string; solver: Peer; games: [Family, size: number, seeds: number][] }[] = [
  {
    name: "HiGHS on the tree",
    solver: "tree",
    games: [
      [families.tree, 10_000, 3],
      [families.chanceTree, 10_000, 3],
    ],
  },
  {
    name: "HiGHS by column",
    solver: "columns",
    games: [
      [families.matrix, 100, 3],
      [families.zeroSum, 100, 1],
      [families.oneGuard, 100, 3],
    ],
  },
  {
    name: "DOBSS",
    solver: "secrets",
    games: [
      [families.types, 10, 2],
      [families.types, 20, 1],
    ],
  },
  {
    name: "ERASER",
    solver: "secrets",
    games: [
      [families.targets, 50, 3],
      [families.attackers, 2, 2],
      [families.attackers, 5, 1],
    ],
  },
];

/** The whole range of the peer's time over ours. Where one of them ran out of time, the ratio is only a bound. */
export function rangeOfRatios(pairs: readonly TimingPair[]): string {
  const ratios = pairs
    .filter(({ ours, theirs }) => ours.finished || theirs.finished)
    .map(({ ours, theirs }) => ({
      ratio: theirs.seconds / ours.seconds,
      bound: !theirs.finished ? "over " : ours.finished ? "" : "under ",
    }))
    .sort((a, b) => a.ratio - b.ratio)
    .map(({ ratio, bound }) => `${bound}${rounded(ratio)}`);
  return ratios.length === 0 ? blank : `${[...new Set([ratios[0], ratios.at(-1)])].join(" to ")}×`;
}

/** sse beside the usual programs on HiGHS, on the same games, with their values compared. */
export const peers: Section = async (lab, { sized, limited }) => {
  const limit = limited(secondsEach);
  const rows: PairedTimes["rows"] = [];
  const [summary, details]: string[][][] = [[], []];
  for (const { name: peer, solver, games } of contests) {
    const all: TimingPair[] = [];
    const confirmations: boolean[] = [];
    for (const [family, full, seeds] of games) {
      const name = nameAt(family, sized(full));
      const pairs: TimingPair[] = [];
      for (let seed = 1; seed <= seeds; seed++) {
        // With chance the exact answer can be far longer than any that HiGHS could tell from it.
        const epsilon = family === families.chanceTree ? String(tolerance) : "0";
        const byUs = await lab.solve(family, sized(full), { limit, epsilon, preload: true }, seed);
        const byPeer = await lab.solve(family, sized(full), { limit, solver }, seed);
        const agreed = agree(byUs, byPeer);
        if (agreed === false)
          lab.faults.push(
            `${name}, seed ${seed}: sse finds ${byUs.value}, but ${peer} finds ${byPeer.value}`,
          );
        confirmations.push(agreed === true && byPeer.solve !== undefined);
        const [ours, theirs] = [byUs, byPeer].map((findings) => timingOf(findings, limit));
        if (ours && theirs) pairs.push({ ours, theirs });
        const values = [byUs, byPeer].map(({ value }) => rounded(value, 8));
        details.push([name, String(seed), peer, solveTime(byUs), solveTime(byPeer), ...values]);
      }
      rows.push({ name, remark: `${peer}: ${rangeOfRatios(pairs)}`, pairs });
      all.push(...pairs);
    }
    summary.push([
      peer,
      rangeOfRatios(all),
      `${confirmations.filter(Boolean).length} of ${confirmations.length}`,
    ]);
  }
  return {
    chart: { title: "Time to solve, beside a peer: one line for each seed", rows },
    summary: table(["Peer", "Its time over sse's", "Both finish, and agree"], summary),
    details: table(["Game", "Seed", "Peer", "sse", "Its time", "Our value", "Its value"], details),
  };
};
