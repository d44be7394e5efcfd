export { formatProblem, SseError } from "./errors.js";
export type { ErrorCode, Place, Problem } from "./errors.js";
export { Game, Kind } from "./game.js";
export type {
  Action,
  GameArrays,
  GameInfo,
  GameNames,
  GameNode,
  InnerNode,
  Leaf,
  Payoff,
  Player,
} from "./game.js";
export type { NumberLike } from "./number.js";
export { concepts } from "./profile.js";
export type { Concept, Move, Profile, Rule, Solution, SolveOptions } from "./profile.js";
export { reportProgress } from "./progress.js";
export type { Progress, ProgressOptions } from "./progress.js";
export { printable, quote } from "./text.js";
