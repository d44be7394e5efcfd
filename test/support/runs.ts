/** How many cases to try. `RUNS=20` in the environment makes every property test twenty times as long. */
export const caseCount = (usual) => usual * Number(process.env.RUNS ?? 1);

/** The settings of a fast-check property. `SEED=2` in the environment tries other cases. */
export const seeded = (usual, seed = 1) => ({
  seed: Number(process.env.SEED ?? seed),
  numRuns: caseCount(usual),
});
