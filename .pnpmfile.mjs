/**
 * The command line's tarball holds all that it imports, so it is published with no dependencies. In the workspace
 * they stay `dependencies`, because changesets does not release a package when a devDependency changes.
 */
function beforePacking(manifest) {
  if (manifest.name === "@sse/cli") delete manifest.dependencies;
  // They call files of the workspace.
  delete manifest.scripts;
  return manifest;
}

export const hooks = { beforePacking };
