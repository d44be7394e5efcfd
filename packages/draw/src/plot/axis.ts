import { toDouble } from "@sse/model";
import { Fraction } from "fraction.js";
import { decimalNumber } from "../svg/numbers.js";

/** The marks along a side of a plot. A share is 0 at its start and 1 at its end. */
export interface Scale {
  readonly ticks: readonly { readonly share: number; readonly text: string }[];
  /** What the reader must know to read the ticks, such as what they count from. */
  readonly remark?: string;
}

/** A scale for exact numbers of any size. */
export interface Axis extends Scale {
  share(value: Fraction): number;
}

/** How an axis is fitted to its values. */
export interface Fit {
  /** About how many ticks it has. */
  readonly ticks: number;
  /** The room at each end is the values' spread divided by this. */
  readonly tightness: number;
  /** Whether only whole numbers get a tick. */
  readonly whole?: boolean;
}

const tickDigits = 6;
const resolution = 2n ** 30n;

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

/** A linear axis with round ticks that holds the values with room to spare. */
export function fitAxis(values: readonly Fraction[], { ticks, tightness, whole }: Fit): Axis {
  const least = values.reduce((a, b) => (b.lt(a) ? b : a));
  const most = values.reduce((a, b) => (b.gt(a) ? b : a));
  // Differences are taken exactly, and only then rounded: the values may not fit in doubles, or may be too close.
  const spread = most.sub(least);
  const lone = least.n === 0n ? new Fraction(1) : leadingUnit(least);
  const room = spread.n === 0n ? lone : spread.div(tightness);
  const start = least.sub(room);
  const length = spread.add(room.mul(2));
  // On the bare terms, since reducing a long fraction for each vertex would take most of the time.
  const share = ({ s, n, d }: Fraction): number =>
    Number(((s * n * start.d - start.s * start.n * d) * length.d * resolution) / (d * start.d * length.n)) /
    Number(resolution);

  const round = roundUp(length.div(ticks));
  const step = whole && round.lt(1) ? new Fraction(1) : round;
  const marks: Fraction[] = [];
  for (let mark = start.div(step).ceil().mul(step); share(mark) <= 1; mark = mark.add(step)) marks.push(mark);
  const crowded = marks.some((mark) => decimalNumber(mark, tickDigits).startsWith("≈"));
  const origin = marks[0];
  const text = (mark: Fraction): string =>
    crowded ? `+${decimalNumber(mark.sub(origin), 4)}` : decimalNumber(mark, tickDigits);
  return {
    share,
    ticks: marks.map((mark) => ({ share: share(mark), text: text(mark) })),
    remark: crowded ? `from ${decimalNumber(origin, 12)}` : undefined,
  };
}

/** A logarithmic axis, if the rising values span a factor of 100 and lie more evenly on it than on a linear one. */
export function logarithmicAxis(values: readonly Fraction[], { ticks, tightness }: Fit): Axis | undefined {
  const doubles = values.map(toDouble);
  const logs = doubles.map(Math.log10);
  const spread = logs[logs.length - 1] - logs[0];
  const widestStep = (rising: number[]): number =>
    rising.reduce((most, value, index) => Math.max(most, value - (rising[index - 1] ?? value)), 0) /
    (rising[rising.length - 1] - rising[0]);
  if (!logs.every(Number.isFinite) || !(spread >= 2) || widestStep(logs) >= widestStep(doubles) * 0.9) return;

  const room = spread / tightness;
  const shareOf = (log: number): number => (log - logs[0] + room) / (spread + 2 * room);
  const step = Math.ceil(spread / ticks);
  const marks = [];
  for (let power = Math.ceil(logs[0] - room); shareOf(power) <= 1; power += step) {
    marks.push({ share: shareOf(power), text: decimalNumber(new Fraction(10).pow(power), tickDigits) });
  }
  return { share: (value) => shareOf(Math.log10(toDouble(value))), ticks: marks, remark: "logarithmic" };
}
