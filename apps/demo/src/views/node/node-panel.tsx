import { formatProblem, quote } from "@sse/model";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { about, answer, notice, ready, rewritten, selected, solver } from "../../state/store.js";
import { useEngine, useWidth } from "../hooks.js";
import { GameForm, Unreachable } from "./game-form.js";
import { NodeForm } from "./node-form.js";

async function goTo(id: string): Promise<void> {
  if ((await solver.call((engine) => engine.has(id))).value) selected.value = id;
  else notice.value = `The game has no node ${quote(id)}.`;
}

function Frontier({ node }: { node: string }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const width = Math.min(Math.max(useWidth(holder), 300), 640);
  const drawn = useEngine(
    (engine, hear) => engine.frontier({ node, width, title: false }, hear),
    [node, width],
    "drawing",
  );
  return (
    <div class="frontier fades" ref={holder}>
      <h3>Frontier: the leader’s best payoff for each promise</h3>
      {drawn?.problems && <p class="hint">No frontier: {formatProblem(drawn.problems[0])}</p>}
      {/* The picture comes from @sse/draw, which escapes all of a user's text. */}
      <div dangerouslySetInnerHTML={{ __html: drawn?.value ?? "" }} />
    </div>
  );
}

/** The selected node: its frontier, and the form that changes it. */
export function NodePanel(): JSX.Element {
  const node = selected.value ?? about.value?.root;
  const form = useEngine(
    async (engine) => ({ revision: rewritten.value, fields: await engine.fields(node ?? "") }),
    [node],
  )?.value;
  if (node === undefined) return <p class="hint">There is no game to show.</p>;
  return (
    <>
      <label class="finder">
        Node
        <input
          key={node}
          defaultValue={node}
          disabled={!ready.value}
          spellcheck={false}
          onChange={({ currentTarget }) => goTo(currentTarget.value)}
        />
        <small>Select one in the picture, or type its id.</small>
      </label>
      <Unreachable />
      {form?.fields && (
        <NodeForm key={`${form.revision} ${form.fields.id}`} revision={form.revision} initial={form.fields} />
      )}
      {form && !form.fields && (
        <p class="hint">This node has too many actions for a form. Change it in the text.</p>
      )}
      {answer.value && <Frontier node={node} />}
      {about.value && <GameForm game={about.value} />}
    </>
  );
}
