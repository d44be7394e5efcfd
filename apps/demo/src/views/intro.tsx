import { catalogue, type Example } from "@sse/games";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { open, setEpsilon } from "../state/actions.js";
import { about, epsilon, source } from "../state/store.js";
import { brief } from "./brief.js";

function Parameters({ entry, values }: { entry: Example; values: Record<string, string> }): JSX.Element {
  return (
    <>
      {entry.parameters.map(({ name, description, integer, min, max, default: usual }) => (
        <div class="parameter" key={`${entry.name} ${name} ${values[name]}`}>
          <label>
            {name}
            <input
              aria-describedby={`about-${name}`}
              {...(integer ? { type: "number", min, max } : { type: "text" })}
              defaultValue={values[name] ?? usual}
              onChange={({ currentTarget: { value } }) =>
                open({ example: entry.name, parameters: { ...values, [name]: value } })
              }
            />
          </label>
          <small id={`about-${name}`}>{description}</small>
        </div>
      ))}
    </>
  );
}

function Epsilon(): JSX.Element {
  const [typed, setTyped] = useState(epsilon.value);
  useEffect(() => setTyped(epsilon.value), [epsilon.value]);
  return (
    <div class="parameter">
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
      <small id="about-epsilon">how far the leader’s value may fall short; 0 is exact</small>
    </div>
  );
}

/** What the game is, and the settings that shape it. */
export function Intro(): JSX.Element {
  const given = source.value;
  const entry = "example" in given ? catalogue.find(({ name }) => name === given.example) : undefined;
  const title = entry?.title ?? (about.value?.title || ("name" in given ? given.name : "No game"));
  const summary = entry?.summary ?? about.value?.description;
  return (
    <section class="intro" aria-label="The game">
      <h2>
        {brief(title)}{" "}
        {about.value && (
          <small>
            {about.value.nodes.toLocaleString("en-US")} {about.value.nodes === 1 ? "node" : "nodes"}
          </small>
        )}
      </h2>
      {summary && <p title={entry?.source}>{brief(summary, 400)}</p>}
      <div class="parameters">
        {entry && "example" in given && entry.parameters.length > 0 && (
          <Parameters entry={entry} values={given.parameters} />
        )}
        {about.value?.mayHaveGap && <Epsilon />}
        {"name" in given && (
          <label class="parameter">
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
      </div>
    </section>
  );
}
