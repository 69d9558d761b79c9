import jsdocIntegrity from "eslint-plugin-jsdoc-integrity";
import tseslint from "typescript-eslint";

export default [
  { ...tseslint.configs.base, files: ["**/*.ts"] },
  jsdocIntegrity.configs.recommended,
  jsdocIntegrity.configs.examples,
];
