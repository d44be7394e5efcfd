import { concepts } from "@sse/model";
import lz from "lz-string";
import { open } from "./actions.js";
import { concept, notice, source, text } from "./store.js";

/** Longer addresses are cut short by mail and chat programs. */
const longestLink = 8000;
/** No text longer than this is worth trying to fit. */
const longestText = 200_000;

/** An address that reproduces the game and the concept, unless the game is too large for one. */
export function makeLink(): string | undefined {
  const given = source.value;
  let fields: Record<string, string>;
  if ("example" in given) fields = { example: given.example, ...given.parameters };
  else if (text.value === undefined || text.value.length > longestText) return undefined;
  else
    fields = {
      game: lz.compressToEncodedURIComponent(text.value),
      ...(given.leader === 2 && { leader: "2" }),
    };
  const hash = new URLSearchParams({ ...fields, concept: concept.value }).toString();
  return hash.length > longestLink ? undefined : new URL(`#${hash}`, location.href).href;
}

/** Opens what the address names, or the paper's game. */
export function followLink(): void {
  const {
    concept: name,
    example = "memory",
    game,
    leader,
    ...parameters
  } = Object.fromEntries(new URLSearchParams(location.hash.slice(1))) as Record<string, string | undefined>;
  concept.value = concepts.find((each) => each === name) ?? "memory";
  const content = game && game.length <= longestLink && lz.decompressFromEncodedURIComponent(game);
  if (content) return open({ name: "game", leader: leader === "2" ? 2 : 1, content });
  if (game !== undefined)
    notice.value = "The link is damaged or cut short, so this is the paper’s game instead.";
  open({ example, parameters: parameters as Record<string, string> });
}
