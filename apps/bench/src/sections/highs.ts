import { agree, tolerance } from "../agreement.js";
import { outOfTime, type Findings } from "../job.js";
import type { Lab } from "../lab.js";
import { blank, count, ratio, rounded, table, time } from "../markdown.js";
import { families, type Recipe } from "../recipes.js";
import { plotted, type Point, type Section } from "../section.js";
import { tooLongToRepeat } from "../timing.js";

const full = {
  limit: 20,
  sizes: [1000, 10_000, 30_000, 100_000, 300_000, 1_000_000],
  sizeWithSeeds: 10_000,
  seeds: [1, 2, 3],
  stages: [4, 6, 8, 10, 12],
};
const tiny = { limit: 2, sizes: [100, 300], sizeWithSeeds: 100, seeds: [1, 2], stages: [3, 5] };

/** Far past what can be unfolded. */
const manyStages = 25;

const headings = ["HiGHS", "sse", "Ratio", "HiGHS, warm", "sse, warm", "Ratio, warm", "Value", "Agree"];

interface Duel {
  readonly ours: Findings;
  readonly theirs: Findings;
  readonly cells: string[];
}

async function duel(lab: Lab, recipe: Recipe, limit: number): Promise<Duel> {
  const ours = await lab.measure(recipe, { limit, warm: true, epsilon: String(tolerance) });
  const theirs = await lab.measure(recipe, { limit, warm: true, solver: "highs" });
  const agreed = agree(ours, theirs);
  if (agreed === false) {
    lab.faults.push(`${JSON.stringify(recipe)}: sse finds ${ours.value}, but HiGHS finds ${theirs.value}`);
  }
  const confirmed = agreed && theirs.solve !== undefined ? "yes" : blank;
  const outlasted =
    ours.solve !== undefined && theirs.solve === undefined && theirs.stopped === outOfTime(limit);
  const cells = [
    time(theirs.solve ?? theirs.stopped),
    time(ours.solve ?? ours.stopped),
    outlasted ? `over ${ratio(limit, ours.solve)}` : ratio(theirs.solve, ours.solve),
    time(theirs.warm),
    time(ours.warm),
    ratio(theirs.warm, ours.warm),
    rounded(ours.value, 7),
    agreed === false ? "NO" : confirmed,
  ];
  return { ours, theirs, cells };
}

/** HiGHS beside `solve`, on games that grow until HiGHS stops finishing. */
export const highs: Section = async (lab, quick) => {
  const { limit, sizes, sizeWithSeeds, seeds, stages } = quick ? tiny : full;
  const trees: string[][] = [];
  const points: Point[] = [];
  for (const { name, recipe } of [families.tree, families.chanceTree]) {
    for (const nodes of sizes) {
      let finished = false;
      for (const seed of nodes === sizeWithSeeds ? seeds : [1]) {
        const { theirs, cells } = await duel(lab, recipe(nodes, seed), limit);
        trees.push([name, count(nodes), count(seed), ...cells]);
        if (seed === 1) points.push(...plotted({ solver: "HiGHS", family: name, nodes }, theirs, limit));
        finished ||= theirs.solve !== undefined;
      }
      if (!finished) break;
    }
  }

  const tantrums: string[][] = [];
  async function tantrum(n: number): Promise<boolean> {
    const { ours, theirs, cells } = await duel(
      lab,
      { example: "tantrum", parameters: { n, q: "3/2" } },
      limit,
    );
    tantrums.push([count(n), count(ours.nodes), count(theirs.unfolded), ...cells]);
    return theirs.solve !== undefined;
  }
  for (const n of stages) if (!(await tantrum(n))) break;
  if (!quick) await tantrum(manyStages);

  const blocks = [
    "### Beside HiGHS",
    `HiGHS solves the mixed-integer program on the unfolded tree, to a gap of 0. It is the WebAssembly build, on one thread; a native build may be faster. sse is exact without chance, and with chance is held to ε = ${tolerance}. The values must agree to one part in ${count(1 / tolerance)}.`,
    `Each solver has a fresh process and ${limit} s. The clock runs from a game in memory to the answer, so it leaves out starting Node, loading the solver and reading the file, and takes in building HiGHS's program. The first three figures are for the first call, JIT warm-up included. "Warm" is the fastest of that call and those repeated for ${time(limit / 20)} after it; a call of over ${tooLongToRepeat} s is not repeated.`,
    table(["Game", "Nodes", "Seed", ...headings], trees),
    "Tantrum (q = 3/2) is a small DAG whose unfolding triples with each stage. An unfolding of over two million nodes is refused before it reaches HiGHS.",
    table(["Stages", "Nodes", "Unfolded", ...headings], tantrums),
  ];
  return { blocks, points };
};
