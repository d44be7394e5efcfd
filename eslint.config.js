import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** From the bottom up. A package imports only from the layers before its own. */
const layers = [
  ["arithmetic"],
  ["model", "geometry", "programs"],
  ["passes", "simulate", "oracle", "tables"],
  ["gap", "secrets", "contracts"],
  ["dag"],
  ["scc", "chance", "simultaneous"],
  ["stochastic"],
  ["memoryless"],
  ["solve", "draw", "games", "report"],
  ["sweep"],
];

/** The checkers are worth having only because they share no logic with the solvers. */
const checkers = ["simulate", "oracle"];

const noNode = { regex: "^node:", message: "Only the command line and the benchmark may use Node." };

function layerRule(name, below) {
  const allowed = checkers.includes(name)
    ? ["arithmetic", "model"]
    : below.filter((other) => other !== "oracle");
  const patterns = [
    {
      regex: `^@sse/(?!(${allowed.join("|")})(/|$))`,
      message: `Imports point down the layers: @sse/${name} may use ${allowed.join(", ") || "no other package"}.`,
    },
    { regex: "^(\\.\\./)+(packages/)?\\w+/(src|dist)/", message: "Import another package by its name." },
    noNode,
  ];
  return { files: [`packages/${name}/src/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  globalIgnores(["**/dist/", "docs/api/"]),
  js.configs.recommended,
  tseslint.configs.strict,
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["apps/cli/bin/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["{packages,apps}/*/src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
    },
  },
  layers.flatMap((layer, depth) => layer.map((name) => layerRule(name, layers.slice(0, depth).flat()))),
  { files: ["apps/demo/src/**"], rules: { "no-restricted-imports": ["error", { patterns: [noNode] }] } },
);
