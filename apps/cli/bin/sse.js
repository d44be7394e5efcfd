#!/usr/bin/env node
const { program } = require("./load.js").load();

// Node 20 has no quick compiler between its slow code and its best, and with less inlining the best is ready sooner.
// That saves a tenth of a short run. It comes after loading, since bytecode is used only under the flags that made it.
if (process.versions.node.startsWith("20."))
  require("node:v8").setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");

program.execute(process.argv.slice(2));
