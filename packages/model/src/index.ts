export { Fraction } from "fraction.js";
export { GameBuilder } from "./game/builder.js";
export type { BuildOptions } from "./game/builder.js";
export type {
  ActionInput,
  EffectInput,
  IdLike,
  NodeDetails,
  NodeInput,
  PayoffInput,
  PayoffPair,
  SightInput,
} from "./game/inputs.js";
export { formatDecimal, toDouble } from "./numbers/decimal.js";
export { decodeText } from "./files/decode.js";
export { simplified } from "./game/simplified.js";
export { findRoundings } from "./rounding/review.js";
export type { Rounding } from "./rounding/review.js";
export { withLeader } from "./game/roles.js";
export {
  removeNode,
  renameNode,
  replaceNode,
  unreachableNodes,
  withInfo,
  withoutUnreachable,
} from "./game/edit.js";
export { tableOf, withTable } from "./game/edit-matrix.js";
export type { MoveTable } from "./game/edit-matrix.js";
export { writeEfg } from "./efg/write.js";
export { formatProblem, SseError } from "./problems/errors.js";
export type { ErrorCode, Place, Problem } from "./problems/errors.js";
export { explore, stateOf } from "./explore/explore.js";
export { gameOfModel } from "./explore/model.js";
export type { Model } from "./explore/model.js";
export type { ExploreOptions, SimultaneousMove, StateAction, StateDescription } from "./explore/rules.js";
export { Kind, Secret } from "./game/game.js";
export type {
  Action,
  Effect,
  Game,
  GameArrays,
  GameInfo,
  GameNames,
  GameNode,
  InnerNode,
  Leaf,
  Payoff,
  Player,
  Role,
  SecretFrom,
} from "./game/game.js";
export { indistinguishableNodes } from "./secrets/indistinguishable.js";
export type { IndistinguishableNodes } from "./secrets/indistinguishable.js";
export { hasSecrets, usesInfosets } from "./secrets/secrets.js";
export { matrixAt } from "./game/matrix.js";
export type { Matrix } from "./game/matrix.js";
export { writeGame, writeSolution } from "./json/write.js";
export { limits } from "./limits.js";
export { parseNumber } from "./numbers/parse.js";
export type { NumberLike } from "./numbers/parse.js";
export type { WarningOptions } from "./problems/log.js";
export { allConcepts, concepts } from "./solution/profile.js";
export type {
  Answer,
  AnswerOptions,
  AnyConcept,
  AnyProfile,
  Concept,
  Move,
  Profile,
  Rule,
  Solution,
  SolveOptions,
} from "./solution/profile.js";
export type { Draw, StrategyRule } from "./solution/strategy.js";
export { plainSolution } from "./solution/plain.js";
export type { PlainSolution, PlainStrategyRule } from "./solution/plain.js";
export { ruleAt } from "./solution/rules.js";
export { reportProgress } from "./progress.js";
export type { Progress, ProgressOptions } from "./progress.js";
export { readGame, readSolution } from "./files/read.js";
export type { ReadGameOptions, SimplifyOptions } from "./files/options.js";
export { formatShort } from "./numbers/short.js";
export type { ShortOptions } from "./numbers/short.js";
export { printable, quote } from "./problems/text.js";
export { didYouMean } from "./problems/suggest.js";
export { shortener } from "./problems/shorten.js";
