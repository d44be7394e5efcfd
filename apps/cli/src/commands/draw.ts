import {
  drawDot,
  drawFrontier,
  drawGame,
  drawMachine,
  drawPromises,
  canDrawTable,
  drawTable,
} from "@sse/draw";
import type { GamePictureOptions } from "@sse/draw";
import type { Answer, Game } from "@sse/model";
import { tableBehind } from "@sse/tables";
import { Failure, blaming } from "../failure.js";
import { chooseFormat } from "../io/format.js";
import type { FormatFlags } from "../io/format.js";
import { loadGame, workOn } from "../io/input.js";
import { prepareOutput } from "../io/output.js";
import { solveGame, type SolverFlags } from "../io/solving.js";

type Format = "svg" | "dot" | "csv";

interface Flags
  extends SolverFlags, FormatFlags<Format>, Pick<GamePictureOptions, "maxNodes" | "around" | "direction"> {
  readonly frontier?: string | true;
  readonly promises?: string | true;
  readonly machine?: true;
  readonly plain?: true;
}

/** What can be drawn, and in which formats. */
const formatsOf: Record<"game" | "frontier" | "machine" | "promises", readonly Format[]> = {
  game: ["svg", "dot"],
  frontier: ["svg", "csv"],
  machine: ["svg"],
  promises: ["svg"],
};

/** The node that a flag names, if any, checked before the game is solved. */
function namedNode(game: Game, flags: Flags): string | undefined {
  for (const name of ["frontier", "promises", "around"] as const) {
    const node = flags[name];
    if (typeof node !== "string") continue;
    blaming(`--${name}`, () => game.indexOf(node));
    return node;
  }
  return undefined;
}

async function solveUnlessPlain(source: string, game: Game, flags: Flags): Promise<Answer | undefined> {
  try {
    return flags.plain ? undefined : await solveGame(source, game, flags);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    throw new Failure([...error.lines, "to draw the game without solving it, add --plain"]);
  }
}

/** `sse draw` */
export async function run(source: string, flags: Flags): Promise<void> {
  const { maxNodes, around, direction } = flags;
  const subject =
    (["frontier", "machine", "promises"] as const).find((name) => flags[name] !== undefined) ?? "game";
  const output = prepareOutput(flags.output, [source]);
  const format = chooseFormat<Format>(["svg", "dot", "csv"], flags, output);
  if (!formatsOf[subject].includes(format)) {
    const names = formatsOf[subject].join(" or ").toUpperCase();
    const endings = formatsOf[subject].join(" or .");
    throw new Failure(
      `${subject === "game" ? "a game" : `--${subject}`} is drawn only as ${names}; name a .${endings} file`,
    );
  }
  const game = await loadGame(source, flags);
  const node = namedNode(game, flags);
  const write = (draw: () => string): Promise<void> => output.write(workOn(source, "drawing", draw));

  if (subject === "game") {
    const solution = await solveUnlessPlain(source, game, flags);
    const asksForGraph = format === "dot" || (maxNodes ?? around ?? direction) !== undefined;
    if (!asksForGraph && tableBehind(game) && canDrawTable(game))
      return write(() => drawTable(game, { solution }));
    const draw = format === "dot" ? drawDot : drawGame;
    return write(() => draw(game, { solution, maxNodes, around, direction }));
  }
  const answer = await solveGame(source, game, flags);
  if (subject === "machine") return write(() => drawMachine(game, answer, { maxNodes, direction }));
  if (subject === "promises") return write(() => drawPromises(game, answer, { node }));
  if (format === "csv") {
    const { frontierCsv } = await import("@sse/report");
    return write(() => frontierCsv(game, answer, { node }));
  }
  const hasBackdrop = answer.concept === "memory" && answer.frontier !== undefined;
  const correlated = hasBackdrop
    ? await solveGame(source, game, { ...flags, concept: "correlated" })
    : undefined;
  await write(() => drawFrontier(game, answer, { node, correlated }));
}
