// Builds dist/ from the sources of every package. One bundle starts much sooner than a hundred modules.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { thirdPartyNotices } from "./notices.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const dist = join(root, "apps/cli/dist");

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ["apps/cli/src/main.ts", "apps/cli/src/sweep-thread.ts"],
  // Its `paths` lead from @sse/* to the sources, so no package has to be built or even linked.
  tsconfig: "tsconfig.json",
  outdir: dist,
  bundle: true,
  // What a command imports on demand stays in a file of its own.
  splitting: true,
  format: "esm",
  platform: "node",
  // Commander is CommonJS, and requires Node's own modules.
  banner: {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  },
  metafile: true,
  write: false,
});

const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
files.set("THIRD-PARTY-NOTICES.txt", thirdPartyNotices(root, Object.keys(metafile.inputs)));

// `pnpm sse … | pnpm sse …` builds twice at once, so neither build may hide or half-write a file of the other.
mkdirSync(dist, { recursive: true });
for (const [name, text] of files) {
  const path = join(dist, name);
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  const draft = `${dist}.${process.pid}.tmp`;
  writeFileSync(draft, text);
  renameSync(draft, path);
}
for (const name of readdirSync(dist)) {
  if (!files.has(name)) rmSync(join(dist, name), { recursive: true, force: true });
}
