import type { JSX } from "preact";
import { restructure } from "../../state/actions.js";
import { about, ready, selected } from "../../state/store.js";
import type { About } from "../../worker/engine.js";
import { brief } from "../brief.js";

/** The nodes that play no part, each a way to its form. */
export function Unreachable(): JSX.Element | null {
  const { unreachable = [], unreachableCount = 0 } = about.value ?? {};
  if (unreachableCount === 0) return null;
  return (
    <p class="warnings">
      The root no longer reaches{" "}
      {unreachable.map((id, k) => (
        <>
          {k > 0 && ", "}
          <button class="link" onClick={() => (selected.value = id)}>
            {brief(id, 30)}
          </button>
        </>
      ))}
      {unreachableCount > unreachable.length && ` and ${unreachableCount - unreachable.length} more`}.{" "}
      <button disabled={!ready.value} onClick={() => restructure("prune")}>
        Remove what is not reached
      </button>
    </p>
  );
}

/** The game's title and the names of its players. */
export function GameForm({ game: { title = "", players } }: { game: About }): JSX.Element {
  const text = (
    caption: string,
    value: string,
    onChange: (typed: string | undefined) => unknown,
  ): JSX.Element => (
    <label>
      {caption}
      <input
        key={value}
        defaultValue={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value || undefined)}
      />
    </label>
  );
  const name = (role: "leader" | "follower", caption: string): JSX.Element =>
    text(caption, players?.[role] ?? "", (typed) =>
      restructure({ info: { players: { ...players, [role]: typed } } }),
    );
  return (
    <fieldset class="node-form" disabled={!ready.value}>
      <legend>The game</legend>
      <div class="fields">
        {text("Title", title, (typed) => restructure({ info: { title: typed } }))}
        {name("leader", "Leader’s name")}
        {name("follower", "Follower’s name")}
      </div>
    </fieldset>
  );
}
