import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Every package of the workspace: its manifest, and its `folder`. */
export const packages = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map((folder) => ({ ...readManifest(folder), folder }));

export const published = packages.filter((manifest) => !manifest.private);

export const libraries = published.filter((manifest) => manifest.exports !== undefined);

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The modules that a library exports: the name to import each by, and the path of its declarations. */
export function entryPoints({ name, folder, exports }) {
  return Object.entries(exports)
    .filter(([, target]) => target.types !== undefined)
    .map(([subpath, { types }]) => ({ specifier: name + subpath.slice(1), types: join(folder, types) }));
}

/** A library and all those of the workspace that it needs, directly or not. */
export function withDependencies(library) {
  const needed = new Set([library]);
  for (const { dependencies = {} } of needed) {
    for (const other of libraries) if (other.name in dependencies) needed.add(other);
  }
  return [...needed];
}
