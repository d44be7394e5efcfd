import type { Profile } from "@sse/model";
import { compareAvailable } from "@sse/solve";
import { nameOf } from "../io/files.js";
import { loadGame, workOn } from "../io/input.js";
import { toJson } from "../io/json.js";
import { print } from "../io/print.js";
import { withWarnings } from "../terminal/warnings.js";
import type { SolverFlags } from "./solve.js";

function values(profile: Profile | undefined): Pick<Profile, "value" | "upperBound"> | undefined {
  return profile && { value: profile.value, upperBound: profile.upperBound };
}

/** `sse compare` */
export async function run(source: string, flags: SolverFlags & { json?: true }): Promise<void> {
  const game = await loadGame(source, flags);
  const { epsilon, timeLimit } = flags;
  const comparison = withWarnings(nameOf(source), (onWarning) =>
    workOn(source, "solving", (progress) =>
      compareAvailable(game, { epsilon, timeLimit, onWarning, ...progress }),
    ),
  );
  if (!flags.json) return print((await import("@sse/report")).reportComparison(game, comparison));
  const { noCommitment, pure, memory, correlated, gains } = comparison;
  const failures = Object.entries(comparison.failures).map(([concept, { message }]) => [concept, message]);
  await print(
    toJson({
      noCommitment: noCommitment && { value: noCommitment },
      pure: values(pure),
      memory: values(memory),
      correlated: values(correlated),
      gains,
      ...(failures.length > 0 && { failures: Object.fromEntries(failures) }),
    }),
  );
}
