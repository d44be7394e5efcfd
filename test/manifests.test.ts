import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { published, readManifest, root } from "../scripts/support/workspace.js";

const workspace = readManifest(root);
const licence = (folder) => readFileSync(join(folder, "LICENSE"), "utf8");

test.each(published)(
  "$name has the project's licence and supports its Node",
  ({ folder, license, engines }) => {
    expect(licence(folder)).toBe(licence(root));
    expect({ license, engines }).toEqual({ license: workspace.license, engines: workspace.engines });
  },
);

// An install from git bundles the command line with only the root's dependencies at hand.
test.each(published)("the root lists the libraries of $name, in the same ranges", ({ dependencies }) => {
  const libraries = Object.entries(dependencies).filter(([name]) => !name.startsWith("@sse/"));
  expect(workspace.devDependencies).toMatchObject(Object.fromEntries(libraries));
});
