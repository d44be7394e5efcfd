import { concepts as allConcepts } from "@sse/model";
import { cost, costHeadings, count, rounded, table } from "../markdown.js";
import { families } from "../recipes.js";
import type { Section } from "../section.js";

const full = { limit: 10, nodes: 100_000 };
const tiny = { limit: 2, nodes: 300 };

/** The three concepts side by side, on a game without chance and on one with it. */
export const concepts: Section = async (lab, quick) => {
  const { limit, nodes } = quick ? tiny : full;
  const rows: string[][] = [];
  for (const { name, recipe } of [families.dag, families.chanceTree]) {
    for (const concept of allConcepts) {
      const findings = await lab.measure(recipe(nodes), { limit, concept });
      rows.push([name, count(nodes), `\`${concept}\``, ...cost(findings), rounded(findings.value, 7)]);
    }
  }
  return {
    blocks: ["### The three concepts", table(["Game", "Nodes", "Concept", ...costHeadings, "Value"], rows)],
  };
};
