import { type Concept, concepts } from "@sse/model";
import type { JSX } from "preact";
import { choose } from "../state/actions.js";
import { answer, compared, comparer, concept, stage } from "../state/store.js";
import type { ShownPayoff } from "../worker/shown.js";

const meanings: Record<Concept, string> = {
  pure: "commits to actions",
  memory: "commits to lotteries",
  correlated: "adds public signals",
};

/** A missing payoff may be on its way, unless its absence is `final`. */
function Values({ payoff, final }: { payoff: ShownPayoff | undefined; final: boolean }): JSX.Element {
  const missing = !final && (comparer.progress.value || stage.value === "working") ? "…" : "–";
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
  const { noCommitment, worths } = compared.value ?? {};
  const cyclic = noCommitment === "cycles";
  return (
    <section class="concepts" aria-label="Concepts">
      <div class="concept">
        <strong>no commitment</strong>
        <small>{cyclic ? "not defined with cycles" : "backward induction"}</small>
        <Values payoff={cyclic ? undefined : noCommitment} final={cyclic} />
      </div>
      {concepts.map((name) => {
        const own =
          stage.value === "solved" && answer.value?.concept === name ? answer.value.worth : undefined;
        const known = own ?? worths?.[name];
        const refused = known === "refused";
        const worth = refused ? undefined : known;
        const note = worth?.exact === false ? "within a certified gap" : meanings[name];
        return (
          <button
            key={name}
            class="concept"
            data-concept={name}
            aria-pressed={name === concept.value}
            onClick={() => choose(name)}
          >
            <strong>{name}</strong>
            <small>{refused ? "refused; press to see why" : note}</small>
            <Values payoff={worth} final={refused} />
          </button>
        );
      })}
    </section>
  );
}
