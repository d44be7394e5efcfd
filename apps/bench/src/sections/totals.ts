import { cost, costHeadings, count, rounded, table } from "../markdown.js";
import type { Recipe } from "../recipes.js";
import type { Section } from "../section.js";

const full = { limit: 20, asTotals: [10, 25, 100], asRewards: [10, 25, 100, 1000, 10_000] };
const tiny = { limit: 3, asTotals: [4], asRewards: [4, 8] };

/** One repeated game, stated with rewards and with the totals so far in its state. */
export const totals: Section = async (lab, quick) => {
  const { limit, asTotals, asRewards } = quick ? tiny : full;
  const rows: string[][] = [];
  for (const stages of asRewards) {
    const forms: [string, Recipe][] = [["rewards", { example: "tantrums", parameters: { periods: stages } }]];
    if (asTotals.includes(stages))
      forms.push(["totals", { example: "tantrum", parameters: { n: stages, q: "3/2" } }]);
    for (const [form, recipe] of forms) {
      const findings = await lab.measure(recipe, { limit });
      rows.push([count(stages), form, count(findings.nodes), ...cost(findings), rounded(findings.value, 7)]);
    }
  }
  const blocks = [
    "### Rewards against totals in the state",
    "The same game, `tantrums` and `tantrum` with a cost of 3/2, at the default ε. Payoffs at the leaves need a node for every pair of totals.",
    table(["Stages", "Payoffs as", "Nodes", ...costHeadings, "Value"], rows),
  ];
  return { blocks };
};
