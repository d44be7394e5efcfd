#!/usr/bin/env node
require("./load.js").load().program.execute(process.argv.slice(2));
