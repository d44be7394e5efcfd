import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

/** The folders of tests. `pnpm test` leaves out their `*.slow.test.ts`, which `pnpm test:slow` runs. */
const folders = ["{packages,apps}/*/test", "test"];
const files = (ending) => folders.map((folder) => `${folder}/**/*${ending}`);

export default defineConfig(({ mode }) => ({
  resolve: {
    // Tests run on the sources, and may check a package with one from a higher layer.
    alias: [
      { find: /^@sse\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@sse\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: files(mode === "slow" ? ".slow.test.ts" : ".test.ts"),
    exclude: [...configDefaults.exclude, ...(mode === "slow" ? [] : files(".slow.test.ts"))],
    maxWorkers: availableParallelism(),
    // No test changes a module, so one load of the packages serves every file.
    isolate: false,
    // Only a guard against hangs: speed is measured in the benchmark.
    testTimeout: 180_000,
  },
}));
