import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the sources, and may check a package with one from a higher layer.
    alias: [
      { find: /^@sse\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@sse\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // Only a guard against hangs: speed is measured in the benchmark.
    testTimeout: 180_000,
  },
});
