import { type Game, SseError } from "@sse/model";
import { tableBehind } from "@sse/tables";
import type { GamePictureOptions } from "../options.js";
import { compose, valueLine } from "../svg/page.js";
import { bounded } from "../svg/text.js";
import { drawCoverage } from "./coverage.js";
import { drawMatrices, openingMatrices } from "./matrices.js";
import { drawStakes } from "./stakes.js";

/** What {@link drawTable} takes. */
export type TablePictureOptions = Pick<GamePictureOptions, "solution" | "title" | "legend">;

const leastWidth = 400;

/** Whether {@link drawTable} can draw a game: it is a table of targets, or it opens with a hidden move, perhaps after the draw of a type. */
export function canDrawTable(game: Game): boolean {
  return tableBehind(game)?.shape === "targets" || openingMatrices(game).length > 0;
}

/**
 * A game as a table, in SVG: a matrix with the odds of a solution, or bars for the coverage of targets. Without a solution
 * it shows the payoffs alone. Throws unless {@link canDrawTable}.
 */
export function drawTable(game: Game, options: TablePictureOptions = {}): string {
  if (!canDrawTable(game))
    throw new SseError(
      "invalid-argument",
      "this game has no targets and does not open with a matrix; draw it as a graph",
    );
  const { solution } = options;
  const table = tableBehind(game);
  const drawing =
    table?.shape !== "targets"
      ? drawMatrices(game, solution)
      : solution
        ? drawCoverage(game, table, solution)
        : drawStakes(table);
  const { title } = game.info;
  return compose(
    { ...drawing, title: title && bounded(title), subtitle: solution && valueLine(solution) },
    options,
    leastWidth,
  );
}
