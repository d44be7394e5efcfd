import { fromFraction } from "@sse/arithmetic";
import { reportProgress, type Game, type Payoff, type Profile, type ProgressOptions } from "@sse/model";
import { Fraction } from "fraction.js";
import { checkCount, prepare } from "./executor.js";
import type { PlayOptions } from "./run.js";
import { compiledTrial, steppedTrial, type Tally } from "./tally.js";
import { ticker } from "../ticker.js";
import { addWeighted, endless, leafWorth, toPayoff } from "../chains/worth.js";

/** How to play a profile many times. */
export interface SimulateOptions extends PlayOptions, ProgressOptions {
  /** The number of plays: at least 1. */
  readonly runs: number;
}

/** A leaf, and how often play ended there. */
export interface SampledOutcome {
  readonly node: string;
  readonly payoff: Payoff;
  readonly count: number;
  /** `count` over the number of runs. */
  readonly frequency: Fraction;
}

/** What many plays came to. The counts of `leaves`, `endless` and `cutOff` add up to `runs`. */
export interface Simulation {
  readonly runs: number;
  /** The exact means of the sampled payoffs. A play that reached no leaf counts as (0, 0). */
  readonly mean: Payoff;
  /** Those reached: the most frequent first, and equals in the order of the game. */
  readonly leaves: readonly SampledOutcome[];
  /** The plays that would never have ended. With a `follower` of your own they count as cut off instead. */
  readonly endless: number;
  /** The plays stopped at `maxSteps`. */
  readonly cutOff: number;
  /** The plays in which the red flag went up. */
  readonly redFlags: number;
}

const workBetweenReports = 1 << 18;

/** Plays a profile many times. The first play is the one that `play` makes with these options; it throws alike. */
export function simulate(game: Game, profile: Profile, options: SimulateOptions): Simulation {
  const { runs } = options;
  checkCount("runs", runs, 1);
  const executor = prepare(game, profile, options, ticker(options, "preparing"));
  const trial = options.follower ? steppedTrial(executor) : compiledTrial(executor);
  const tally: Tally = { arrivals: new Float64Array(game.size), endless: 0, cutOff: 0, redFlags: 0 };
  for (let done = 0; done < runs;) {
    reportProgress(options, { phase: "simulating", done, total: runs });
    for (let work = 0; work < workBetweenReports && done < runs; done++) work += trial(tally);
  }

  const { arrivals, ...counts } = tally;
  const leaves: SampledOutcome[] = [];
  let mean = endless;
  arrivals.forEach((count, leaf) => {
    if (count === 0) return;
    const frequency = new Fraction(BigInt(count), BigInt(runs));
    const worth = leafWorth(game, leaf);
    mean = addWeighted(mean, fromFraction(frequency), worth);
    leaves.push({ node: game.names.id(leaf), payoff: toPayoff(worth), count, frequency });
  });
  return { runs, mean: toPayoff(mean), leaves: leaves.sort((a, b) => b.count - a.count), ...counts };
}
