import type { Concept } from "@sse/model";
import { cost, costHeadings, count, table } from "../markdown.js";
import { families, type Recipe } from "../recipes.js";
import type { Section } from "../section.js";

const full = {
  limit: 30,
  leaves: [5000, 50_000, 500_000],
  pure: [1000, 10_000, 100_000],
  huge: 100_000,
};
const tiny = { limit: 2, leaves: [100, 200], pure: [50, 100], huge: 300 };

/** The games on which the solvers do worst. */
export const worst: Section = async (lab, quick) => {
  const { limit, leaves, pure, huge } = quick ? tiny : full;
  const rows: string[][] = [];
  async function series(name: string, recipes: Recipe[], concept?: Concept): Promise<void> {
    for (const recipe of recipes) {
      const findings = await lab.measure(recipe, { limit, concept, vertices: true });
      rows.push([name, count(findings.nodes), ...cost(findings), count(findings.vertices)]);
      if (findings.stopped) return;
    }
  }

  const chains = leaves.map((chain) => ({ chain }));
  const lotteries = pure.map((nodes) => families.chanceDag.recipe(nodes));
  const dag = families.dag.recipe(huge);
  await series("chain", chains);
  await series("DAG with chance, `pure`", lotteries, "pure");
  await series("DAG", [dag]);
  await series("the same, payoffs × 10^400", [{ scaled: dag, exponent: 400 }]);

  const blocks = [
    "### Worst cases",
    "In the chain every leaf is a vertex of every frontier above it. Under `pure`, frontiers are staircases, and chance adds every step of one to every step of another. Payoffs past 10^308 do not fit in a double. Each series ends at the first game that is not solved.",
    table(["Game", "Nodes", ...costHeadings, "Vertices at the root"], rows),
  ];
  return { blocks };
};
