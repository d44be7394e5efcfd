// Runs turbo without its telemetry. turbo.json has no setting for that, and shells differ in how they set a variable.
import { createRequire } from "node:module";

process.env.TURBO_TELEMETRY_DISABLED = "1";
createRequire(import.meta.url)("turbo/bin/turbo");
