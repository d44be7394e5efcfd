import { type Concept, concepts } from "@sse/model";
import type { JSX } from "preact";
import { choose } from "../state/actions.js";
import { answer, comparer, comparison, concept, stage } from "../state/store.js";
import type { ShownPayoff } from "../worker/shown.js";

const meanings: Record<Concept, string> = {
  pure: "commits to actions",
  memory: "commits to lotteries",
  correlated: "adds public signals",
};

function Values({ payoff }: { payoff: ShownPayoff | undefined }): JSX.Element {
  const missing = comparer.progress.value || stage.value === "working" ? "…" : "–";
  return (
    <span class="values">
      <span>
        leader <b>{payoff?.leader ?? missing}</b>
      </span>{" "}
      <span>
        follower <b>{payoff?.follower ?? missing}</b>
      </span>
    </span>
  );
}

/** The values under each concept, side by side. Pressing one shows it. */
export function Concepts(): JSX.Element {
  const compared = comparison.value?.value;
  return (
    <section class="concepts" aria-label="Concepts">
      <div class="concept">
        <strong>no commitment</strong>
        <small>{compared && !compared.noCommitment ? "not defined with cycles" : "backward induction"}</small>
        <Values payoff={compared?.noCommitment} />
      </div>
      {concepts.map((name) => {
        const own =
          stage.value === "solved" && answer.value?.concept === name ? answer.value.worth : undefined;
        const worth = own ?? compared?.worths[name];
        return (
          <button
            key={name}
            class="concept"
            data-concept={name}
            aria-pressed={name === concept.value}
            onClick={() => choose(name)}
          >
            <strong>{name}</strong>
            <small>{worth?.exact === false ? "within a certified gap" : meanings[name]}</small>
            <Values payoff={worth} />
          </button>
        );
      })}
    </section>
  );
}
