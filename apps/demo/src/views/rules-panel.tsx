import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { about, answer, status } from "../state/store.js";
import { download } from "./header/downloads.js";
import { useEngine } from "./hooks.js";
import { Grid } from "./report.js";

const rowsAtOnce = 200;

/** The whole policy, one move a row. */
export function RulesPanel(): JSX.Element {
  const [filter, setFilter] = useState("");
  const [most, setMost] = useState(rowsAtOnce);
  const table = useEngine((engine) => engine.rules(filter, most), [filter, most])?.value;
  const isSolved = status.value !== "unsolved" && table !== undefined;
  const hasSecrets = about.value?.hasSecrets;
  return (
    <div class="fades">
      <label class="finder">
        {hasSecrets ? "States" : "Nodes"} with
        <input
          value={filter}
          placeholder="any name"
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        <button disabled={status.value !== "solved"} onClick={() => download("rules.csv")}>
          Save as CSV
        </button>
      </label>
      <p class="hint">
        {!isSolved
          ? "The rules show once the game is solved."
          : hasSecrets
            ? "The leader may not know the node, so its rules go by what it has seen."
            : answer.value?.concept === "memoryless"
              ? "The leader plays the same at a node, whatever came before."
              : "A memory state is a promise: the least that the follower is owed from there on."}
      </p>
      {isSolved && <Grid rows={table.cells} headed />}
      {isSolved && table.total > most && (
        <p class="hint">
          <button onClick={() => setMost(2 * most)}>Show more</button> {most.toLocaleString("en-US")} of{" "}
          {table.total.toLocaleString("en-US")} moves
        </p>
      )}
    </div>
  );
}
