import { formatShort } from "@sse/model";
import type { Game, Profile } from "@sse/model";
import type { Run, Step } from "@sse/simulate";
import { count, grouped, page, table, wrap } from "./layout.js";
import { heading, name, nodeName, quoted } from "./names.js";
import { payoffRows } from "./numbers.js";

/** One finished play: the steps that `Run.finish` returned, and the run's last state. */
export interface Trace extends Pick<Run, "node" | "ending" | "payoff"> {
  readonly steps: readonly Step[];
}

/** Of a longer play only the ends are shown, and the step that raises the red flag. */
const stepsAtEachEnd = 10;

function remark({ player, memory, probability, recommendation, strayed }: Step): string {
  if (strayed) return `, ignoring ${quoted(recommendation ?? "")}: red flag`;
  if (player === "leader" && memory === undefined) return ", to punish";
  return probability === undefined || probability.equals(1) ? "" : `, drawn with ${formatShort(probability)}`;
}

function describeSteps({ promises }: Profile, steps: readonly Step[]): string[] {
  const rows = [["step", "memory", "owed", "player", "move"]];
  const shown = (index: number): boolean =>
    index < stepsAtEachEnd || index >= steps.length - stepsAtEachEnd || steps[index].strayed;
  steps.forEach((step, index) => {
    if (!shown(index)) {
      if (shown(index - 1)) rows.push(["…", "", "", "", ""]);
      return;
    }
    const { memory, player, node, action } = step;
    const promise = memory === undefined ? undefined : promises.get(memory);
    const state = [memory === undefined ? "red flag" : name(memory), promise ? formatShort(promise) : ""];
    rows.push([grouped(index + 1), ...state, player, `${quoted(action)} at ${name(node)}${remark(step)}`]);
  });
  return table(rows);
}

function describeEnding(game: Game, { node, ending, steps }: Trace): string {
  if (ending === "leaf") return `Play ends at ${nodeName(game, node)}.`;
  if (ending === "endless") return `Play is back at ${name(node)} and never ends, which pays both players 0.`;
  return `Play was cut off at ${name(node)} after ${count(steps.length, "step")}, and counts as 0 for both.`;
}

/** One play, move by move, with the memory state, what the follower is owed, and the red flag. */
export function reportTrace(game: Game, profile: Profile, trace: Trace): string {
  return page(heading(game), trace.steps.length > 0 ? describeSteps(profile, trace.steps) : [], [
    ...wrap(describeEnding(game, trace)),
    ...(trace.ending === "leaf" && trace.payoff ? table(payoffRows(trace.payoff)) : []),
  ]);
}
