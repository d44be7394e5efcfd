export { solveWithChance } from "./deprecated.js";
export { frontierOfLottery, meanAt, oddsAt } from "./lottery.js";
export { chanceSteps } from "./steps.js";
