import { Kind, quote, Secret, usesInfosets, type AnyProfile, type Game } from "@sse/model";
import { toPayoff } from "../chains/worth.js";
import { Problems } from "../machine/problems.js";
import { findBestResponse } from "../secrets/best-response.js";
import { labelAt } from "../secrets/product.js";
import type { Tick } from "../ticker.js";
import { checkValue } from "./claims.js";
import { explainBrokenPromise, explainShortfall } from "./shortfall.js";
import type { Verdict } from "./verify.js";

/** Judges a profile that has a `strategy`. */
export function verifyStrategy(game: Game, profile: AnyProfile, tick: Tick): Verdict {
  const found = new Problems();
  checkConcept(profile, found);
  checkSight(game, profile, found);
  const response = findBestResponse(game, profile, found, tick);
  if (!response) return { ok: false, value: undefined, problems: found.list(), deviation: undefined };
  const value = response.worth(0);
  if (!checkValue(profile, value, () => response.exact()(0), found)) {
    explainBrokenPromise(response, profile, found, tick);
    explainShortfall(response, profile, found, tick);
  }
  return {
    ok: found.count === 0,
    value: toPayoff(value),
    ...(value.error && { isEnclosed: true }),
    problems: found.list(),
    deviation: undefined,
  };
}

function checkConcept({ concept, strategy = [] }: AnyProfile, problems: Problems): void {
  if (concept === "memoryless")
    problems.add('a strategy with memory states needs the concept "memory", not "memoryless"');
  for (const { memory, draw, moves = [] } of strategy) {
    const refuse = (cause: string, needed: string): void =>
      problems.add(
        `in memory state ${quote(memory)}, ${cause}, which needs the concept "${needed}", not "${concept}"`,
        undefined,
        needed,
      );
    if (draw && concept !== "correlated") refuse("the leader draws in public", "correlated");
    if (moves.length > 1 && concept === "pure") refuse(`the leader mixes ${moves.length} actions`, "memory");
  }
}

/**
 * Notes each rule that waits to see what the leader is never shown. The machine is fed only what the leader sees, so
 * a name that is secret at some nodes and open at others tells it nothing that it may not know.
 */
function checkSight(game: Game, { strategy = [] }: AnyProfile, problems: Problems): void {
  const { kind, firstAction, secret } = game.arrays;
  const { names } = game;
  const isLabelled = usesInfosets(game, "leader");
  const unshown = new Set(strategy.flatMap(({ sees }) => [...(sees?.keys() ?? [])]));
  const secretAt = new Map<string, number>();
  for (let node = 0; node < game.size && unshown.size > 0; node++) {
    if (kind[node] === Kind.leader) {
      if (isLabelled) unshown.delete(labelAt(game, node));
      continue;
    }
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      const name = names.actionName(action);
      if (!isLabelled && !(secret[node] & Secret.leader)) unshown.delete(name);
      else if (unshown.has(name) && !secretAt.has(name)) secretAt.set(name, node);
    }
  }
  for (const { memory, sees } of unshown.size > 0 ? strategy : []) {
    for (const name of sees?.keys() ?? []) {
      if (!unshown.has(name)) continue;
      const node = secretAt.get(name);
      const cause =
        node === undefined
          ? `waits to see ${quote(name)}, which the game never shows it; is the solution for another game?`
          : `acts on ${quote(name)}, which is secret from it`;
      const place = node === undefined ? undefined : names.id(node);
      problems.add(`in memory state ${quote(memory)}, the leader ${cause}`, place, `sees ${name}`);
    }
  }
}
