/** The result of some work, and the seconds it took. */
export function timed<Result>(work: () => Result): [Result, number] {
  const started = performance.now();
  const result = work();
  return [result, (performance.now() - started) / 1000];
}

/** Work that takes this many seconds gains little from a second try, and a run cannot afford one. */
export const tooLongToRepeat = 5;

/**
 * The least of `first` and the times of further tries: at least one, and more until they have taken `budget`
 * seconds. There are none if `first` is too long to repeat.
 */
export async function fastest(first: number, budget: number, again: () => Promise<number>): Promise<number> {
  if (first > tooLongToRepeat) return first;
  const until = performance.now() + budget * 1000;
  let least = first;
  do least = Math.min(least, await again());
  while (performance.now() < until);
  return least;
}
