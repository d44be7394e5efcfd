/** The first of the items that score highest. There must be one. */
export function bestOf<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  return items[likeliestOf(items.map((item) => score(item)))];
}

/** The index of the first of the highest odds or weights. */
export function likeliestOf(odds: readonly number[]): number {
  return odds.reduce((best, each, k) => (each > odds[best] ? k : best), 0);
}
