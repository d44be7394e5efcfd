import { agree } from "../agreement.js";
import { blank, cost, costHeadings, count, ratio, table, time } from "../markdown.js";
import type { Section } from "../section.js";

const full = { limit: 60, sizes: [20, 100, 200] };
const tiny = { limit: 5, sizes: [3, 10] };

/** One simultaneous move, beside a HiGHS program for each column. */
export const matrices: Section = async (lab, quick) => {
  const { limit, sizes } = quick ? tiny : full;
  const rows: string[][] = [];
  for (const matrix of ["random", "security"] as const) {
    for (const size of sizes) {
      const ours = await lab.measure({ matrix, size }, { limit });
      const theirs = await lab.measure({ matrix, size }, { limit, solver: "columns" });
      const agreed = agree(ours, theirs);
      if (agreed === false)
        lab.faults.push(`${matrix} ${size}: sse finds ${ours.value}, but HiGHS finds ${theirs.value}`);
      rows.push([
        matrix,
        `${count(size)} × ${count(size)}`,
        ...cost(ours),
        time(theirs.solve ?? theirs.stopped),
        ratio(theirs.solve, ours.solve),
        agreed === undefined ? blank : agreed ? "yes" : "NO",
      ]);
    }
  }
  const blocks = [
    "### Matrices",
    "One simultaneous move: with independent payoffs, or with a guard who covers one of the targets. HiGHS (WebAssembly, in doubles) solves a linear program for each column. Both times are first calls, and the ratio is HiGHS's over sse's.",
    table(["Matrix", "Size", ...costHeadings, "HiGHS", "Ratio", "Agree"], rows),
  ];
  return { blocks };
};
