// Packs every published package, and uses the tarballs as a stranger would.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import ts from "typescript";
import { codeBlocks, promisedOutput } from "./support/markdown.js";
import { checkCommandLine, projectWith, run, scratchFolder } from "./support/project.js";
import {
  entryPoints,
  libraries,
  published,
  readManifest,
  root,
  withDependencies,
} from "./support/workspace.js";

const tarballs = scratchFolder();
const tarball = ({ name }) => join(tarballs, `${name.replace("@sse/", "")}.tgz`);
const installed = (project, name) => join(project, "node_modules", name);
const examples = (project, name) => codeBlocks(join(installed(project, name), "README.md"), "ts");

function pack(manifest) {
  run(manifest.folder, "pnpm", "pack", "--out", tarball(manifest));
  run(root, "publint", "--strict", tarball(manifest));
  if (manifest.exports) run(root, "attw", "--profile", "esm-only", tarball(manifest));
}

/** A library declares what its files import, and the peers that those packages ask for, and nothing else. */
function checkDependencies(project, name) {
  const dist = join(installed(project, name), "dist");
  const imported = readdirSync(dist, { recursive: true })
    .filter((file) => /\.[jt]s$/.test(file))
    .flatMap((file) => ts.preProcessFile(readFileSync(join(dist, file), "utf8")).importedFiles)
    .flatMap(({ fileName }) => /^(@[^/]+\/)?[^./][^/]*/.exec(fileName)?.[0] ?? []);
  const peers = imported.flatMap((other) =>
    Object.keys(readManifest(installed(project, other)).peerDependencies ?? {}),
  );
  const declared = Object.keys(readManifest(installed(project, name)).dependencies ?? {});
  assert.deepEqual(new Set(declared), new Set([...imported, ...peers]));
}

function checkAlone(library) {
  const project = projectWith(withDependencies(library).map(tarball));
  const runModule = (code) => run(project, process.execPath, "--input-type=module", "--eval", code);
  for (const { specifier } of entryPoints(library)) runModule(`import "${specifier}";`);
  checkDependencies(project, library.name);
  const blocks = examples(project, library.name);
  assert.ok(blocks.length > 0, `The README of ${library.name} has no example.`);
  for (const block of blocks) {
    assert.equal(runModule(transformSync(block, { loader: "ts" }).code), promisedOutput(block));
  }
}

/** Without `skipLibCheck`, so that a declaration which names a stripped internal is an error. */
function checkTypes(project) {
  const sources = [
    ...libraries.flatMap(entryPoints).map(({ specifier }) => `export * from "${specifier}";`),
    ...libraries.flatMap(({ name }) => examples(project, name)),
    'import { solve } from "@sse/solve";\n// @ts-expect-error: the types must not have decayed to any\nsolve("");',
  ];
  sources.forEach((source, index) => writeFileSync(join(project, `consumer-${index}.ts`), source));
  const compilerOptions = { strict: true, module: "NodeNext", target: "ES2023", types: [], noEmit: true };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  run(root, "tsc", "--project", project);
}

console.log("Packing, with publint and attw");
published.forEach(pack);

console.log("The command line alone");
checkCommandLine(projectWith([tarball({ name: "@sse/cli" })]));

for (const library of libraries) {
  console.log(`${library.name} with its dependencies alone`);
  checkAlone(library);
}

console.log("All together, for a TypeScript user");
checkTypes(projectWith(published.map(tarball)));
