import { libraries } from "./scripts/support/workspace.js";

/** @type {import("typedoc").TypeDocOptions} */
export default {
  name: "sse",
  entryPointStrategy: "packages",
  entryPoints: libraries.map(({ folder }) => folder),
  out: "docs/api",
  readme: "none",
  treatWarningsAsErrors: true,
  packageOptions: {
    readme: "none",
    disableSources: true,
    excludeInternal: true,
    validation: { notDocumented: true },
    requiredToBeDocumented: ["Class", "Function", "Interface", "TypeAlias", "Variable"],
  },
};
