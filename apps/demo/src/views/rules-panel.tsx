import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { stage } from "../state/store.js";
import { download } from "./downloads.js";
import { useEngine } from "./hooks.js";
import { Grid } from "./report.js";

const rowsAtOnce = 200;

/** The whole policy, one move a row. */
export function RulesPanel(): JSX.Element {
  const [filter, setFilter] = useState("");
  const [most, setMost] = useState(rowsAtOnce);
  const table = useEngine((engine) => engine.rules(filter, most), [filter, most])?.value;
  if (stage.value === "unsolved" || !table)
    return <p class="hint">The rules show once the game is solved.</p>;
  return (
    <div class="fades">
      <label class="finder">
        Nodes with
        <input
          value={filter}
          placeholder="any id"
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        <button onClick={() => download("rules.csv")}>Save as CSV</button>
      </label>
      <p class="hint">A memory state is a promise: the least that the follower is owed from there on.</p>
      <Grid rows={table.cells} headed />
      {table.total > most && (
        <p class="hint">
          <button onClick={() => setMost(2 * most)}>Show more</button> {most.toLocaleString("en-US")} of{" "}
          {table.total.toLocaleString("en-US")} moves
        </p>
      )}
    </div>
  );
}
