import { fold, quote } from "./text.js";

/** Longer texts are not typed by hand, and so not misspelt. */
const longestWord = 100;

/**
 * The end of a message that offers the candidate nearest to a misspelt word, as in `; did you mean "leader"?`, or "" if
 * none is near. Letter case and surrounding spaces count for nothing, and two swapped letters count as one slip.
 */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  if (word.length > longestWord) return "";
  const wanted = fold(word);
  let allowed = Math.min(Math.floor((wanted.length + 1) / 3), 2);
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (candidate.length > longestWord) continue;
    const folded = fold(candidate);
    for (; allowed >= 0 && isWithin(allowed, wanted, 0, folded, 0); allowed--) nearest = candidate;
    if (allowed < 0) break;
  }
  if (nearest === undefined) return "";
  const looksEqual = nearest.normalize() === word.normalize();
  return `; did you mean ${quote(nearest)}${looksEqual ? ", whose accents are encoded in another way" : ""}?`;
}

/** Whether at most `slips` edits turn `a` from `i` on into `b` from `j` on. It recurses only on `slips`. */
function isWithin(slips: number, a: string, i: number, b: string, j: number): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > slips) return false;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i >= a.length || j >= b.length) return true;
  if (slips === 0) return false;
  return (
    isWithin(slips - 1, a, i + 1, b, j + 1) ||
    isWithin(slips - 1, a, i + 1, b, j) ||
    isWithin(slips - 1, a, i, b, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithin(slips - 1, a, i + 2, b, j + 2))
  );
}
