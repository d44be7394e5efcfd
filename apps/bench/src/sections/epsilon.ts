import { cost, costHeadings, count, rounded, table } from "../markdown.js";
import { families } from "../recipes.js";
import type { Section } from "../section.js";

const full = {
  limit: 10,
  tree: 100_000,
  dag: 10_000,
  epsilons: ["1", "0.1", "0.01", "0.001", "0.0001", "0"],
};
const tiny = { limit: 2, tree: 1000, dag: 300, epsilons: ["1", "0.01", "0"] };

/** How time, memory and the certified gap move with ε. */
export const epsilon: Section = async (lab, quick) => {
  const { limit, tree, dag, epsilons } = quick ? tiny : full;
  const games = [
    { family: families.chanceTree, nodes: tree },
    { family: families.chanceDag, nodes: dag },
  ];
  const rows: string[][] = [];
  for (const { family, nodes } of games) {
    for (const epsilon of epsilons) {
      const findings = await lab.measure(family.recipe(nodes), { limit, epsilon });
      rows.push([family.name, count(nodes), epsilon, ...cost(findings), rounded(findings.value, 7)]);
      if (findings.stopped) break;
    }
  }
  const blocks = [
    "### The price of a smaller ε",
    "Payoffs lie between 0 and 100, so the default ε is about 0.1. Each game ends at the first ε that is not met.",
    table(["Game", "Nodes", "ε", ...costHeadings, "Value"], rows),
  ];
  return { blocks };
};
