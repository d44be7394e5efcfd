// The constants that steer the work on hidden moves. No guarantee rests on them.

/** With more columns than this for each row, many are dominated and few are ever tight. */
export const wide = 4;

/** Past either of these, it pays to rule columns out with care, and to solve the zero-sum game by lifting. */
export const mostOfSmall = { columns: 12, rows: 48 };

/** A program with fewer entries is solved exactly as quickly as its peak is ruled out. */
export const fewEntries = 24;

/** Even in a large stage, the exact tableau traces a program with no more than these sooner than lifting does. */
export const mostForTableau = { constraints: 24, vertices: 48 };

/** A bound that only has to rule a program out is this close, as a part of the upper half of its heights, which has no huge penalties. */
export const screening = 1 / 256;

/** A bound in doubles that needs more lines is given up. */
export const mostLines = 5000;

/** Where no approximation would be quicker, only this part of the work counts against the exact answer. */
export const countedShare = 1 / 16;

/** Under this many cells, the frontiers take about a tenth of a second at most, and come with the answer. */
export const fewestCells = 400;

/** What the simplex method in doubles goes by. None of these decides an answer: a poor basis costs exact pivots. */
export const rough = {
  /** A sum that is less than this part of its terms is rounding noise, and counts as 0. */
  cancellation: 1e-11,
  /** The weight of the follower's payoff, which steers towards its best among the leader's optima. */
  tieWeight: 1e-8,
  /** An outlier among the follower's payoffs counts as at most so many typical ones, or it would do more than break ties. */
  mostTiePayoff: 100,
  /** Unequal costs keep the method from stalling. They are too small to undo the ties' weight. */
  perturbation: 1e-11,
  /** Values that differ by less than this part of a typical payoff may be tied. */
  nearness: 1e-6,
  /** An outlier is more than so many typical payoffs. */
  outlier: 1e3,
  /** Outliers that are all past this many are scaled down to it: far from the rest, with digits to spare. */
  tamedOutlier: 1e6,
  /** A run that takes this many pivots for each line on the matrix's shorter side is going round in circles. */
  mostPivotsPerLine: 100,
};

/** What the exact confirmation goes by. */
export const exact = {
  /** A program gains at most so many violated constraints at a time, or as many as it has. */
  fewestAdded: 16,
  /** The follower's payoff first weighs 2 to the minus this, which nearly always does no more than break ties. */
  tieBits: 96,
  /** The work, about a second of it, after which a tied column is passed over unless doubles say that the follower gains. */
  workForTies: 1e7,
  /** The work after which a gap that the caller has named may be used. It is more than a zero-sum 100×100 needs. */
  workBeforeGap: 5e6,
};

/** Odds that a time limit or a gap leaves unconfirmed. */
export const unconfirmed = {
  /** How far they keep the follower from indifference, in typical payoffs, so that rounding does not change its answer. */
  margin: 1e-9,
  /** They are multiples of one over about this. */
  denominator: 1e14,
};

/** A step of the search, which is a pivot or a digit, takes about one unit of a `Tick` for every so many cells. */
export const cellsPerWork = 20;

/** Progress is reported once in so many steps, each of which is about one pivot. */
export const stepsPerReport = 256;
