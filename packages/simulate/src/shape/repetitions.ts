/** A pattern of `length` steps from `start` on, which comes `times` times in a row. */
export interface Repetition {
  readonly start: number;
  readonly length: number;
  readonly times: number;
}

const longestPattern = 6;

/** Cuts a sequence of steps into patterns that repeat at least `leastTimes` times, and single steps between them. */
export function repetitionsIn(steps: readonly string[], leastTimes = 2): Repetition[] {
  const found: Repetition[] = [];
  for (let start = 0; start < steps.length;) {
    let best = { start, length: 1, times: 1 };
    for (let length = 1; length <= longestPattern; length++) {
      let stop = start + length;
      while (stop < steps.length && steps[stop] === steps[stop - length]) stop++;
      const times = Math.floor((stop - start) / length);
      if (times >= leastTimes && times * length > best.times * best.length) best = { start, length, times };
    }
    found.push(best);
    start += best.times * best.length;
  }
  return found;
}
