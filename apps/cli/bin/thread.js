require("./load.js").load().program.serve();
