import { formatProblem } from "@sse/model";
import type { Section } from "@sse/report";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Engine } from "../../state/lane.js";
import { answer, notice, standing, solver, status } from "../../state/store.js";
import { Choices, Ending, Footing, Moves } from "./play-parts.js";
import { Report } from "../report.js";

function seed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0];
}

let moving = false;

async function move(made: Parameters<Engine["play"]>[0]): Promise<void> {
  // A second press before the answer would be taken at the next node. A new play overrides everything.
  if (moving && !(typeof made === "object" && "seed" in made)) return;
  moving = true;
  const { value, problems } = await solver.work("playing", (engine) =>
    engine.play(made, Math.max((document.getElementById("panel")?.clientWidth ?? 0) - 34, 260)),
  );
  moving = false;
  if (problems) notice.value = formatProblem(problems[0]);
  else standing.value = value;
}

function ManyPlays(): JSX.Element {
  const [report, setReport] = useState<readonly Section[]>();
  useEffect(() => setReport(undefined), [answer.value]);
  const run = async (): Promise<void> => {
    const { value, problems } = await solver.work("simulating", (engine, hear) =>
      engine.simulate(1000, seed(), hear),
    );
    if (problems) notice.value = formatProblem(problems[0]);
    // The first section names the game, as the page already does.
    setReport(value?.slice(1));
  };
  return (
    <div class="many">
      <p class="hint">
        <button onClick={run}>Run 1,000 plays</button> in which the follower does its best
      </p>
      <div aria-live="polite">{report && <Report sections={report} />}</div>
    </div>
  );
}

/** A play against the commitment, with the visitor as the follower. */
export function PlayPanel(): JSX.Element {
  const solved = status.value === "solved";
  const now = standing.value;
  const turn = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (solved && !now) void move({ seed: seed() });
  }, [solved, now]);
  // The button that was pressed is gone, and the keyboard would lose its place.
  useLayoutEffect(() => {
    if (document.activeElement !== document.body) return;
    const find = (selector: string): HTMLElement | null | undefined => turn.current?.querySelector(selector);
    (find(".primary") ?? find("button"))?.focus({ preventScroll: true });
  }, [now]);
  if (!solved || !now) return <p class="hint">You can play once the game is solved.</p>;

  const obeys = now.punishes && !now.redFlag;
  const restart = (): Promise<void> => move({ seed: seed() });
  return (
    <>
      <Footing now={now} />
      <div class="turn" key={now.steps} ref={turn}>
        {now.ending ? <Ending now={now} /> : <Choices now={now} onMove={(action) => move({ action })} />}
        <p class="buttons">
          {!now.ending && now.player !== "follower" && (
            <button class="primary" onClick={() => move({ action: undefined })}>
              Let {now.player === "leader" ? "the leader" : (now.player ?? "the others")} move
            </button>
          )}
          {now.ending && (
            <button class="primary" onClick={restart}>
              Play again
            </button>
          )}
          {!now.ending && now.pays && (
            <button onClick={() => move({ obey: 20 })}>{obeys ? "Obey for" : "Play"} 20 moves</button>
          )}
          {!now.ending && (
            <button onClick={() => move("finish")}>{obeys ? "Obey to the end" : "Play it out"}</button>
          )}
          {!now.ending && now.steps > 0 && <button onClick={restart}>Start again</button>}
        </p>
      </div>
      {/* The charts come from @sse/draw, which escapes all of a user's text. */}
      <div class="frontier charts" dangerouslySetInnerHTML={{ __html: now.charts.join("") }} />
      <Moves now={now} />
      <ManyPlays />
    </>
  );
}
