import { writeEfg, writeGame } from "@sse/model";
import type { Game } from "@sse/model";
import { chooseFormat } from "../io/format.js";
import type { FormatFlags } from "../io/format.js";
import { loadGame, workOn } from "../io/input.js";
import type { GameFlags } from "../io/input.js";
import { prepareOutput } from "../io/output.js";

type Format = "json" | "efg";

/** Checks the output, then loads the game that `source` names and writes it there. */
export async function saveGame(
  source: string,
  flags: FormatFlags<Format>,
  load: () => Promise<Game>,
): Promise<void> {
  const output = prepareOutput(flags.output, [source]);
  const format = chooseFormat<Format>(["json", "efg"], flags, output);
  const game = await load();
  const text = workOn(source, "writing", ({ onWarning }) =>
    format === "efg" ? writeEfg(game, { onWarning }) : writeGame(game),
  );
  await output.write(text);
}

/** `sse convert` */
export function run(source: string, flags: GameFlags & FormatFlags<Format>): Promise<void> {
  return saveGame(source, flags, () => loadGame(source, flags));
}
