// Empties the current package's dist/. Neither tsc nor turbo's cache removes the output of a deleted source.
import { rmSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
