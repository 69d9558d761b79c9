import jsdocIntegrity from "eslint-plugin-jsdoc-integrity";

export default [jsdocIntegrity.configs.recommended];
