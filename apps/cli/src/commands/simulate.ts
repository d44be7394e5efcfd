import { quote } from "@sse/model";
import type { AnyProfile, Game, ProgressOptions } from "@sse/model";
import type * as Reports from "@sse/report";
import { outcomes, play, simulate } from "@sse/simulate";
import type { PlayOptions } from "@sse/simulate";
import { Failure, tell } from "../failure.js";
import { loadGame, workOn } from "../io/input.js";
import { toJson } from "../io/json.js";
import { print } from "../io/print.js";
import { checkSolutionFlags, profileFor } from "../io/profile.js";
import type { SolverFlags } from "../io/solving.js";

interface Flags extends SolverFlags {
  readonly runs?: number;
  readonly seed: number;
  readonly deviate?: string;
  readonly maxSteps?: number;
  readonly json?: true;
}

/** Ids and action names may hold `=` themselves, so the game decides where to split. */
function readDeviation(game: Game, text: string): NonNullable<PlayOptions["deviate"]> {
  const splits = [...text.matchAll(/=/g)].map(({ index }) => ({
    node: text.slice(0, index),
    action: text.slice(index + 1),
  }));
  if (splits.length === 0) throw new Failure(`--deviate: ${quote(text)} has no "="; write NODE=ACTION`);
  let cause = `the game has no node ${quote(splits[0].node)}; name a node at which the follower moves`;
  for (const split of splits.filter(({ node }) => game.has(node))) {
    const named = game.node(split.node);
    const node = "payoff" in named || !named.hidden ? named : game.node(named.actions[0].to);
    if ("payoff" in node || node.player !== "follower") {
      cause = `the follower does not move at ${quote(node.id)}; name a node at which it does`;
      continue;
    }
    const names = node.actions.map(({ name }) => name);
    if (names.includes(split.action)) return split;
    const choices = names.slice(0, 10).map(quote).join(", ") + (names.length > 10 ? ", …" : "");
    cause = `${quote(node.id)} has no action ${quote(split.action)}; choose from ${choices}`;
  }
  throw new Failure(`--deviate: ${cause}`);
}

interface Played {
  /** What `--json` prints. */
  readonly result: object;
  readonly strayed: boolean;
  readonly words: (report: typeof Reports) => string;
}

function playOut(
  game: Game,
  profile: AnyProfile,
  runs: number | undefined,
  options: PlayOptions & ProgressOptions,
): Played {
  if (runs === undefined) {
    const run = play(game, profile, options);
    const steps = run.finish();
    const trace = { steps, ending: run.ending, node: run.node, payoff: run.payoff };
    return {
      result: trace,
      strayed: steps.some(({ strayed }) => strayed),
      words: (report) => report.reportTrace(game, profile, trace),
    };
  }
  const sample = simulate(game, profile, { ...options, runs });
  const exact = outcomes(game, profile, options);
  return {
    result: { ...sample, exact },
    strayed: (sample.strayed ?? sample.redFlags) > 0,
    words: (report) => report.reportSimulation(game, sample, exact),
  };
}

/** `sse simulate` */
export async function run(source: string, solutionSource: string | undefined, flags: Flags): Promise<void> {
  checkSolutionFlags(source, solutionSource, flags);
  const game = await loadGame(source, flags);
  const deviate = flags.deviate === undefined ? undefined : readDeviation(game, flags.deviate);
  const profile = await profileFor(source, game, solutionSource, flags);
  const { runs, seed, maxSteps } = flags;
  const { result, strayed, words } = workOn(solutionSource ?? source, "playing", (progress) =>
    playOut(game, profile, runs, { seed, maxSteps, deviate, ...progress }),
  );
  if (deviate && !strayed) {
    const causes = `play did not reach ${quote(deviate.node)}, or ${quote(deviate.action)} was the recommendation`;
    tell(`warning: the follower never strayed: ${causes}`);
  }
  await print(flags.json ? toJson({ seed, ...result }) : words(await import("@sse/report")));
}
