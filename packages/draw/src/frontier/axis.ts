import { Fraction } from "fraction.js";
import { shortNumber } from "../svg/numbers.js";

/** A linear scale for exact numbers of any size. */
export interface Axis {
  /** Where a value lies: 0 at the start of the axis and 1 at its end. */
  share(value: Fraction): number;
  readonly ticks: readonly { readonly share: number; readonly text: string }[];
  /** What the ticks count from, where they are too close together to be written in full. */
  readonly origin: string | undefined;
}

const tickDigits = 6;
const resolution = 2n ** 30n;

function decimal(value: Fraction, digits: number): string {
  return shortNumber(value, { digits, fractions: false });
}

/** The greatest power of ten that is at most the size of a number other than 0. */
function leadingUnit(value: Fraction): Fraction {
  const exponent = value.n.toString().length - value.d.toString().length;
  const power = 10n ** BigInt(Math.abs(exponent));
  const guess = exponent < 0 ? new Fraction(1n, power) : new Fraction(power, 1n);
  return value.n * guess.d >= value.d * guess.n ? guess : guess.div(10);
}

/** The least of 1, 2 or 5 times a power of ten that is at least the value. */
function roundUp(value: Fraction): Fraction {
  const unit = leadingUnit(value);
  return [1, 2, 5].map((factor) => unit.mul(factor)).find((step) => step.gte(value)) ?? unit.mul(10);
}

/** An axis with about so many round ticks that holds the values with room to spare. */
export function fitAxis(values: readonly Fraction[], tickCount: number): Axis {
  const least = values.reduce((a, b) => (b.lt(a) ? b : a));
  const most = values.reduce((a, b) => (b.gt(a) ? b : a));
  // Differences are taken exactly, and only then rounded: the values may not fit in doubles, or may be too close.
  const spread = most.sub(least);
  const lone = least.n === 0n ? new Fraction(1) : leadingUnit(least);
  const room = spread.n === 0n ? lone : spread.div(6);
  const start = least.sub(room);
  const length = spread.add(room.mul(2));
  // On the bare terms, since reducing a long fraction for each vertex would take most of the time.
  const share = ({ s, n, d }: Fraction): number =>
    Number(((s * n * start.d - start.s * start.n * d) * length.d * resolution) / (d * start.d * length.n)) /
    Number(resolution);

  const step = roundUp(length.div(tickCount));
  const marks: Fraction[] = [];
  for (let mark = start.div(step).ceil().mul(step); share(mark) <= 1; mark = mark.add(step)) marks.push(mark);
  const crowded = marks.some((mark) => decimal(mark, tickDigits).startsWith("≈"));
  const origin = marks[0];
  const text = (mark: Fraction): string =>
    crowded ? `+${decimal(mark.sub(origin), 4)}` : decimal(mark, tickDigits);
  return {
    share,
    ticks: marks.map((mark) => ({ share: share(mark), text: text(mark) })),
    origin: crowded ? decimal(origin, 12) : undefined,
  };
}
