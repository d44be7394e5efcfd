import type { Section } from "@sse/report";
import type { JSX } from "preact";
import { showTab } from "../state/actions.js";
import { about, answer, compared, comparison, status } from "../state/store.js";
import { Report } from "./report.js";
import { Problems } from "./status.js";

/** An account opens with the game's name, which the page shows already, then how the game was read, and then the method. */
function partsOf([{ blocks }, ...answer]: readonly Section[]): Record<
  "reading" | "answer" | "method",
  Section[]
> {
  const split = blocks.findIndex((block) => "text" in block && block.text.startsWith("Concept "));
  return {
    reading: [{ heading: "The game", blocks: blocks.slice(1, split) }],
    answer,
    method: [{ heading: "How it was solved", blocks: blocks.slice(split) }],
  };
}

/** The answer in words. */
export function AnswerPanel(): JSX.Element {
  if (!answer.value)
    return <p class="hint">There is no answer to show{status.value === "working" && " yet"}.</p>;
  const warnings = [...(about.value?.warnings ?? []), ...answer.value.warnings];
  const parts = partsOf(answer.value.report);
  // These can mean another game than the visitor meant, so how they were read comes first.
  const isSubtle = about.value?.hasSecrets || about.value?.tableParameters.length;
  const { notes = [] } = compared.value ?? {};
  const problems = comparison.value?.problems;
  return (
    <div class="fades">
      {warnings.length > 0 && (
        <div class="warnings">
          <Problems list={warnings} />
        </div>
      )}
      <Report sections={[...(isSubtle ? parts.reading : []), ...parts.answer]} />
      {(notes.length > 0 || problems) && <h3>What each step is worth</h3>}
      {notes.map((note) => (
        <p key={note} class="line">
          {note}
        </p>
      ))}
      {problems && <Problems list={problems} />}
      <Report sections={[...(isSubtle ? [] : parts.reading), ...parts.method]} />
      <p class="hint">
        Select a node in the graph to change it, or{" "}
        <button class="link" onClick={() => showTab("play")}>
          try to beat the commitment
        </button>
        .
      </p>
    </div>
  );
}
