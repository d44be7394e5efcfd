import { allConcepts, type AnyConcept } from "@sse/model";
import type { JSX } from "preact";
import { choose } from "../state/solving.js";
import { answer, compared, comparer, comparison, isStale, shownConcept, status } from "../state/store.js";
import type { Worth } from "../worker/comparison.js";

const meanings: Record<AnyConcept, string> = {
  pure: "a plan with no coins",
  memoryless: "coins, but no memory",
  memory: "coins and memory",
  correlated: "and public signals",
};

const baselines = {
  "backward-induction": "backward induction",
  "markov-perfect": "Markov perfect play",
  "best-nash": "best Nash equilibrium",
  nash: "a Nash equilibrium",
};

/** A card's contents. If `absence` says why there is no value, none is on its way. */
function Card(props: { name: string; meaning: string; worth?: Worth; absence?: string }): JSX.Element {
  const { name, meaning, worth, absence } = props;
  const isAwaited = absence === undefined && (comparer.progress.value || status.value === "working");
  return (
    <>
      <strong>{name}</strong>
      <small>{meaning}</small>
      {!worth && absence !== undefined ? (
        <span class="values absent">{absence}</span>
      ) : (
        <span class="values">
          {(["leader", "follower"] as const).map((player) => (
            <span key={player}>
              {player} <b>{worth?.[player] ?? (isAwaited ? "…" : "–")}</b>{" "}
              {player === "leader" && worth?.decimal && <i>{worth.decimal}</i>}
            </span>
          ))}
          {worth?.gap && <span class="gap">within {worth.gap} of the best</span>}
        </span>
      )}
    </>
  );
}

/** The values with no commitment and under each concept, side by side. Pressing a concept shows it. */
export function Concepts(): JSX.Element {
  const { worths, baselineKind, missing = {} } = compared.value ?? {};
  const own = status.value === "solved" ? answer.value : undefined;
  const isRefused = (name: AnyConcept): boolean =>
    name in missing || comparison.value?.problems !== undefined;
  return (
    <section class="concepts" aria-label="What the leader commits to">
      {isStale.value && <p class="stale">Out of date: your last edit was not applied.</p>}
      <div class="concept" data-concept="baseline" title={missing.baseline}>
        <Card
          name="no commitment"
          meaning={baselineKind ? baselines[baselineKind] : "no plan is believed"}
          worth={worths?.baseline}
          absence={missing.baseline && "Not known for this game."}
        />
      </div>
      {allConcepts.map((name) => (
        <button
          key={name}
          class="concept"
          data-concept={name}
          title={missing[name]}
          aria-pressed={name === shownConcept.value}
          onClick={() => choose(name)}
        >
          <Card
            name={name}
            meaning={meanings[name]}
            worth={own?.concept === name ? own.worth : worths?.[name]}
            absence={
              isRefused(name) && status.value !== "unread" ? "No answer. Press to see why." : undefined
            }
          />
        </button>
      ))}
    </section>
  );
}
