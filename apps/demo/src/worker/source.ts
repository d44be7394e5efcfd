import { example } from "@sse/games";
import { decodeText, type Game, type Progress, type ReadGameOptions, readGame, writeGame } from "@sse/model";

/** Where a game comes from. `leader` says which player of an `.efg` file leads. */
export type Source =
  | { readonly example: string; readonly parameters: Readonly<Record<string, string>> }
  | { readonly name: string; readonly leader: 1 | 2; readonly content: string | Blob };

/** Hears of progress. */
export type Listener = (progress: Progress) => void;

/** The most bytes that the editor is given. A larger game is solved, drawn and played all the same. */
const longestText = 30_000_000;

/** The text of a file for the editor, unless it is too long. */
export async function textOf(file: Blob): Promise<string | undefined> {
  return file.size > longestText ? undefined : decodeText(new Uint8Array(await file.arrayBuffer()));
}

/** A game as text for the editor, or as a file if it is too long for that. */
export function contentOf(game: Game): string | Blob {
  const text = writeGame(game);
  return text.length > longestText ? new Blob([text]) : text;
}

/** Makes or reads the game. */
export async function gameOf(source: Source, options: ReadGameOptions): Promise<Game> {
  if ("example" in source) return example(source.example, source.parameters, options);
  const { content, leader } = source;
  const input = typeof content === "string" ? content : new Uint8Array(await content.arrayBuffer());
  return readGame(input, { ...options, leader });
}

/** Passes progress on a few times a second, so that the page is not flooded with messages. */
export function throttled(listener: Listener): Listener {
  let last = 0;
  return (progress) => {
    if (performance.now() - last < 80) return;
    last = performance.now();
    listener(progress);
  };
}
