const THEIR_RULES = [
  "check-param-names",
  "check-property-names",
  "check-tag-names",
  "check-template-names",
  "no-bad-blocks",
  "no-undefined-types",
  "valid-types",
];

const BASE = { linterOptions: { noInlineConfig: true } };

/** Each loads its plugin when called, so that loading is part of what is measured. */
export const SETUPS = {
  none: async () => [BASE],
  // ESLint keeps each syntax tree alive for longer as soon as any rule is on. No plugin can cost less than this.
  "empty rule": async () => [
    BASE,
    { plugins: { bench: { rules: { empty: { create: () => ({}) } } } }, rules: { "bench/empty": "error" } },
  ],
  recommended: async () => [BASE, (await import("../../dist/index.js")).default.configs.recommended],
  "eslint-plugin-jsdoc": async () => [
    BASE,
    {
      plugins: { jsdoc: (await import("eslint-plugin-jsdoc")).default },
      rules: Object.fromEntries(THEIR_RULES.map((rule) => [`jsdoc/${rule}`, "error"])),
    },
  ],
};
