import { basename } from "node:path";
import { entryPoints, libraries } from "./scripts/support/workspace.js";

const modules = new Set(libraries.flatMap(entryPoints).map(({ types }) => basename(types, ".d.ts")));

/** @type {import("typedoc").TypeDocOptions} */
export default {
  name: "sse",
  entryPointStrategy: "packages",
  entryPoints: libraries.map(({ folder }) => folder),
  out: "docs/api",
  readme: "none",
  treatWarningsAsErrors: true,
  // @sse/report inherits a comment with this link, which TypeDoc cannot follow into another package.
  externalSymbolLinkMappings: { "@sse/simulate": { "Run.finish": "#" } },
  packageOptions: {
    // Left to find these itself, TypeDoc gives the main module of a package with subpaths no name.
    entryPoints: [`src/@(${[...modules].join("|")}).ts`],
    readme: "none",
    disableSources: true,
    excludeInternal: true,
    validation: { notDocumented: true },
    requiredToBeDocumented: ["Class", "Function", "Interface", "TypeAlias", "Variable"],
  },
};
