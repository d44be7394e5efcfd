import { blank, cost, costHeadings, count, ratio, rounded, table, time } from "../markdown.js";
import { families } from "../recipes.js";
import { plotted, type Point, type Section } from "../section.js";

const full = { limit: 90, sizes: [10_000, 100_000, 1_000_000], plays: 1_000_000 };
const tiny = { limit: 3, sizes: [100, 1000], plays: 10_000 };

/** Every family at growing sizes: the library, the whole command, the verifier and the executor. */
export const scale: Section = async (lab, quick) => {
  const { limit, sizes, plays } = quick ? tiny : full;
  const solving: string[][] = [];
  const checking: string[][] = [];
  const points: Point[] = [];
  for (const { name, recipe } of Object.values(families)) {
    for (const nodes of sizes) {
      const game = recipe(nodes);
      const findings = await lab.measure(game, { limit, plays });
      const { read, solve, verify, playsPerSecond, stopped } = findings;
      const label = [name, count(nodes)];
      points.push(...plotted({ solver: "sse", family: name, nodes }, findings, limit));
      if (solve === undefined) {
        solving.push([...label, time(read), ...cost(findings), blank, blank, blank]);
        break;
      }
      const command = await lab.time(game, "sse", limit);
      const parse = await lab.time(game, "parse", limit);
      solving.push([
        ...label,
        time(read),
        ...cost(findings),
        time(command),
        time(parse),
        ratio(command, parse),
      ]);
      const rate = verify && !playsPerSecond && stopped ? stopped : rounded(playsPerSecond);
      checking.push([...label, time(solve), time(verify ?? stopped), ratio(verify, solve), rate]);
    }
  }
  const blocks = [
    "### Growing games",
    `Reading and solving are first calls in a fresh process, with ${limit} s for each; a family ends at the first size that is not solved. Peak memory is that whole process's, Node included. The gap is the certified one, at the default ε. The last three columns set the whole \`sse solve FILE --json\` process against one that only runs \`JSON.parse\` on the same file, each at the fastest of its runs.`,
    table(["Game", "Nodes", "Read", ...costHeadings, "`sse solve`", "`JSON.parse`", "Ratio"], solving),
    "### Verifying and playing",
    `The first call of \`verify\` on each solution above, and the rate of \`simulate\` over ${count(plays)} plays, its preparation included.`,
    table(["Game", "Nodes", "Solve", "Verify", "Verify / solve", "Plays a second"], checking),
  ];
  return { blocks, points };
};
