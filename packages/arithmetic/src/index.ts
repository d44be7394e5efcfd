export { encloseInDoubles } from "./linear/doubles.js";
export type { EnclosureInDoubles, SparseMatrix } from "./linear/doubles.js";
export { LinearSystem, TooEntangled } from "./linear/system.js";
export type { Estimate } from "./linear/system.js";
export { ceilDecimal, decimalExponent, floorDecimal, simplestBetween } from "./numbers/rounding.js";
export { approximate, bitLength, dyadic, floorSteps, fromDouble, magnitude } from "./numbers/binary.js";
export { timesPowerOfTen } from "./numbers/decimal.js";
export { abs, gcd, lcm, smallGcd } from "./numbers/gcd.js";
export {
  add,
  compare,
  compareProducts,
  divide,
  fromFraction,
  lowestTerms,
  max,
  min,
  multiply,
  negate,
  one,
  overOneDenominator,
  ratio,
  reduced,
  subtract,
  toFraction,
  zero,
} from "./numbers/rational.js";
export type { Fractions, Rational } from "./numbers/rational.js";
export type { Tick } from "./work.js";
export { dualSimplex } from "./programs/lifted/simplex.js";
export type { Optimum } from "./programs/lifted/simplex.js";
export { Status } from "./programs/lifted/statement.js";
export type { Basis, Relation, WholeRow, WholeStatement } from "./programs/lifted/statement.js";
export { RoughTableau } from "./programs/rough-tableau.js";
export { Tableau } from "./programs/tableau.js";
export type { Linear } from "./programs/tableau.js";
