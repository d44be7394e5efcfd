import { recursiveContract } from "@sse/contracts";
import { stationary } from "@sse/memoryless";
import { allConcepts, concepts, hasSecrets, quote, SseError } from "@sse/model";
import type { AnyConcept, Game } from "@sse/model";
import { Objection, type Method } from "@sse/model/methods";
import { sequenceForm } from "@sse/secrets";
import { multipleLps } from "@sse/simultaneous";
import { frontiers } from "@sse/stochastic";

/**
 * Which methods are meant for which games, in the order in which they are asked. Each may still object to a game, as one
 * that is endless or too large, and the user hears only the last objection.
 */
const methods: readonly { method: Method; secrets: boolean; concepts: readonly AnyConcept[] }[] = [
  { method: multipleLps, secrets: false, concepts: ["memory", "correlated"] },
  { method: frontiers, secrets: false, concepts },
  { method: stationary, secrets: false, concepts: ["memoryless"] },
  { method: sequenceForm, secrets: true, concepts: ["pure", "memory"] },
  { method: recursiveContract, secrets: true, concepts: ["correlated"] },
];

/** A method with the concept that it is to solve under. */
export interface Choice {
  readonly method: Method;
  readonly concept: AnyConcept;
  readonly whyNotMemory?: string;
}

/** The method that takes the game under this concept, or the reason why none does. */
function methodFor(game: Game, concept: AnyConcept): Method | Objection {
  const secrets = hasSecrets(game);
  let objection: Objection | undefined;
  for (const row of methods) {
    if (row.secrets !== secrets || !row.concepts.includes(concept)) continue;
    objection = row.method.objection(game, concept);
    if (objection === undefined) return row.method;
  }
  return (
    objection ??
    new Objection(`${quote(concept)} does not apply to a game with secrets`, `use ${concepts.join(", ")}`)
  );
}

/** Picks the method, and the concept if none was asked for. Throws the objections if there is no way to solve the game. */
export function choose(game: Game, asked: AnyConcept | undefined): Choice {
  const concept = asked ?? "memory";
  if (!allConcepts.includes(concept)) {
    const message = `unknown concept ${quote(String(concept))}; use ${allConcepts.join(", ")}`;
    throw new SseError("invalid-argument", message);
  }
  const first = methodFor(game, concept);
  if (!(first instanceof Objection)) return { method: first, concept };
  if (asked !== undefined || !hasSecrets(game)) throw first;
  const second = methodFor(game, "correlated");
  if (!(second instanceof Objection))
    return { method: second, concept: "correlated", whyNotMemory: first.reason };
  throw new SseError(first.code === "limit" ? first.code : second.code, [
    { message: `under "memory", ${first.message}`, place: {} },
    { message: `under "correlated", ${second.message}`, place: {} },
  ]);
}
