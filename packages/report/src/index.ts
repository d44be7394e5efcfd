export { reportCatalogue, reportExample } from "./catalogue.js";
export type { ListedExample } from "./catalogue.js";
export { reportComparison } from "./comparison.js";
export type { ComparedValues } from "./comparison.js";
export { reportSimulation } from "./simulation.js";
export { reportSolution } from "./solution.js";
export { reportTrace } from "./trace.js";
export type { Trace } from "./trace.js";
export { reportVerdict } from "./verdict.js";
