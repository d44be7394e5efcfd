import { divide, multiply, type Rational } from "@sse/arithmetic";
import type { Game } from "@sse/model";
import { Objection } from "@sse/model/methods";
import { counter } from "../limits.js";
import { rateOfOpposition } from "../plays/opposition.js";
import { arcSpace } from "../spaces/arcs.js";
import { coverageSpace } from "../spaces/coverage.js";
import type { Space } from "../spaces/space.js";
import { sumSpace } from "../spaces/sums.js";
import { prospectsOf, type Prospects } from "../unfold/prospects.js";
import { sequenceFormOf, type SequenceForm } from "../unfold/sequence-form.js";
import { followerSeesAll } from "../unfold/sight.js";
import { scopesOf, type Scope } from "./correlation.js";

/** How the follower's plans are searched. */
export type Approach =
  /** Not at all: a pure leader has one choice, so each of its actions is tried. */
  | { readonly kind: "tried" }
  /** Not at all: the leader loses `rate` for each unit that the follower gains, so it minimises that. */
  | { readonly kind: "opposed"; readonly rate: Rational }
  /** One by one. */
  | { readonly kind: "listed" }
  /** By branching on the correlated relaxation. */
  | { readonly kind: "relaxed"; readonly scopes: readonly Scope[]; readonly isLarge: boolean }
  /** The relaxation is too large, so there is only a first commitment and a first bound. */
  | { readonly kind: "bounded" };

/** A game, made ready to solve. */
export interface Problem {
  readonly game: Game;
  readonly prospects: Prospects;
  readonly form: SequenceForm;
  readonly space: Space;
  readonly approach: Approach;
}

/** Each try takes a pass over all payoffs. */
const mostTried = 300;
/** A relaxation with more entries than this takes seconds to give its first bound. */
const manyEntries = 50_000;

/** Throws an `Objection` if the game is endless or too large. */
export function problemOf(game: Game, isPure: boolean): Problem {
  const prospects = prospectsOf(game);
  const form = sequenceFormOf(game, prospects, isPure);
  const space = coverageSpace(form) ?? sumSpace(form) ?? arcSpace(form);
  return { game, prospects, form, space, approach: approachTo(game, prospects, form, space) };
}

function approachTo(game: Game, prospects: Prospects, form: SequenceForm, space: Space): Approach {
  if (form.isPure && form.junctions.length === 1 && form.arcCount <= mostTried) return { kind: "tried" };
  const rate = rateOfOpposition(game, prospects);
  if (rate) return { kind: "opposed", rate: divide(multiply(rate, form.units.follower), form.units.leader) };
  // If each of the follower's choices leads to at most one more, it has fewer plans than sequences.
  if (form.setsAfter.every((sets) => sets.length <= 1)) return { kind: "listed" };
  return relaxation(game, form, space);
}

function relaxation(game: Game, form: SequenceForm, space: Space): Approach {
  const count = counter(game, "entries in the relaxation");
  let entries = 0;
  try {
    const scopes = scopesOf(form, space, (more) => (entries = count(more)));
    return { kind: "relaxed", scopes, isLarge: entries > manyEntries };
  } catch (error) {
    // A follower who sees all and moves again and again may be under a contract, which has a far better method.
    const mayBeContract = followerSeesAll(game) && form.sets.some(({ parent }) => parent > 0);
    if (mayBeContract || !(error instanceof Objection)) throw error;
    return { kind: "bounded" };
  }
}
