import type { Problem } from "@sse/model";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { editNode } from "../../state/actions.js";
import { rewritten, solver, stage } from "../../state/store.js";
import type { ActionFields, NodeFields } from "../../worker/node-fields.js";
import { Problems } from "../status.js";

const kinds = {
  leader: "the leader",
  follower: "the follower",
  chance: "chance",
  leaf: "nobody (a leaf)",
} as const;

/** How long typing must pause before the game is changed, in milliseconds. */
const pause = 300;

function evenly(actions: readonly ActionFields[]): ActionFields[] {
  return actions.map((action) => ({ ...action, probability: `1/${actions.length}` }));
}

/** Changes a node's owner, payoffs and actions. It keeps what was typed even while that is not yet a valid node. */
export function NodeForm({ initial, revision }: { initial: NodeFields; revision: number }): JSX.Element {
  const [fields, setFields] = useState(initial);
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const timer = useRef<number>(undefined);
  const { kind, actions } = fields;

  /** Without a delay the change stays in the form. */
  const change = (changes: Partial<NodeFields>, delay?: number): void => {
    const next = { ...fields, ...changes };
    setFields(next);
    clearTimeout(timer.current);
    if (delay !== undefined)
      timer.current = setTimeout(() => void editNode(next, revision).then(setProblems), delay);
  };
  const changeAction = (index: number, changes: Partial<ActionFields>, delay?: number): void =>
    change({ actions: actions.with(index, { ...actions[index], ...changes }) }, delay);
  const withNewAction = async (): Promise<ActionFields[]> => {
    const { value: to = "" } = await solver.call((engine) =>
      engine.freshId(actions.map((action) => action.to)),
    );
    return [...actions, { name: "", to, probability: "0" }];
  };
  const changeKind = async (kind: NodeFields["kind"]): Promise<void> => {
    const kept = kind !== "leaf" && actions.length === 0 ? await withNewAction() : actions;
    change({ kind, actions: kind === "chance" ? evenly(kept) : kept }, 0);
  };
  const field = (name: "label" | "leader" | "follower", text: string): JSX.Element => (
    <label>
      {text}
      <input
        value={fields[name]}
        onInput={({ currentTarget: { value } }) => change({ [name]: value }, pause)}
      />
    </label>
  );

  return (
    <fieldset class="node-form" disabled={revision !== rewritten.value || stage.value === "cancelled"}>
      <legend>Change this node</legend>
      <div class="pair">
        <label>
          Who moves
          <select
            value={kind}
            onChange={({ currentTarget: { value } }) => changeKind(value as NodeFields["kind"])}
          >
            {Object.entries(kinds).map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
        </label>
        {field("label", "Label")}
        {kind === "leaf" && field("leader", "Leader’s payoff")}
        {kind === "leaf" && field("follower", "Follower’s payoff")}
      </div>
      {kind !== "leaf" && (
        <>
          <div class="action heads" aria-hidden="true">
            <span>Action</span>
            <span>Leads to</span>
            {kind === "chance" && <span>Probability</span>}
          </div>
          {actions.map(({ name, to, probability }, index) => (
            <div class="action" key={index}>
              <input
                aria-label={`Name of action ${index + 1}`}
                value={name}
                placeholder={to}
                onInput={({ currentTarget: { value } }) => changeAction(index, { name: value }, pause)}
              />
              {/* A half-typed id would make a new leaf, so a target counts only once it is entered. */}
              <input
                aria-label={`Target of action ${index + 1}`}
                value={to}
                onInput={({ currentTarget: { value } }) => changeAction(index, { to: value })}
                onChange={({ currentTarget: { value } }) => changeAction(index, { to: value }, 0)}
              />
              {kind === "chance" && (
                <input
                  aria-label={`Probability of action ${index + 1}`}
                  value={probability}
                  onInput={({ currentTarget: { value } }) =>
                    changeAction(index, { probability: value }, pause)
                  }
                />
              )}
              <button
                aria-label={`Remove action ${index + 1}`}
                disabled={actions.length === 1}
                onClick={() => change({ actions: actions.toSpliced(index, 1) }, 0)}
              >
                ×
              </button>
            </div>
          ))}
          <p class="hint">
            <button onClick={async () => change({ actions: await withNewAction() }, 0)}>Add an action</button>{" "}
            An id that is new makes a leaf.
          </p>
        </>
      )}
      {problems.length > 0 && (
        <div class="failure" role="alert">
          <Problems list={problems.map(({ message }) => ({ message, place: {} }))} />
        </div>
      )}
    </fieldset>
  );
}
