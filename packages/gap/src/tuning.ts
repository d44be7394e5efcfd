// The constants that steer the search. No guarantee rests on them. Work is in vertices handled, at about a third of a
// microsecond each. It is counted and not timed, so that the same input gives the same answer on any machine.

/** From this many actions on, the search saves room and time where a smaller game gets the closest and simplest answer. */
export const largeGame = 5000;

/** From this many actions on, the simple answers cost as much as a round and seldom serve, so they need a reason. */
export const intricateGame = 1000;

/** Bounds on a matrix of so many cells cost nearly as much as its exact frontier, so the largest adds to the work on that. */
export const largeMatrix = { cells: 400, workByCell: 6000 };

/** Work on the exact answer, and more for each node solved: most if nothing else will do, least if a gap was named. */
export const exactWork = {
  demanded: { base: 15_000_000, byNode: 1000 },
  usual: { base: 600_000, byNode: 25 },
  gapNamed: { base: 250_000, byNode: 25 },
  /** A game of many nodes that falls behind this pace seldom catches up. */
  manyNodes: 500,
  gapNamedManyNodes: { base: 30_000, byNode: 15 },
};

/** Work on narrowing the gap, and more for each action. A machine that attains exact frontiers is found soon or never. */
export const searchWork = { usual: 1e8, gapNamed: 1e9, byAction: 300, forExact: 1_000_000 };

/** The exact attempt gets this share of a time limit, and the simple answers may run this many milliseconds past it. */
export const time = { exactShare: 1 / 2, grace: 500 };

export const gaps = {
  /** The range over the default gap, and over the first one under a time limit. */
  usual: 1000n,
  coarse: 8n,
  /** The default gap over that at which a simple answer spares the search. It is crude, and the search often exact. */
  simple: 100n,
  /** On the scale: the finest that doubles can aim at. */
  finest: 2 ** -200,
};

export const rounds = {
  /** Far more than a game needs that has room for its bounds. */
  most: 24,
  /** A finer round aims for a shortfall of this part of the gap, which leaves the rest to rounding. */
  shareForBound: 1 / 2,
  /** The factors from one tolerance to the next, and the greatest for dents, which are what a machine usually falls into. */
  step: { least: 1 / 8, most: 1 / 2 },
  dentStep: 1 / 4,
  /** Sweeps with dents are costly, and go on from a bound that has settled. */
  firstSweeps: 2,
  /** After so many, the bound of `correlated` gives way to that of the concept, whatever the shortfall. */
  withSignals: 3,
  /** The price of a state at least halves for each. */
  mostCandidates: 12,
  /** The first tolerance, in gaps over the horizon. A relaxation uses only a part of its tolerance, in the mean. */
  firstTolerance: 1.5,
  /** In gaps. Deep dents can be filled at first, since a machine mostly keeps to the corners. */
  firstDent: 64,
  /** A bound is refined once machines fall short of it by this part of the gap, however many states they have. */
  greatestShortfall: 0.85,
  /** Where no finer bound fits, states are added until the gap is this many times the shortfall. */
  lastGoal: 2,
  /** Under a time limit, a machine is evaluated at once if it seems to cut the gap to this part. */
  worthEvaluating: 1 / 2,
};

export const regions = {
  /** The nodes in the first region around the play, at least so many for each state, and its growth in each round. */
  sketched: { first: 16_000, byState: 4, growth: 4 },
  /**
   * Dents are in gaps, one for each round. Work on staircases grows with the square of their steps, so the region stays
   * close to the play. A good machine is partly luck, so a depth is tried twice.
   */
  pure: { first: 300, byState: 1.5, growth: 1.2, dents: [2, 1, 1, 1 / 2, 1 / 2] },
  /** Following a bound round large loops costs more than finding the dents near the start of play. */
  loops: { first: 80, byState: 0, growth: 2, dents: [1 / 2, 1 / 4, 1 / 8] },
  /** Few of a region's loops stay inside it. */
  sweeps: 8,
  /** An action that is not played counts as having this share of its node's flow. */
  straying: 1 / 2,
};

export const prices = {
  /** The first price is the gap over the states to be expected: so many for each node, or more in a large machine. */
  statesByNode: { usual: 1 / 200, many: 1 / 10 },
  /** Play on a cycle comes to many of the vertices at its heads. */
  statesByVertex: 1 / 2,
  /** The loss by rounding falls about as the price to the power of 1 / 1.35. The next price aims a little low. */
  exponent: 1.35,
  caution: 0.8,
  margin: 0.97,
  /** The least and the greatest factor from one price to the next. */
  step: [1 / 512, 1 / 2],
};

