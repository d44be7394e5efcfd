export { rowsAt, sweep } from "./rows.js";
export type { SweepOptions, SweepRow } from "./rows.js";
export { reportSweep, sweepCsv } from "./tables.js";
export { sweepValues } from "./values.js";
