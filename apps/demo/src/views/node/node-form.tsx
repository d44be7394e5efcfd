import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { askEditor, type NodeFormState } from "../../state/editing.js";
import { about, isStale } from "../../state/store.js";
import type { ActionFields, NodeFields } from "../../worker/node-fields.js";
import { Entry } from "../entry.js";
import { Problems } from "../status.js";
import { ActionList } from "./action-list.js";
import { noEffect, NumberField } from "./fields.js";
import { firstTable, Matrix } from "./matrix.js";
import { SecretBoxes } from "./secrets.js";

const kinds = {
  leader: "the leader",
  follower: "the follower",
  both: "both at once (a matrix)",
  chance: "chance",
  leaf: "nobody (a leaf)",
} as const;

function evenly(actions: readonly ActionFields[]): ActionFields[] {
  return actions.map((action) => ({ ...action, probability: `1/${actions.length}` }));
}

/** Changes a node, and marks the answer as stale while the form holds no valid node. One that is not current takes no edits. */
export function NodeForm({ form, isCurrent }: { form: NodeFormState; isCurrent: boolean }): JSX.Element {
  const [fields, problems] = [form.fields.value, form.problems.value];
  const failure = useRef<HTMLDivElement>(null);
  const { id, kind, actions } = fields;
  useEffect(() => {
    isStale.value = problems.length > 0;
    failure.current?.scrollIntoView({ block: "nearest" });
    return () => void (isStale.value = false);
  }, [problems]);

  const change = form.change.bind(form);
  const withNewAction = async (): Promise<ActionFields[]> => {
    const { value: to = "" } = await askEditor((engine) =>
      engine.freshId(actions.map((action) => action.to)),
    );
    return [...form.fields.value.actions, { ...noEffect, name: "", to, probability: "0" }];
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
    // To disable it would take the focus away.
    <fieldset
      class="node-form"
      aria-disabled={!isCurrent}
      onBeforeInput={(event) => isCurrent || event.preventDefault()}
    >
      <legend>Change this node</legend>
      <div class="fields heading">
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
          <Entry value={id} onEnter={(to) => form.rename(to)} />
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
      {kind !== "leaf" && <SecretBoxes form={form} />}
      {kind === "both" && <Matrix table={fields} onChange={change} />}
      {kind !== "leaf" && kind !== "both" && (
        <ActionList
          actions={actions}
          isChance={kind === "chance"}
          isRejected={problems.length > 0}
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
        {id !== about.value?.root && <button onClick={() => form.remove()}>Delete this node</button>}
        {kind !== "leaf" && " An id that is new makes a leaf."}
      </p>
    </fieldset>
  );
}