export const polish = {
  /** A machine with more states, or one that took more work, is too costly to make again. */
  mostStates: 1000,
  mostWork: 500_000,
  /** The other ways to make it: without draws at the same price, an all but free and a low one, and with draws at a low one. */
  variants: [
    [true, 1],
    [true, 2 ** -20],
    [true, 1 / 64],
    [false, 1 / 16],
  ] as const,
  /** One of those is given up once it has so many times the best machine's states, and so many more. */
  growth: { factor: 3, states: 20 },
  /** On exact frontiers a machine that rounds nothing is tried first. If it closes at all, it has few states a node. */
  exactStatesByNode: 16,
  /** A sixteenth of the gap is worth twice the rules. */
  worthOfCloseness: 1 / 4,
};

export const relaxing = {
  /** The pieces that the frontiers of two rounds may have together, which is about 1 GB, and that one may have. */
  space: 4_000_000,
  largestFrontier: 20_000,
  /** The part of the space that is there from the start, a node's part of what has been saved, and the pieces that any gets. */
  shares: { atStart: 0.1, ofSaved: 1 / 256, least: 3 },
  /** The factor on the tolerance of a frontier that does not fit, which about halves a curved one. */
  coarsening: 4,
  workOfPiece: 3,
  /** A player's frontier is left alone up to the first size, and any up to the second, so a simple game keeps an exact bound. */
  smallFrontier: 12,
  tinyFrontier: 4,
  /** Effects in a row after which a frontier is relaxed in any case, so that its exact numbers stay short. */
  greatestAge: 12,
  /** So a node whose actions have effects is relaxed about this often. */
  shareRelaxed: 1 / 4,
  /** On the tolerance of a node that counts for next to nothing. */
  greatestFactor: 1024,
  /** In pieces: a piece that is shared with a child, a piece in doubles, and the rest of a rough frontier. */
  cost: { shared: 1 / 16, rough: 1 / 12, roughFrontier: 1 / 2 },
  /** Between the heads of a cycle, the growth at which a sketch is thinned, and its share of the tolerance. */
  betweenHeads: { growth: 1.5, share: 1 / 2 },
  /** The part of a rough bound's tolerance that may go on putting its vertices back in place. */
  shareForShift: 1 / 256,
};

export const following = {
  /** About 2 GB. */
  mostStates: 2_500_000,
  workOfState: 30,
  /** Few, since a machine that has grown too large is given up only at a pause. */
  nodesBetweenPauses: 8,
  /** The part of the flow round a component that may be left unfollowed. */
  negligibleFlow: 1 / 50,
  /** So may any, once as many sweeps have passed since the last decision as before it, and so many more. */
  idleSweeps: 32,
  /** A state that rounds is decided again once its flow has grown by this factor. */
  growthToRedecide: 2,
  /** In whole ranges: the slack of a state that no flow reaches, which lets it take over any other. */
  greatestSlack: 4,
  /** The parts of its slack that a new promise is rounded up by. At a loop's head, rounding is what closes the loop. */
  roundingShare: { atHead: 1 / 2, elsewhere: 1 / 16 },
  /** States looked at to merge those of one component, past which they are left as they are. */
  mostVisitsToMerge: 200_000,
  /** It is not begun unless those visits allow so many rounds. */
  fewestRoundsToMerge: 50,
  /** A guide in doubles asks for so many times a sketch's drift above the maxmin value, to cover the hairs that it misses by. */
  driftsOverMaxmin: 16,
  /** The exact value of a loop has about as many digits as the loop has states, so larger ones are enclosed. */
  largestExactLoop: 600,
  /** From so many states on, only the start of a machine without loops keeps its exact value. */
  manyStates: 10_000,
};

/** Past these, a level's common denominator is much longer than its states' own, or the numbers are too long to take lightly. */
export const levels = { longestFactor: 1n << 256n, most: 5000 };

export const estimates = {
  /** Value iteration stops once no value moves by this part of itself, or after so many sweeps and visits to the nodes on cycles. */
  settled: 1e-5,
  fewestSweeps: 30,
  mostVisits: 2_000_000,
  /** A range is taken a little low, so that the default gap is never wider than promised. */
  caution: 0.99,
  /** A range that doubles cannot tell from 0 is taken to be this part of the largest payoff. */
  leastRange: 2 ** -44,
  /** Penalties are looked for only if a payoff is this many times the next in size, and count if they widen the range so. */
  penalty: 4,
  /** Differences under this part of a total may be the noise of that iteration. */
  noise: 1 / 100,
};

/** For a picture of a frontier: its points, a state's price as a part of its height, and the sweeps of a bound made for it. */
export const sampling = { points: 48, price: 1 / 4000, sweeps: 200 };
