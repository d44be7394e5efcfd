export { compare } from "./compare.js";
export type { Comparison } from "./compare.js";
export type { Gain } from "./gains.js";
export { solve } from "./solve.js";
