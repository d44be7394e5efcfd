import { Command } from "commander";
import { version } from "../version.cjs";
import { addCommands } from "./commands.js";
import { tell } from "./failure.js";
import { print } from "./print.js";

const firstSteps = `
Try:
  sse example                     list the built-in games
  sse solve example:memory        solve one
  sse compare example:no-device   set the solution concepts side by side
  sse help solve                  the flags of a command

Exit codes: 0 success, 1 a failed verification, 2 bad input or usage.`;

/** Runs the command that the arguments name. */
export async function run(args: readonly string[]): Promise<void> {
  let help = "";
  const program = new Command("sse")
    .description("Exact Strong Stackelberg equilibria with memory in two-player sequential games.")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [COMMAND]", "show the help of a command")
    .addHelpText("after", firstSteps)
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => (help += text),
      // Commander's messages repeat what the user typed.
      outputError: (text) => text.trimEnd().split("\n").forEach(tell),
    });
  addCommands(program);
  try {
    await program.parseAsync(args, { from: "user" });
  } finally {
    if (help !== "") await print(help);
  }
}
