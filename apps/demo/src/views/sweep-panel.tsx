import { catalogue, type Example, type Parameter } from "@sse/games";
import { formatProblem, parseNumber } from "@sse/model";
import { proxy } from "comlink";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Lane } from "../state/lane.js";
import { epsilon, source } from "../state/store.js";
import type { SweepState } from "../worker/sweep.js";
import { save } from "./downloads.js";
import { useWidth } from "./hooks.js";

const sweeper = new Lane();

/** About ten values around the default. */
function usualRange({ name, integer, min, max, default: usual }: Parameter): string {
  if (name === "discount") return "0.5:0.95:0.05";
  const top = Math.min(max, Math.max(2 * parseNumber(usual).valueOf(), integer ? min + 8 : 1));
  if (!integer)
    return `${Math.max(min, 0)}:${Number(top.toPrecision(2))}:${Number((top / 10).toPrecision(1))}`;
  const first = Math.max(min, 1);
  return `${first}:${top}:${Math.ceil((top - first) / 12)}`;
}

function Sweep({
  entry,
  parameters,
}: {
  entry: Example;
  parameters: Readonly<Record<string, string>>;
}): JSX.Element {
  const [parameter, setParameter] = useState(
    entry.parameters.find(({ name }) => name === "discount") ?? entry.parameters[0],
  );
  const [range, setRange] = useState(usualRange(parameter));
  const [state, setState] = useState<SweepState>();
  const [error, setError] = useState<string>();
  const holder = useRef<HTMLDivElement>(null);
  const width = Math.max(useWidth(holder), 280);
  useEffect(() => () => sweeper.stop(), []);

  async function run(): Promise<void> {
    sweeper.stop();
    setError(undefined);
    const request = {
      example: entry.name,
      parameters,
      name: parameter.name,
      range,
      epsilon: epsilon.value,
      width,
    };
    // Early plots come by a channel of their own, so one may arrive after the last.
    let running = true;
    const tell = proxy((partial: SweepState) => running && setState(partial));
    const { value, problems } = await sweeper.work("sweeping", (engine) => engine.sweep(request, tell));
    running = false;
    setState(value);
    setError(problems && formatProblem(problems[0]));
  }

  function pick(name: string): void {
    const chosen = entry.parameters.find((each) => each.name === name) as Parameter;
    setParameter(chosen);
    setRange(usualRange(chosen));
  }

  return (
    <div class="sweep" ref={holder}>
      <div class="pair">
        <label>
          Parameter to vary
          <select value={parameter.name} onChange={({ currentTarget }) => pick(currentTarget.value)}>
            {entry.parameters.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <label>
          From:to:step, or a list
          <input
            value={range}
            aria-invalid={error !== undefined}
            onInput={({ currentTarget }) => setRange(currentTarget.value)}
          />
        </label>
      </div>
      {error && (
        <p class="mistake" role="alert">
          {error}
        </p>
      )}
      <p class="buttons">
        {sweeper.progress.value ? (
          <button onClick={() => sweeper.stop()}>Stop</button>
        ) : (
          <button class="primary" onClick={run}>
            Run the sweep
          </button>
        )}{" "}
        {state && (
          <button onClick={() => save(new Blob([state.csv]), `${entry.name}.sweep.csv`)}>Save as CSV</button>
        )}{" "}
        {state && (
          <small>
            {state.done} of {state.total} values
          </small>
        )}
      </p>
      {/* The picture comes from @sse/draw, which escapes all of a user's text. */}
      <div class="frontier" dangerouslySetInnerHTML={{ __html: state?.svg ?? "" }} />
      {state?.failure && <p class="hint">{state.failure}</p>}
    </div>
  );
}

/** The leader's value against one of the example's parameters. */
export function SweepPanel(): JSX.Element {
  const given = source.value;
  const entry = "example" in given ? catalogue.find(({ name }) => name === given.example) : undefined;
  if (!entry?.parameters.length || !("example" in given))
    return (
      <p class="hint">
        A sweep varies a parameter, and this game has none. Choose an example that has, or give a model file
        to the command line.
      </p>
    );
  return <Sweep key={entry.name} entry={entry} parameters={given.parameters} />;
}
