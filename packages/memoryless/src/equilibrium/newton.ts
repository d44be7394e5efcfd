import type { RoughProfile } from "../values/rough.js";
import type { Decision } from "./decisions.js";

/** Each step costs an evaluation for every unknown. */
const mostUnknowns = 80;
const mostSteps = 40;

/** Slopes are taken over about the root of a double's precision, and errors end a little above that precision. */
const [nudge, solved] = [1e-7, 1e-13];

/** The damping changes by this factor after each step. Past the most, steps no longer move. */
const [dampingFactor, mostDamping] = [8, 1e6];

/**
 * Looks for an equilibrium of a loop in doubles, by Newton's method with Levenberg's damping. The unknowns z give the odds
 * by projection onto each simplex. What the projection takes off must be what the actions are worth, which says that all
 * those played are best. Leaves the odds in the profile, and returns whether they seem to be an equilibrium.
 */
export function solveByNewton(
  profile: RoughProfile,
  nodes: Int32Array,
  decisions: readonly Decision[],
  seed: number,
): boolean {
  const { odds, process, meter } = profile;
  const size = decisions.reduce((count, { slots }) => count + slots.length, 0);
  if (size > mostUnknowns) return false;

  function residual(z: readonly number[]): number[] {
    let at = 0;
    for (const { slots } of decisions)
      projected(z.slice(at, (at += slots.length))).forEach((p, k) => (odds[slots[k]] = p));
    profile.settleLoop(nodes);
    at = 0;
    return decisions.flatMap(({ role, slots, options }) => {
      const worths = options.map((parts) =>
        parts.reduce(
          (sum, part) =>
            sum + (part.odds === undefined ? 1 : odds[part.odds]) * profile.worth(role, part.edge),
          0,
        ),
      );
      const mean = worths.reduce((sum, worth) => sum + worth) / worths.length;
      return slots.map(
        (slot, k) => (worths[k] - mean) / process.payments[role].typical - (z[at++] - odds[slot]),
      );
    });
  }

  // The first start is even odds, and the others are spread by the golden ratio.
  let z = Array.from({ length: size }, (_, k) => (seed * (k + 1) ** 2 * 0.6180339887) % 1);
  let errors = residual(z);
  let damping = 1;
  for (let left = mostSteps; left > 0 && dot(errors, errors) > solved ** 2 && damping < mostDamping; left--) {
    const slopes = z.map((_, j) =>
      residual(z.with(j, z[j] + nudge)).map((error, i) => (error - errors[i]) / nudge),
    );
    const normal = slopes.map((a, j) => [
      ...slopes.map((b, k) => dot(a, b) + (j === k ? damping : 0)),
      -dot(a, errors),
    ]);
    meter.spend(2 * size ** 3);
    const next = eliminate(normal).map((step, j) => z[j] + step);
    const nextErrors = residual(next);
    if (dot(nextErrors, nextErrors) < dot(errors, errors))
      [z, errors, damping] = [next, nextErrors, damping / dampingFactor];
    else damping *= dampingFactor;
  }
  residual(z);
  return dot(errors, errors) < solved * nudge;
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, entry, k) => sum + entry * b[k], 0);
}

/** The nearest odds. */
function projected(point: readonly number[]): number[] {
  let [sum, level] = [-1, -Infinity];
  point.toSorted((a, b) => b - a).forEach((entry, k) => (level = Math.max(level, (sum += entry) / (k + 1))));
  return point.map((entry) => Math.max(entry - level, 0));
}

/** Solves positive definite equations, whose last column is the right-hand side. */
function eliminate(rows: number[][]): number[] {
  rows.forEach((source, k) => {
    for (const row of rows) {
      const factor = row === source ? 0 : row[k] / source[k];
      for (let j = k; j < row.length; j++) row[j] -= factor * source[j];
    }
  });
  return rows.map((row, k) => row[rows.length] / row[k]);
}
