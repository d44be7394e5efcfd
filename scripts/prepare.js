// `npm install git+…` runs this to get the command line. In a checkout, pnpm's scripts build what they need.
import { basename } from "node:path";

if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm"))
  await import("../apps/cli/scripts/bundle.js");
