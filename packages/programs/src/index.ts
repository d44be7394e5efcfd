export type { Basis, Optimum, Relation } from "@sse/arithmetic";
export { loadHighs } from "./highs.js";
export type { Highs } from "./highs.js";
export { LinearProgram } from "./program.js";
export type { Proposal, ProposalOptions } from "./program.js";
export type { Form } from "./rows.js";
