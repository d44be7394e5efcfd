export type { DeviateOptions } from "./chains/whole-play.js";
export type { Deviation } from "./verify/deviation.js";
export { outcomes } from "./chains/outcomes.js";
export type { Earning, Outcome, Outcomes } from "./chains/outcomes.js";
export { play } from "./play/play.js";
export type {
  FollowerStrategy,
  ActionWorth,
  FollowerView,
  PlayOptions,
  Run,
  Situation,
  Step,
} from "./play/run.js";
export { simulate } from "./play/simulate.js";
export type { SampledOutcome, SimulateOptions, Simulation } from "./play/simulate.js";
export type { Turn } from "./machine/turn.js";
export { verify } from "./verify/verify.js";
export type { Verdict } from "./verify/verify.js";
export { phasesOf } from "./shape/phases.js";
export type { Phase } from "./shape/phases.js";
export { repetitionsIn } from "./shape/repetitions.js";
export type { Repetition } from "./shape/repetitions.js";
export { odds } from "./shape/odds.js";
export type { ActionOdds, Odds } from "./shape/odds.js";
export { followerResponse } from "./shape/response.js";
export type { Decision, FollowerResponse, FollowerType } from "./shape/response.js";
export { contractPeriods } from "./shape/periods.js";
export type { Course, Period } from "./shape/periods.js";
export type { Sighting } from "./secrets/sightings.js";
export { ruleValues } from "./shape/values.js";
export { cyclicComponents } from "./shape/cycles.js";
