export { markovEquilibrium } from "./equilibrium/markov.js";
export type { MarkovEquilibrium, OddsByNode } from "./equilibrium/markov.js";
export { stationary } from "./method.js";
export { solveMemoryless } from "./solve.js";
export type { MemorylessOptions } from "./solve.js";
