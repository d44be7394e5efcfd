import { Fraction } from "fraction.js";
import { formatDecimal, toDouble } from "../numbers/decimal.js";
import { spell } from "../numbers/parse.js";
import { guess, mostCoincidence } from "./guess.js";
import { fullDigits, looksCancelled, printed, type Printed } from "./printed.js";

/** A number that was probably meant to be another. */
export interface Rounding {
  /** Its position in the list. */
  readonly index: number;
  /** What `simplify` reads it as. */
  readonly simple: Fraction;
  /** A warning, unless numbers as many and as long as these could well look so by chance. */
  readonly doubt?: string;
}

/** Two doubles that differ by a smaller share are the same number, worked out in two ways. */
const twinship = 2 ** -49;

/** What a cancellation leaves lies so many times below the smallest real number. The powers of 1/2 have no such gap. */
const leastGap = 1e6;

/** Decimals with so many digits are mostly doubles, whatever their exact length. */
const longDigits = 12;

/**
 * Finds the numbers of a game that look rounded (0.333333), noisy (0.30000000000000004) or left by a cancellation
 * (5.551115123125783e-17), in the order of the list. Give it all of them at once, since each is judged among the others.
 * `isExact` tells those that were written as fractions, which are never doubted.
 */
export function findRoundings(
  numbers: readonly Fraction[],
  isExact: (index: number) => boolean = () => false,
): Rounding[] {
  const shapes = numbers.map((number, index) => (isExact(index) ? undefined : printed(number)));
  if (shapes.every((shape) => shape === undefined)) return [];
  const guesses = shapes.map((shape, index) => shape && guess(numbers[index], shape));
  const lengthOf = ({ digits, places }: Printed): number => (digits >= longDigits ? Infinity : places);
  // Each decimal that looks random was one more try at a coincidence.
  const tries = new Map<number, number>();
  shapes.forEach((shape, index) => {
    if (shape && !guesses[index]) tries.set(lengthOf(shape), (tries.get(lengthOf(shape)) ?? 1) + 1);
  });
  const compared = compare(numbers, shapes);
  return shapes.flatMap((shape, index) => {
    if (!shape) return [];
    const [found, other] = [guesses[index], compared.get(index)];
    const simple = other ? (guess(other)?.simple ?? other) : found?.simple;
    if (!simple) return [];
    const most = shape.digits >= longDigits ? mostCoincidence.noise : mostCoincidence.rounding;
    const isLikely = other || (found && found.coincidence * (tries.get(lengthOf(shape)) ?? 1) <= most);
    return { index, simple, ...(isLikely && { doubt: doubtOf(numbers[index], simple) }) };
  });
}

/** By position: what a number was meant to be in view of the others, which is 0 or a twin. */
function compare(
  numbers: readonly Fraction[],
  shapes: readonly (Printed | undefined)[],
): Map<number, Fraction> {
  const sizes = Float64Array.from(
    numbers,
    (number, index) => shapes[index]?.size ?? Math.abs(toDouble(number)),
  );
  // Most lists have neither, which a native sort shows several times as quickly.
  const hasTwins = sizes
    .toSorted()
    .some((size, k, sorted) => size < sorted[k + 1] && sorted[k + 1] - size <= size * twinship);
  const scale = sizes.reduce((most, size) => (size < Infinity ? Math.max(most, size) : most), 1);
  const meant = new Map<number, Fraction>();
  if (!hasTwins && !shapes.some((shape) => shape && looksCancelled(shape, scale))) return meant;
  const order = [...sizes.keys()]
    .filter((index) => sizes[index] > 0 && sizes[index] < Infinity)
    .sort((a, b) => sizes[b] - sizes[a]);
  for (let start = 0, end = 0, smallestReal = Infinity; start < order.length; start = end) {
    const size = sizes[order[start]];
    while (end < order.length && size - sizes[order[end]] <= size * twinship) end++;
    const twins = order.slice(start, end);
    const simplest = numbers[twins.reduce((a, b) => (numbers[b].d < numbers[a].d ? b : a))];
    const isResidue =
      size * leastGap <= smallestReal &&
      twins.every((index) => shapes[index] && looksCancelled(shapes[index], scale));
    if (!isResidue) smallestReal = size;
    for (const index of twins) {
      const { s, n, d } = numbers[index];
      if (isResidue) meant.set(index, new Fraction(0n));
      else if ((shapes[index]?.digits ?? 0) >= fullDigits && (n !== simplest.n || d !== simplest.d))
        meant.set(index, s === simplest.s ? simplest : simplest.neg());
    }
  }
  return meant;
}

function doubtOf(decimal: Fraction, simple: Fraction): string {
  const shown = (number: Fraction): string =>
    Math.abs(toDouble(number)) < 1e-6 ? String(toDouble(number)) : formatDecimal(number, 60);
  const meant = simple.d > 1000n && printed(simple) ? shown(simple) : spell(simple);
  return (
    `${shown(decimal)} looks like ${meant} rounded, and is read as it stands, which can break a tie; ` +
    "write the number that is meant, or simplify all such numbers (--simplify)"
  );
}
