export { solveWithChance } from "./solve.js";
