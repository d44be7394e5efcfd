export { Budget } from "./method/budget.js";
export { finish, finishAsync } from "./method/method.js";
export { Objection } from "./method/objection.js";
export type { Method, Solver, Work } from "./method/method.js";
