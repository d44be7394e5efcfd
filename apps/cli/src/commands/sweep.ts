import { quote } from "@sse/model";
import { reportSweep, sweepCsv, sweepValues } from "@sse/sweep";
import { blaming, Failure } from "../failure.js";
import { chooseFormat, type FormatFlags } from "../io/format.js";
import { toJson } from "../io/json.js";
import { splitSource, sweptMakerOf, type Maker } from "../io/makers.js";
import { prepareOutput } from "../io/output.js";
import type { SweepSetting } from "../threads/sweep-job.js";
import { withProgressAsync } from "../terminal/progress.js";
import { warningsAbout } from "../terminal/warnings.js";
import { sweepOnThreads } from "../threads/sweepers.js";
import type { SolverFlags } from "../io/solving.js";

interface Flags extends SolverFlags, FormatFlags<"txt" | "csv" | "svg" | "json"> {
  readonly vary: string;
}

/** Checks all that can be checked before any game is made, and gives the parameter's name and values. */
function readVary(source: string, maker: Maker, vary: string): { name: string; values: string[] } {
  if (maker.file && maker.parameters.length === 0)
    throw new Failure(`${maker.name}: only a model (.mjs), a table or an example has parameters to vary`);
  const [, name, range] = /^([^=]+)=(.*)$/s.exec(vary) ?? [];
  if (name === undefined) throw new Failure(`--vary: ${quote(vary)} is not NAME=FROM:TO:STEP or NAME=A,B,…`);
  if (!maker.parameters.includes(name)) {
    const known = maker.parameters.map(quote).join(", ") || "none";
    throw new Failure(`--vary: ${maker.name} has no parameter ${quote(name)}; it takes ${known}`);
  }
  const { settings } = splitSource(source);
  if (settings.some((setting) => setting.startsWith(`${name}=`)))
    throw new Failure(`the parameter ${quote(name)} is both set and varied; keep one`);
  if (settings.some((setting) => !setting.includes("="))) maker.make([], {});
  return { name, values: blaming("--vary", () => sweepValues(range)) };
}

/** `sse sweep` */
export async function run(source: string, flags: Flags): Promise<void> {
  const output = prepareOutput(flags.output, [source]);
  const format = chooseFormat(["txt", "csv", "svg", "json"], flags, output);
  const maker = await sweptMakerOf(source);
  const { name, values } = readVary(source, maker, flags.vary);
  const { leader, simplify, concept, timeLimit } = flags;
  const setting: SweepSetting = {
    source,
    file: maker.file,
    name,
    leader,
    simplify,
    concept,
    timeLimit,
    epsilon: flags.epsilon?.toFraction(),
  };
  const results = await withProgressAsync((progress) => sweepOnThreads(setting, values, progress));
  const rows = results.flatMap((result) => result.rows);
  const failures = new Set(
    rows.flatMap(({ parameter, error }) =>
      error === undefined ? [] : [`at ${name}=${parameter}: ${error}`],
    ),
  );
  if (rows.every(({ error }) => error !== undefined))
    throw new Failure(`${source}: every value failed; ${[...failures][0]}`);
  const { onWarning, print } = warningsAbout(source);
  for (const message of failures) onWarning({ message, place: {} });
  const byMessage = new Map(results.flatMap(({ warnings }) => warnings.map((each) => [each.message, each])));
  for (const warning of byMessage.values()) onWarning(warning);
  print();
  if (format !== "svg")
    return output.write(
      format === "json" ? toJson(rows) : (format === "csv" ? sweepCsv : reportSweep)(name, rows),
    );
  const { drawSweep } = await import("@sse/draw");
  await output.write(
    drawSweep(rows, { parameter: name, heading: results.find(({ title }) => title)?.title }),
  );
}
