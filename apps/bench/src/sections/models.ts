import type { Concept } from "@sse/model";
import { cost, costHeadings, count, table } from "../markdown.js";
import type { Section } from "../section.js";

/** An example, with the values of one parameter to measure it at. */
interface Series {
  readonly example: string;
  readonly parameter: string;
  readonly values: readonly number[];
  readonly concept?: Concept;
}

const series: readonly Series[] = [
  { example: "chain-store", parameter: "periods", values: [200, 2000] },
  { example: "regulation", parameter: "periods", values: [200, 2000] },
  { example: "regulation", parameter: "discount", values: [0.9, 0.99, 0.999] },
  { example: "regulation", parameter: "discount", values: [0.9, 0.99, 0.999], concept: "correlated" },
  { example: "insurance", parameter: "steps", values: [10, 100] },
  { example: "dilemma", parameter: "discount", values: [0.9, 0.99] },
  { example: "hidden-patrol", parameter: "discount", values: [0.5, 0.9] },
  { example: "inspection", parameter: "days", values: [50, 500] },
];

/** Games that pay as they go, never end or hide moves, as they grow. */
export const models: Section = async (lab, quick) => {
  const rows: string[][] = [];
  for (const { example, parameter, values, concept = "memory" } of quick ? series.slice(0, 1) : series) {
    for (const value of quick ? values.slice(0, 1) : values) {
      const recipe = { example, parameters: { [parameter]: value } };
      const findings = await lab.measure(recipe, { limit: 20, concept });
      rows.push([
        `\`${example}:${parameter}=${value}\``,
        `\`${concept}\``,
        count(findings.nodes),
        ...cost(findings),
      ]);
      if (findings.stopped) break;
    }
  }
  const blocks = [
    "### The examples",
    "The other parameters and ε have their defaults. Where `discount` varies, and in `insurance`, the game never ends.",
    table(["Example", "Concept", "Nodes", ...costHeadings], rows),
  ];
  return { blocks };
};
