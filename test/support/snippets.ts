import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import ts from "typescript";
import { root } from "../../scripts/support/workspace.js";

const tsconfig = join(root, "tsconfig.json");

/** Leaves libraries for Node to load from where they are, since HiGHS looks for a file beside its own. */
const librariesInPlace = {
  name: "libraries-in-place",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData === "again" || /^(@sse\/|node:)/.test(path)) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: "again" });
      return { errors: found.errors, path: pathToFileURL(found.path).href, external: true };
    });
  },
};

/** An example from a page, joined with the packages' sources into a module that Node runs anywhere. */
export async function standalone({ path, code }) {
  const { outputFiles } = await build({
    stdin: { contents: code, loader: "ts", resolveDir: dirname(path), sourcefile: path },
    tsconfig,
    bundle: true,
    format: "esm",
    platform: "node",
    plugins: [librariesInPlace],
    write: false,
  });
  return outputFiles[0].text;
}

/** The compiler's complaints about the examples, each taken as a file at its `path`. */
export function typeErrors(snippets) {
  const files = new Map(snippets.map(({ path, code }) => [path.replaceAll("\\", "/"), code]));
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(tsconfig, ts.sys.readFile).config,
    ts.sys,
    root,
    undefined,
    tsconfig,
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = [...files.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  return ts.formatDiagnostics(errors, host);
}
