import { execute } from "./execute.js";

await execute(process.argv.slice(2));
