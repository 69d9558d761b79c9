import js from "@eslint/js";
import markdown from "@eslint/markdown";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

import jsdocIntegrity from "./dist/index.js";

export default defineConfig(
  globalIgnores(["dist", "docs/example"]),
  jsdocIntegrity.configs.recommended,
  jsdocIntegrity.configs.examples,
  { files: ["**/*.md"], plugins: { markdown }, language: "markdown/gfm" },
  { files: ["**/*.{js,ts}"], extends: [js.configs.recommended], rules: { curly: ["error", "multi-line"] } },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked, tseslint.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // Node types and symbol flags are written as values, because their enums would be run-time dependencies.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      "@typescript-eslint/no-unsafe-enum-assignment": "off",
    },
  },
  {
    files: ["src/rules/*.ts", "src/rules/*/index.ts"],
    extends: [eslintPlugin.configs.recommended],
    // Reports go through `lint/reporting.ts`, where these rules cannot follow them.
    rules: {
      "eslint-plugin/no-unused-message-ids": "off",
      "eslint-plugin/require-meta-has-suggestions": "off",
    },
  },
);
