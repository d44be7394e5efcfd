import { writeGame } from "@sse/model";
import type { Game, Profile } from "@sse/model";
import { fullComparisonOf, type FullComparison } from "@sse/solve";
import { gameIn, loadGame, loadGameFile } from "../io/input.js";
import { toJson } from "../io/json.js";
import { makerOf } from "../io/makers.js";
import { print } from "../io/print.js";
import { awaitWorkOn, type SolverFlags } from "../io/solving.js";
import { solvePart } from "../threads/compare-job.js";
import { Comparers } from "../threads/comparers.js";
import { unpackRows } from "../threads/packed.js";

/** A smaller game is mostly solved before another thread has warmed up. */
const leastShared = { nodes: 1000, bytes: 100_000 };

type Values = Pick<Profile, "value" | "upperBound">;

function valuesOf({ value, upperBound }: Values): Values {
  return { value, upperBound };
}

/** Other threads start on a large game as soon as they can, which for a file is before it has been parsed. */
async function loadShared(source: string, flags: SolverFlags, comparers: Comparers): Promise<Game> {
  const { leader, simplify, timeLimit } = flags;
  const options = { epsilon: flags.epsilon?.toFraction(), timeLimit };
  if (await makerOf(source)) {
    const game = await loadGame(source, flags);
    if (game.size >= leastShared.nodes) comparers.start({ ...options, file: writeGame(game), reading: {} });
    return game;
  }
  const file = await loadGameFile(source);
  if (file.length >= leastShared.bytes) comparers.start({ ...options, file, reading: { leader, simplify } });
  return gameIn(source, file, flags);
}

/** `sse compare` */
export async function run(source: string, flags: SolverFlags & { json?: true }): Promise<void> {
  const { epsilon, timeLimit } = flags;
  const comparers = new Comparers();
  try {
    const game = await loadShared(source, flags, comparers);
    const comparison = await awaitWorkOn(source, async (options) => {
      const parts = await comparers.finish((concept) =>
        solvePart(game, concept, { ...options, epsilon, timeLimit }),
      );
      for (const warning of parts.flatMap(({ warnings }) => warnings)) options.onWarning?.(warning);
      return fullComparisonOf(
        game,
        parts.map(({ rows }) => unpackRows(rows)),
      );
    });
    await print(
      flags.json ? jsonOf(comparison) : (await import("@sse/report")).reportComparison(game, comparison),
    );
  } finally {
    comparers.stop();
  }
}

/** `noCommitment`, `gains` and `failures` leave out the newer rows, since scripts count on what they hold. */
function jsonOf(comparison: FullComparison<Values>): string {
  const { noCommitment, baseline, pure, memoryless, memory, correlated, gains, allGains, failures, missing } =
    comparison;
  const reasons = Object.entries(failures).map(([concept, { message }]) => [concept, message]);
  return toJson({
    noCommitment: noCommitment && { value: noCommitment },
    baseline,
    pure: pure && valuesOf(pure),
    memoryless: memoryless && valuesOf(memoryless),
    memory: memory && valuesOf(memory),
    correlated: correlated && valuesOf(correlated),
    gains,
    allGains,
    ...(reasons.length > 0 && { failures: Object.fromEntries(reasons) }),
    missing,
  });
}
