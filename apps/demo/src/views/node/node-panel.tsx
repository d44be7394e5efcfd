import { formatProblem } from "@sse/model";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { askEditor, goTo, NodeFormState } from "../../state/editing.js";
import type { Outcome } from "../../state/lane.js";
import { about, answer, opened, rewritten, selected } from "../../state/store.js";
import { Entry } from "../entry.js";
import { useEngine, useSize } from "../hooks.js";
import { GameForm, Unreachable } from "./game-form.js";
import { NodeForm } from "./node-form.js";
import { WhoSeesWhat } from "./secrets.js";

function Frontier({ node }: { node: string }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const width = Math.min(Math.max(useSize(holder).width, 300), 640);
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

/** The form of the selected node, unless it is too large for one. The form's own edits never fill it anew. */
function useFormState(): { outcome?: Outcome<NodeFormState | undefined>; isCurrent: boolean } {
  const [filled, setFilled] = useState<{ outcome: Outcome<NodeFormState | undefined>; isRoot: boolean }>();
  const [id, revision] = [selected.value, rewritten.value];
  const form = filled?.outcome.value;
  const isCurrent =
    form?.revision === revision && (id === undefined ? filled?.isRoot === true : id === form.fields.value.id);
  useEffect(() => {
    let isWanted = !isCurrent;
    if (isWanted)
      void askEditor((engine) => engine.fields(id)).then(({ value, problems }) => {
        const outcome = problems ? { problems } : { value: value && new NodeFormState(value, revision) };
        if (isWanted) setFilled({ outcome, isRoot: id === undefined });
      });
    return () => void (isWanted = false);
  }, [id, revision]);
  return { outcome: filled?.outcome, isCurrent };
}

/** The selected node: the form that changes it, and its frontier. */
export function NodePanel(): JSX.Element {
  const node = selected.value ?? about.value?.root;
  const { outcome, isCurrent } = useFormState();
  if (node === undefined) return <p class="hint">There is no game to show.</p>;
  return (
    <>
      <label class="finder">
        Node
        <Entry value={node} onEnter={goTo} />
        <small>Select one in the graph, or type its id.</small>
      </label>
      <Unreachable />
      {outcome?.value && <NodeForm form={outcome.value} isCurrent={isCurrent} />}
      {outcome && !outcome.value && (
        <p class="hint">
          {outcome.problems
            ? `There is no form: ${formatProblem(outcome.problems[0])}`
            : "This node has too many actions for a form. Change it in the text."}
        </p>
      )}
      {about.value?.hasSecrets && <WhoSeesWhat node={node} />}
      {answer.value?.hasFrontiers && <Frontier node={node} />}
      {about.value && <GameForm key={opened.value} game={about.value} />}
    </>
  );
}
