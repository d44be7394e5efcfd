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
  { example: "tantrums", parameter: "periods", values: [25, 250, 2500] },
  { example: "regulation", parameter: "periods", values: [200, 2000] },
  { example: "regulation", parameter: "discount", values: [0.9, 0.99, 0.999] },
  { example: "regulation", parameter: "discount", values: [0.9, 0.99, 0.999], concept: "correlated" },
  { example: "insurance", parameter: "steps", values: [2, 20] },
  { example: "dilemma", parameter: "discount", values: [0.9, 0.99] },
  { example: "hidden-patrol", parameter: "discount", values: [0.5, 0.9] },
  { example: "security", parameter: "targets", values: [20, 200] },
  { example: "inspection", parameter: "days", values: [20, 200] },
];

/** Games that pay as they go, never end or hide moves, as they grow. */
export const models: Section = async (lab, quick) => {
  const rows: string[][] = [];
  for (const { example, parameter, values, concept = "memory" } of quick ? series.slice(0, 1) : series) {
    for (const value of quick ? values.slice(0, 1) : values) {
      const recipe = { example, parameters: { [parameter]: value } };
      const findings = await lab.measure(recipe, { limit: 20, concept });
      const sizes = [findings.nodes, findings.rules].map((size) => count(size));
      rows.push([`\`${example}:${parameter}=${value}\``, `\`${concept}\``, ...sizes, ...cost(findings)]);
      if (findings.stopped) break;
    }
  }
  const blocks = [
    "### Rewards, endless games and hidden moves",
    "The other parameters and ε have their defaults. Where `discount` varies, and in `insurance`, the game never ends.",
    table(["Example", "Concept", "Nodes", "Rules", ...costHeadings], rows),
  ];
  return { blocks };
};
