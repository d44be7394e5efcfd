export { oracle } from "./oracle.js";
export type { OracleOptions, OracleResult } from "./oracle.js";
