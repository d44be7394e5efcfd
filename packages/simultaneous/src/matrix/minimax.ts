import { negate, zero, type Rational, type Tick } from "@sse/arithmetic";
import { oddsOf, withinRows, type Lottery } from "../column/lottery.js";
import type { Columns } from "./bimatrix.js";
import { cellsPerWork } from "../tuning.js";
import { maximinProgram } from "./programs.js";
import { Search } from "./search.js";

/** The odds by row that hold the best of these columns lowest, and what that column then pays. Both are exact. */
export function minimaxOdds(payoffs: Columns, tick: Tick): { odds: Rational[]; value: Rational } {
  const noTies = payoffs[0].map(() => zero);
  const losses = payoffs.map((column) => column.map(negate));
  const program = maximinProgram(losses, noTies);
  const search = new Search(program);
  for (const steps = search.run(); !steps.next().done;) tick((payoffs.length * noTies.length) / cellsPerWork);
  const lottery = withinRows(search.best?.lottery as Lottery, noTies.length);
  const odds = [...noTies];
  oddsOf(lottery).forEach((each, at) => (odds[lottery.rows[at]] = each));
  return { odds, value: negate(program.leaderValue(search.ceiling)) };
}
