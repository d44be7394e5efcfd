import { defineConfig } from "vitest/config";
import workspace from "../../../vitest.config.js";

export default defineConfig((environment) => ({
  resolve: workspace(environment).resolve,
  test: {
    root: import.meta.dirname,
    include: ["*.e2e.ts"],
    globalSetup: "./serve.ts",
    fileParallelism: false,
    // Only guards against hangs.
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 60_000 } },
  },
}));
