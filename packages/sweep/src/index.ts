export { rowsAt, sweep, sweepAsync } from "./rows.js";
export type { AnySweepRow, SweepOptions, SweepRow } from "./rows.js";
export { reportSweep, sweepCsv } from "./tables.js";
export { sweepValues } from "./values.js";
