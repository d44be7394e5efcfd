import { catalogue, type Example } from "@sse/games";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { open, setEpsilon } from "../state/actions.js";
import { about, epsilon, source, text } from "../state/store.js";
import { brief } from "./brief.js";

function Parameters({ entry, values }: { entry: Example; values: Record<string, string> }): JSX.Element {
  return (
    <div class="parameters">
      {entry.parameters.map(({ name, description, integer, min, max, default: usual }) => (
        <label key={`${entry.name} ${name}`} title={`${description} (from ${min} to ${max})`}>
          {name}
          <input
            {...(integer ? { type: "number", min, max } : { type: "text" })}
            defaultValue={values[name] ?? usual}
            onChange={({ currentTarget: { value } }) =>
              open({ example: entry.name, parameters: { ...values, [name]: value } })
            }
          />
        </label>
      ))}
    </div>
  );
}

function Epsilon(): JSX.Element {
  const [typed, setTyped] = useState(epsilon.value);
  useEffect(() => setTyped(epsilon.value), [epsilon.value]);
  return (
    <div class="parameters">
      <label>
        epsilon
        <input
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          placeholder="default"
          aria-describedby="about-epsilon"
          onChange={({ currentTarget }) => setEpsilon(currentTarget.value)}
        />
      </label>
      <small id="about-epsilon">
        How far the leader’s value may fall short. 0 is exact, and larger is faster.
      </small>
    </div>
  );
}

/** What the game is, and the settings that shape it. */
export function Intro(): JSX.Element {
  const given = source.value;
  const entry = "example" in given ? catalogue.find(({ name }) => name === given.example) : undefined;
  const title = entry?.title ?? (about.value?.title || ("name" in given ? given.name : "No game"));
  const summary = entry?.summary ?? about.value?.description;
  const isEfg =
    "name" in given && (text.value === undefined ? /\.efg$/i.test(given.name) : /^\s*EFG/i.test(text.value));
  return (
    <section class="intro" aria-label="The game">
      <h2>
        {brief(title)} {about.value && <small>{about.value.nodes.toLocaleString("en-US")} nodes</small>}
      </h2>
      {summary && <p title={entry?.source}>{brief(summary, 400)}</p>}
      {entry && "example" in given && entry.parameters.length > 0 && (
        <Parameters entry={entry} values={given.parameters} />
      )}
      {about.value?.hasChance && <Epsilon />}
      {isEfg && (
        <label class="parameters">
          Who leads
          <select
            value={given.leader}
            onChange={({ currentTarget: { value } }) => open({ ...given, leader: value === "2" ? 2 : 1 })}
          >
            <option value={1}>Player 1</option>
            <option value={2}>Player 2</option>
          </select>
        </label>
      )}
    </section>
  );
}
