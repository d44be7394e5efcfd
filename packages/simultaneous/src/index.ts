export { multipleLps } from "./matrix/method.js";
export { solveSimultaneous } from "./solve.js";
