export { GameBuilder } from "./builder.js";
export type { ActionInput, BuildOptions, IdLike, NodeInput, PayoffInput } from "./builder.js";
export { formatDecimal, toDouble } from "./decimal.js";
export { decodeText } from "./decode.js";
export { replaceNode } from "./edit.js";
export { writeEfg } from "./efg/write.js";
export { formatProblem, SseError } from "./errors.js";
export type { ErrorCode, Place, Problem } from "./errors.js";
export { explore } from "./explore.js";
export type { ExploreOptions, StateAction, StateDescription } from "./explore.js";
export { Kind } from "./game.js";
export type {
  Action,
  Game,
  GameArrays,
  GameInfo,
  GameNames,
  GameNode,
  InnerNode,
  Leaf,
  Payoff,
  Player,
} from "./game.js";
export { writeGame, writeSolution } from "./json/write.js";
export { limits } from "./limits.js";
export { parseNumber } from "./number.js";
export type { NumberLike } from "./number.js";
export type { WarningOptions } from "./problems.js";
export { concepts } from "./profile.js";
export type { Concept, Move, Profile, Rule, Solution, SolveOptions } from "./profile.js";
export { reportProgress } from "./progress.js";
export type { Progress, ProgressOptions } from "./progress.js";
export { readGame, readSolution } from "./read.js";
export type { ReadGameOptions } from "./read.js";
export { formatShort } from "./short.js";
export type { ShortOptions } from "./short.js";
export { printable, quote } from "./text.js";
