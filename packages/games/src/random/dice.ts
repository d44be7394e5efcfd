import { uniformFloat32 } from "pure-rand/distribution/uniformFloat32";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** A seeded source of the draws that the generators make. */
export interface Dice {
  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number;
  /** True with this probability. */
  happens(probability: number): boolean;
}

/** The same seed gives the same draws on every platform. */
export function seededDice(seed: number): Dice {
  const generator = xoroshiro128plus(seed);
  // Nearby seeds start in nearby states; a jump tells them apart from the first draw on.
  generator.jump();
  return {
    between: (least, most) => uniformInt(generator, least, most),
    happens: (probability) => uniformFloat32(generator) < probability,
  };
}
