export { recursiveContract } from "./method.js";
export { solveContract } from "./solve.js";
