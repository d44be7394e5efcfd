import { type Concept, concepts } from "@sse/model";
import type { JSX } from "preact";
import { choose } from "../state/actions.js";
import { answer, compared, comparer, concept, isStale, stage } from "../state/store.js";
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
      {(["leader", "follower"] as const).map((player) => (
        <span key={player}>
          {player} <b>{payoff?.[player] ?? missing}</b>{" "}
          {payoff?.decimals[player] && <i>{payoff.decimals[player]}</i>}
        </span>
      ))}
    </span>
  );
}

/** The values under each concept, side by side. Pressing one shows it. */
export function Concepts(): JSX.Element {
  const { noCommitment, worths } = compared.value ?? {};
  const isUndefined = typeof noCommitment === "string";
  return (
    <section class="concepts" aria-label="Concepts">
      {isStale.value && <p class="stale">Out of date: your last edit was not applied.</p>}
      <div class="concept">
        <strong>no commitment</strong>
        <small>{isUndefined ? `not defined with ${noCommitment}` : "backward induction"}</small>
        <Values payoff={isUndefined ? undefined : noCommitment} final={isUndefined} />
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
