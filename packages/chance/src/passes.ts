export { solveWithChance } from "./attempts.js";
