import type { JSX } from "preact";
import type { NodeFormState } from "../../state/editing.js";
import { useEngine } from "../hooks.js";
import { NodeLinks } from "./game-form.js";

const atMatrix = {
  leader: "The column is secret from the leader",
  follower: "The row stays secret from the follower",
};

/** A box for each player from whom the node's move can be secret. */
export function SecretBoxes({ form }: { form: NodeFormState }): JSX.Element {
  const { kind, secrecy } = form.fields.value;
  const roles = (["leader", "follower"] as const).filter((role) => role !== kind);
  return (
    <div class="secrets">
      {roles.map((role) => (
        <label key={role}>
          <input
            type="checkbox"
            checked={secrecy[role]}
            onChange={({ currentTarget }) =>
              form.change({ secrecy: { ...secrecy, [role]: currentTarget.checked } }, "now")
            }
          />
          {kind === "both" ? atMatrix[role] : `Secret from the ${role}`}
        </label>
      ))}
    </div>
  );
}

/** Who cannot tell which nodes apart, starting from this one. */
export function WhoSeesWhat({ node }: { node: string }): JSX.Element {
  const { sentence, groups = [], hasMore } = useEngine((engine) => engine.sight(node), [node])?.value ?? {};
  return (
    <div class="sight fades">
      <h3>Who sees what</h3>
      <p class="line">{sentence}</p>
      {groups.map(({ player, nodes, size }, index) => (
        <p class="line" key={index}>
          The {player} cannot tell apart <NodeLinks ids={nodes} count={size} />.
        </p>
      ))}
      {hasMore && <p class="hint">There may be more such groups. Those with the selected node come first.</p>}
      {sentence && groups.length === 0 && !hasMore && (
        <p class="line">Each player can still tell all of its own nodes apart.</p>
      )}
    </div>
  );
}
