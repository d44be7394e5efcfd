// Checks that `npm install git+…` gives a working `sse`. Like that command, it sees only what is committed.
import { pathToFileURL } from "node:url";
import { checkCommandLine, projectWith } from "./support/project.js";
import { root } from "./support/workspace.js";

checkCommandLine(projectWith([`git+${pathToFileURL(root).href.replace(/\/$/, "")}`]));
console.log("Installed from git, sse works.");
