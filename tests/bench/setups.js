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

export const BASELINES = {
  js: async () => [(await import("@eslint/js")).default.configs.recommended],
  ts: async () => (await import("typescript-eslint")).default.configs.recommended,
  typed: async (root) => [
    ...(await import("typescript-eslint")).default.configs.recommendedTypeChecked,
    { languageOptions: { parserOptions: { project: "./src/tsconfig.esm.json", tsconfigRootDir: root } } },
  ],
};

export const ADDITIONS = {
  baseline: async () => ({}),
  ours: async () => (await import("../../dist/index.js")).default.configs.recommended,
  async withExamples() {
    const { recommended, examples } = (await import("../../dist/index.js")).default.configs;
    return [recommended, examples];
  },
  async renames() {
    const { renames } = (await import("../../dist/index.js")).default.configs;
    return [
      renames,
      { rules: { "jsdoc-integrity/no-removed-names": ["error", { since: process.env.SINCE }] } },
    ];
  },
  peer: async () => ({
    plugins: { jsdoc: (await import("eslint-plugin-jsdoc")).default },
    rules: Object.fromEntries(PEER_RULES.map((rule) => [`jsdoc/${rule}`, "error"])),
  }),
};
