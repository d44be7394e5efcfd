import type { Game } from "@sse/model";
import { oddsCsv, reportOdds } from "@sse/report";
import { odds, type Odds } from "@sse/simulate";
import { tableBehind } from "@sse/tables";
import { chooseFormat, type FormatFlags } from "../io/format.js";
import { loadGame, workOn } from "../io/input.js";
import { toJson } from "../io/json.js";
import { prepareOutput } from "../io/output.js";
import { checkSolutionFlags, profileFor } from "../io/profile.js";
import type { SolverFlags } from "../io/solving.js";

type Flags = SolverFlags & FormatFlags<"txt" | "csv" | "json">;

/** In a table of targets each player keeps one row a target: its coverage, or its attack. */
function byTarget(game: Game, all: Odds): Odds {
  const table = tableBehind(game);
  if (table?.shape !== "targets") return all;
  const kept = new Set(table.targets.flatMap(({ actions }) => [actions.guard, actions.attack]));
  return {
    ...all,
    actions: all.actions.filter(({ player, action }) => player === "chance" || kept.has(action)),
  };
}

/** `sse odds` */
export async function run(source: string, solutionSource: string | undefined, flags: Flags): Promise<void> {
  checkSolutionFlags(source, solutionSource, flags);
  const output = prepareOutput(flags.output, [source, solutionSource]);
  const format = chooseFormat(["txt", "csv", "json"], flags, output);
  const game = await loadGame(source, flags);
  const profile = await profileFor(source, game, solutionSource, flags);
  const found = workOn(solutionSource ?? source, "counting", (progress) =>
    byTarget(game, odds(game, profile, progress)),
  );
  if (format === "json") return output.write(toJson(found.actions));
  await output.write(format === "csv" ? oddsCsv(found) : reportOdds(game, found));
}
