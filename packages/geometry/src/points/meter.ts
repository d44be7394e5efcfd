import type { Tick } from "@sse/arithmetic";

let meter: Tick | undefined;

/**
 * Does some work, and tells `tick` what its exact arithmetic costs, in vertices handled. Any comparison can set off
 * a long computation, so a caller who wants to stay within a budget has to be told from inside. `tick` may throw.
 */
export function metered<Result>(tick: Tick, work: () => Result): Result {
  const outer = meter;
  meter = tick;
  try {
    return work();
  } finally {
    meter = outer;
  }
}

export function charge(work: number): void {
  meter?.(work);
}
