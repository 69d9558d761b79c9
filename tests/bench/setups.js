import { pathToFileURL } from "node:url";

const PEER_RULES = [
  "check-param-names",
  "check-property-names",
  "check-tag-names",
  "check-template-names",
  "no-bad-blocks",
  "no-undefined-types",
  "valid-types",
];

// Each loads its package when called, so that loading is part of what is measured.

const configsOf = async (build) => (await import(pathToFileURL(`${build}/dist/index.js`))).default.configs;

export const BASELINES = {
  js: async () => [(await import("@eslint/js")).default.configs.recommended],
  ts: async () => (await import("typescript-eslint")).default.configs.recommended,
};

export const ADDITIONS = {
  nothing: async () => ({}),
  recommended: async ({ build }) => (await configsOf(build)).recommended,
  async withExamples({ build }) {
    const { recommended, examples } = await configsOf(build);
    return [recommended, examples];
  },
  renames: async ({ build, since }) => [
    (await configsOf(build)).renames,
    { rules: { "jsdoc-integrity/no-removed-names": ["error", { since }] } },
  ],
  peer: async () => ({
    plugins: { jsdoc: (await import("eslint-plugin-jsdoc")).default },
    rules: Object.fromEntries(PEER_RULES.map((rule) => [`jsdoc/${rule}`, "error"])),
  }),
};
