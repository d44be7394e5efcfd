import type { Profile } from "@sse/model";
import { compare } from "@sse/solve";
import { loadGame, workOn } from "../io/input.js";
import { toJson } from "../io/json.js";
import { print } from "../io/print.js";
import type { SolverFlags } from "./solve.js";

function values({ value, upperBound }: Profile): Pick<Profile, "value" | "upperBound"> {
  return { value, upperBound };
}

/** `sse compare` */
export async function run(source: string, flags: SolverFlags & { json?: true }): Promise<void> {
  const game = await loadGame(source, flags);
  const comparison = workOn(source, "solving", (progress) =>
    compare(game, { epsilon: flags.epsilon, ...progress }),
  );
  if (!flags.json) return print((await import("@sse/report")).reportComparison(game, comparison));
  const { noCommitment, pure, memory, correlated, gains } = comparison;
  await print(
    toJson({
      noCommitment: noCommitment && { value: noCommitment },
      pure: values(pure),
      memory: values(memory),
      correlated: values(correlated),
      gains,
    }),
  );
}
