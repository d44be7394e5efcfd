import { compare, fromFraction, magnitude, zero } from "@sse/arithmetic";
import type { AnyProfile, Game } from "@sse/model";
import type { Evaluation, Valuation } from "../chains/chain.js";
import { ledgerOf, precisionFor, type Ledger } from "../chains/ledger.js";
import type { Worth } from "../chains/worth.js";
import { encloseOptimum } from "../decisions/enclosure.js";
import { optimalPolicy, type Policy } from "../decisions/process.js";
import { alwaysFades, hasChoices, pruned, type PrunedProcess } from "../decisions/pruning.js";
import { orThrow, type Problems } from "../machine/problems.js";
import { once } from "../once.js";
import type { Tick } from "../ticker.js";
import { knowledgeOf, type Knowledge } from "./knowledge.js";
import { productOf } from "./walk.js";
import { auditPromises } from "./promises.js";
import { readStrategy } from "./strategy.js";

/** The leader's value is enclosed to this many bits under the tolerance. */
const bitsUnderTolerance = 20;
/** Without promises, the follower's values are enclosed this much finer than usual, so that only true ties are left in doubt. */
const bitsForTies = 100;

/** The follower's exact best response to a strategy, with ties broken for the leader, on the vertices of its knowledge. */
export interface BestResponse extends Policy {
  readonly knowledge: Knowledge;
  /** It also knows the edges of `knowledge` that stand for several moves. */
  readonly ledger: Ledger;
  /** The same values with no error, which can take far longer. */
  exact(): Valuation;
}

/** What an edge of the follower's knowledge is worth, if it best-responds from there on. */
export function worthOfEdge({ knowledge, ledger, worth }: BestResponse, edge: number): Worth {
  return ledger.through(knowledge.action[edge], worth(knowledge.target[edge]));
}

/** Gives `undefined` if the strategy cannot be played. Values are only enclosed if the profile has a `tolerance`. */
export function findBestResponse(
  game: Game,
  profile: AnyProfile,
  problems: Problems,
  tick: Tick,
): BestResponse | undefined {
  const strategy = readStrategy(profile, problems);
  const product = strategy && productOf(game, strategy, problems, tick);
  if (!product) return undefined;
  const knowledge = knowledgeOf(product, tick);
  const ledger = ledgerOf(game, "both", knowledge.terms);
  const tolerance = profile.tolerance?.gt(0) ? profile.tolerance : undefined;
  const isLong = (knowledge.filter.isEndless || tolerance) && hasChoices(knowledge);
  if (!isLong || !alwaysFades(knowledge, "follower", ledger)) {
    const precision = tolerance && precisionFor(game, tolerance);
    const exact = once(() => optimalPolicy(knowledge, { ledger, tick }).worth);
    return { knowledge, ledger, exact, ...optimalPolicy(knowledge, { ledger, precision, tick }) };
  }

  // A contract is full of ties for the follower, whose values are short. The leader's are long, so they come second.
  const { ties, owed } = followersBest(knowledge, profile, tick);
  const exact = once(() => optimalPolicy(ties, { ledger, tick }));
  const precision = tolerance && magnitude(fromFraction(tolerance)) - bitsUnderTolerance;
  const { worth, edge } =
    (precision !== undefined && leadersBest(ties, owed, precision, { ledger, tick })) || exact();
  return {
    knowledge,
    ledger,
    worth,
    edge: (vertex) => ties.original[edge(vertex)],
    exact: () => exact().worth,
  };
}

/** The same, but throws an `SseError` coded `invalid-solution` if the strategy cannot be played. */
export function bestResponseTo(game: Game, profile: AnyProfile, tick: Tick): BestResponse {
  return orThrow((problems) => findBestResponse(game, profile, problems, tick));
}

/** Exactly the choices that are best for the follower, and its values. */
function followersBest(
  knowledge: Knowledge,
  profile: AnyProfile,
  tick: Tick,
): { ties: PrunedProcess; owed: Valuation } {
  const { game } = knowledge.product;
  const ledger = ledgerOf(game, "follower", knowledge.terms);
  const evaluation = { ledger, tick };
  const audit = auditPromises(knowledge, profile, evaluation);
  let owed = audit?.broken ? undefined : audit?.worth;
  if (!owed) {
    const rough = encloseOptimum(knowledge, "follower", precisionFor(game) - bitsForTies, evaluation);
    const error = rough && { leader: zero, follower: rough.error };
    const enclosed =
      rough && ((vertex: number): Worth => ({ leader: zero, follower: rough.value(vertex), error }));
    const rivals = enclosed && pruned(knowledge, enclosed, ledger);
    if (rivals && !hasChoices(rivals)) return { ties: rivals, owed: enclosed };
    owed = optimalPolicy(rivals ?? knowledge, evaluation).worth;
  }
  return { ties: pruned(knowledge, owed, ledger), owed };
}

/** Breaks the ties for the leader, to within 2^precision; `undefined` if iteration cannot. */
function leadersBest(
  ties: PrunedProcess,
  owed: Valuation,
  precision: number,
  evaluation: Evaluation,
): Policy | undefined {
  const { begin, end, target, action } = ties;
  const { ledger } = evaluation;
  const best = alwaysFades(ties, "leader", ledger)
    ? encloseOptimum(ties, "leader", precision, evaluation)
    : undefined;
  if (!best) return undefined;
  const worth = (vertex: number): Worth => {
    const { follower, error } = owed(vertex);
    return {
      leader: best.value(vertex),
      follower,
      error: { leader: best.error, follower: error?.follower ?? zero },
    };
  };
  function edge(vertex: number): number {
    const offer = (taken: number): Worth["leader"] =>
      ledger.through(action[taken], worth(target[taken])).leader;
    let chosen = begin[vertex];
    for (let other = chosen + 1; other < end[vertex]; other++)
      if (compare(offer(other), offer(chosen)) > 0) chosen = other;
    return chosen;
  }
  return { worth, edge };
}
