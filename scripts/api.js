// Compares the built declarations of every entry point with the reports in api/. `--update` rewrites the reports.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { scratchFolder } from "./support/project.js";
import { entryPoints, libraries, root } from "./support/workspace.js";

const update = process.argv.includes("--update");
const reportFolder = join(root, "api");
const reportTempFolder = scratchFolder();

function configure(folder, { specifier, types }) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      compiler: { tsconfigFilePath: join(folder, "tsconfig.json") },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: specifier.replace("@sse/", "").replaceAll("/", "-"),
        reportFolder,
        reportTempFolder,
        // A type that shows through an export can break users, whether or not it is exported itself.
        includeForgottenExports: true,
      },
      // TypeDoc judges the comments.
      messages: {
        compilerMessageReporting: { default: { logLevel: "error" } },
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
  });
}

function messageCallback(message) {
  // Its advice is to copy files by hand.
  message.handled = /^console-(preamble|api-report-not-copied)$/.test(message.messageId);
}

const configs = libraries.flatMap((library) =>
  entryPoints(library).map((entryPoint) => configure(library.folder, entryPoint)),
);
const options = { localBuild: update, printApiReportDiff: !update, messageCallback };
const results = configs.map((config) => Extractor.invoke(config, options));

const expected = configs.map((config) => config.reportConfigs[0].fileName);
const orphans = readdirSync(reportFolder).filter((name) => !expected.includes(name));
for (const name of orphans) {
  if (update) rmSync(join(reportFolder, name));
  else console.error(`api/${name} reports an entry point that is gone.`);
}

if (!update && (orphans.length > 0 || results.some((result) => result.apiReportChanged))) {
  console.error("The public API does not match api/. If the change is meant, run `pnpm api:update`.");
  process.exitCode = 1;
}
if (results.some((result) => result.errorCount > 0)) process.exitCode = 1;
