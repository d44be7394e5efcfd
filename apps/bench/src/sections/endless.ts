import { cost, costHeadings, count, table } from "../markdown.js";
import type { Section } from "../section.js";

const full = { limit: 60, sizes: [20, 200, 2000], usual: 0.9, discounts: [0.5, 0.99] };
const tiny = { limit: 5, sizes: [3, 6], usual: 0.9, discounts: [0.5] };

/** Random games that never end, by their number of states and by their discount. */
export const endless: Section = async (lab, quick) => {
  const { limit, sizes, usual, discounts } = quick ? tiny : full;
  const recipes = [
    ...sizes.map((states) => ({ states, discount: usual })),
    ...discounts.flatMap((discount) => sizes.slice(0, 2).map((states) => ({ states, discount }))),
  ];
  const rows: string[][] = [];
  for (const recipe of recipes) {
    for (const concept of ["memory", "correlated"] as const) {
      const findings = await lab.measure(recipe, { limit, concept });
      rows.push([count(recipe.states), String(recipe.discount), `\`${concept}\``, ...cost(findings)]);
    }
  }
  const blocks = [
    "### Endless games",
    "In each state the follower moves, then the leader, and a coin picks the next state at random: five nodes in all. Rewards are opposed and at most 20, and ε has its default.",
    table(["States", "Discount", "Concept", ...costHeadings], rows),
  ];
  return { blocks };
};
