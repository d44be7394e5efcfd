import type { Fraction } from "fraction.js";

/** A number as callers may give it. A JavaScript number means its shortest decimal spelling: 0.1 is 1/10. */
export type NumberLike = Fraction | bigint | number | string;
