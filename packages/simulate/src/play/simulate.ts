import { reportProgress, type Game, type Payoff, type AnyProfile, type ProgressOptions } from "@sse/model";
import { Fraction } from "fraction.js";
import { checkCount, prepare } from "./executor.js";
import type { PlayOptions } from "./run.js";
import { compiledTrial, payingTrial, steppedTrial, type Tally } from "./tally.js";
import { ticker } from "../ticker.js";
import { hasDiscounts } from "../chains/ledger.js";
import { toPayoff } from "../chains/worth.js";
import { SampleTotals } from "./sample-totals.js";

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

/** What many plays came to. The counts of `leaves`, `endless`, `faded` and `cutOff` add up to `runs`. */
export interface Simulation {
  readonly runs: number;
  /** The means of the sampled totals. They are exact, unless the game has discounts, which are multiplied in doubles. */
  readonly mean: Payoff;
  /** Those reached: the most frequent first, and equals in the order of the game. */
  readonly leaves: readonly SampledOutcome[];
  /** The plays that would never have ended. With a `follower` of your own they count as cut off instead. */
  readonly endless: number;
  /** Only in a game with discounts: the plays stopped once the rest weighed less than a millionth for both players. */
  readonly faded?: number;
  /** The plays stopped at `maxSteps`. */
  readonly cutOff: number;
  /** The plays in which the red flag went up. */
  readonly redFlags: number;
  /** Only where there is no red flag, with secrets or without memory: the plays in which the follower strayed. */
  readonly strayed?: number;
}

const workBetweenReports = 1 << 18;

/** Plays a profile many times. The first play is the one that `play` makes with these options; it throws alike. */
export function simulate(game: Game, profile: AnyProfile, options: SimulateOptions): Simulation {
  const { runs } = options;
  checkCount("runs", runs, 1);
  const executor = prepare(game, profile, options, ticker(options, "preparing"));
  const trial = options.follower
    ? steppedTrial(executor)
    : (executor.ledger.hasEffects || profile.strategy ? payingTrial : compiledTrial)(executor);
  const totals = new SampleTotals(game);
  const tally: Tally = {
    arrivals: new Float64Array(game.size),
    totals,
    endless: 0,
    faded: 0,
    cutOff: 0,
    strayed: 0,
  };
  for (let done = 0; done < runs;) {
    reportProgress(options, { phase: "simulating", done, total: runs });
    for (let work = 0; work < workBetweenReports && done < runs; done++) work += trial(tally);
  }

  const { arrivals, endless, faded, cutOff, strayed } = tally;
  const reached: number[] = [];
  for (let node = 0; node < game.size; node++) if (arrivals[node] > 0) reached.push(node);
  const leaves = reached.map((leaf): SampledOutcome => ({
    node: game.names.id(leaf),
    payoff: toPayoff(executor.ledger.atLeaf(leaf)),
    count: arrivals[leaf],
    frequency: new Fraction(BigInt(arrivals[leaf]), BigInt(runs)),
  }));
  leaves.sort((a, b) => b.count - a.count);
  const mean = toPayoff(totals.mean(executor.ledger, runs, reached));
  const flags = executor.hasRedFlag ? { redFlags: strayed } : { redFlags: 0, strayed };
  return { runs, mean, leaves, endless, ...(hasDiscounts(game) && { faded }), cutOff, ...flags };
}
