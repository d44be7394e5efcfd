import { batch, signal } from "@preact/signals";
import { type Problem, quote } from "@sse/model";
import type { Edit } from "../worker/edits.js";
import type { NodeFields } from "../worker/node-fields.js";
import type { Source } from "../worker/source.js";
import { change, ownSource, rewrite, stemOf } from "./actions.js";
import type { Engine, Outcome } from "./lane.js";
import { editor, notice, rewritten, selected, source, tableParameters } from "./store.js";
import { afterPause, flush, inTurn } from "./typing.js";

/** The source whose game the editor holds. */
let held: Source | undefined;

/** In milliseconds. */
const typingPause = 300;

async function call<T>(ask: (engine: Engine) => Promise<T>): Promise<Outcome<T>> {
  const given = source.value;
  if (given !== held || !editor.loaded) {
    const { problems } = await editor.call((engine) => engine.hold(given));
    [held, editor.loaded] = [given, !problems];
    if (problems) return { problems };
  }
  return editor.call(ask);
}

/** Asks about the game as the edits so far leave it. */
export function askEditor<T>(ask: (engine: Engine) => Promise<T>): Promise<Outcome<T>> {
  flush();
  return inTurn(() => call(ask));
}

/** Takes the editor's text as the game. */
export function editText(content: string): void {
  const old = source.value;
  rewrite("example" in old ? ownSource(old.example, content) : { ...old, content });
}

/**
 * Changes the game, or leaves it and says what is wrong. `describe` is called when the edit's turn has come, and `then` with
 * the change. An edit that was meant for an earlier `revision` belongs to another game, and is dropped.
 */
function apply(describe: () => Edit, revision: number, then?: () => void): Promise<readonly Problem[]> {
  return inTurn(async () => {
    if (revision !== rewritten.value) return [];
    const { value, problems } = await call<string | Blob>((engine) => engine.edited(describe()));
    if (problems || revision !== rewritten.value) return problems ?? [];
    const old = source.value;
    // The result is JSON, which must not take the place of a table.
    const isTable = tableParameters.value.length > 0;
    if (isTable) notice.value = "This is now a graph of its own. The table is still among your games.";
    batch(() => {
      tableParameters.value = [];
      if ("example" in old) change(ownSource(old.example, value));
      else change(isTable ? ownSource(`${stemOf(old)}.json`, value) : { ...old, content: value, leader: 1 });
      then?.();
    });
    return [];
  }, true);
}

/** Makes a change that is not one node's. */
export async function editGame(edit: Edit): Promise<void> {
  flush();
  const [problem] = await apply(() => edit, rewritten.value, edit === "prune" ? refill : undefined);
  if (problem) notice.value = `Not applied: ${problem.message}`;
}

function refill(): void {
  rewritten.value++;
}

/** Selects the node with this id, if there is one. */
export async function goTo(id: string): Promise<void> {
  if ((await askEditor((engine) => engine.has(id))).value) selected.value = id;
  else notice.value = `The game has no node ${quote(id)}.`;
}

/** When a change reaches the game: once typing pauses, or at once. */
export type Timing = "typed" | "now";

/** What a node's form holds. It keeps what was typed even while that is not yet a valid node. */
export class NodeFormState {
  readonly fields;
  /** Why the last edit was not applied. */
  readonly problems = signal<readonly Problem[]>([]);
  /** The value of `rewritten` that it was filled from. */
  readonly revision: number;

  constructor(fields: NodeFields, revision: number) {
    this.fields = signal(fields);
    this.revision = revision;
  }

  /** Changes some fields, and the game with them. */
  change(changes: Partial<NodeFields>, timing: Timing): void {
    this.fields.value = { ...this.fields.value, ...changes };
    afterPause(typingPause, () => this.#send(() => ({ node: this.fields.value })));
    if (timing === "now") flush();
  }

  /** Gives the node another id. The form goes on as it is, since the visitor may be in its next field. */
  rename(to: string): void {
    flush();
    this.#send(
      () => ({ rename: this.fields.value.id, to }),
      () => {
        const { id, actions, rows } = this.fields.value;
        const renamed = (target: string): string => (target === id ? to : target);
        this.fields.value = {
          ...this.fields.value,
          id: to,
          actions: actions.map((each) => (each.to === id ? { ...each, to, name: each.name || id } : each)),
          rows: rows.map((row) => ({
            ...row,
            cells: row.cells.map((cell) => ({ ...cell, to: renamed(cell.to) })),
          })),
        };
        if (selected.value === id || selected.value === undefined) selected.value = to;
      },
    );
  }

  remove(): void {
    flush();
    this.#send(
      () => ({ remove: this.fields.value.id }),
      () => (selected.value = undefined),
    );
  }

  #send(describe: () => Edit, then?: () => void): void {
    void apply(describe, this.revision, then).then((problems) => (this.problems.value = problems));
  }
}
