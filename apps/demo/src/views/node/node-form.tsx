import type { Problem } from "@sse/model";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { editNode, restructure } from "../../state/actions.js";
import { about, isStale, rewritten, solver, stage } from "../../state/store.js";
import type { ActionFields, NodeFields } from "../../worker/node-fields.js";
import { Problems } from "../status.js";
import { ActionList, type Timing } from "./action-list.js";
import { noEffect, NumberField } from "./fields.js";
import { firstTable, Matrix } from "./matrix.js";

const kinds = {
  leader: "the leader",
  follower: "the follower",
  both: "both at once (a matrix)",
  chance: "chance",
  leaf: "nobody (a leaf)",
} as const;

/** In milliseconds. */
const delays = { typed: 300, now: 0, held: undefined };

function evenly(actions: readonly ActionFields[]): ActionFields[] {
  return actions.map((action) => ({ ...action, probability: `1/${actions.length}` }));
}

/** Changes a node. It keeps what was typed even while that is not yet a valid node, and marks the answer as stale meanwhile. */
export function NodeForm({ initial, revision }: { initial: NodeFields; revision: number }): JSX.Element {
  const [fields, setFields] = useState(initial);
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const timer = useRef<number>(undefined);
  const failure = useRef<HTMLDivElement>(null);
  const { id, kind, actions } = fields;
  useEffect(() => {
    isStale.value = problems.length > 0;
    failure.current?.scrollIntoView({ block: "nearest" });
    return () => void (isStale.value = false);
  }, [problems]);

  const change = (changes: Partial<NodeFields>, timing: Timing): void => {
    const next = { ...fields, ...changes };
    setFields(next);
    clearTimeout(timer.current);
    if (timing !== "held")
      timer.current = window.setTimeout(
        () => void editNode(next, revision).then(setProblems),
        delays[timing],
      );
  };
  const withNewAction = async (): Promise<ActionFields[]> => {
    const { value: to = "" } = await solver.call((engine) =>
      engine.freshId(actions.map((action) => action.to)),
    );
    return [...actions, { ...noEffect, name: "", to, probability: "0" }];
  };
  const changeKind = async (kind: NodeFields["kind"]): Promise<void> => {
    if (kind === "both") return change({ kind, ...(fields.rows.length === 0 && firstTable) }, "now");
    const kept = kind !== "leaf" && actions.length === 0 ? await withNewAction() : actions;
    change({ kind, actions: kind === "chance" ? evenly(kept) : kept }, "now");
  };
  const payoff = (player: "leader" | "follower", name: string): JSX.Element => (
    <NumberField
      name={name}
      caption={name}
      value={fields[player]}
      onInput={(value) => change({ [player]: value }, "typed")}
    />
  );

  return (
    <fieldset class="node-form" disabled={revision !== rewritten.value || stage.value === "cancelled"}>
      <legend>Change this node</legend>
      <div class="fields">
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
        <label>
          Rename to
          <input
            defaultValue={id}
            onChange={({ currentTarget: { value: to } }) =>
              restructure({ rename: id, to }, to).then(setProblems)
            }
          />
        </label>
        <label>
          Label
          <input
            value={fields.label}
            onInput={({ currentTarget }) => change({ label: currentTarget.value }, "typed")}
          />
        </label>
      </div>
      {kind === "leaf" && (
        <div class="fields">
          {payoff("leader", "Leader’s payoff")}
          {payoff("follower", "Follower’s payoff")}
        </div>
      )}
      {kind === "both" && <Matrix table={fields} onChange={change} />}
      {kind !== "leaf" && kind !== "both" && (
        <ActionList
          actions={actions}
          isChance={kind === "chance"}
          oddsAreWrong={problems.some(({ message }) => message.includes("probabilities"))}
          onChange={(changed, timing) => change({ actions: changed }, timing)}
        />
      )}
      {problems.length > 0 && (
        <div class="failure" role="alert" ref={failure}>
          <b>Not applied.</b>
          <Problems list={problems.map(({ message }) => ({ message, place: {} }))} />
        </div>
      )}
      <p class="hint">
        {kind !== "leaf" && kind !== "both" && (
          <button onClick={async () => change({ actions: await withNewAction() }, "now")}>
            Add an action
          </button>
        )}
        {id !== about.value?.root && (
          <button onClick={() => restructure({ remove: id }).then(setProblems)}>Delete this node</button>
        )}
        {kind !== "leaf" && " An id that is new makes a leaf."}
      </p>
    </fieldset>
  );
}
