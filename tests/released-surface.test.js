import { Linter } from "eslint";
import { afterAll, expect, test } from "vitest";

import plugin, * as named from "../src/index.ts";
import { createProject, removeProject } from "./support/temporary-project.js";

// Configs in the wild hold these names, so nothing in this file may change to suit the plugin.

/** For each rule of version 0.1, its options and some code that it reports. */
const RULES = {
  "consistent-tuple-labels": [[{ labels: "always" }], "/** @typedef {[1, 2]} A */"],
  "no-detached-members": [[], "/** @param {1} o.a */\nfunction f(o) {}"],
  "no-duplicate-type": [[], "/** @typedef {1} A\n@type {1} */"],
  "no-ignored-blocks": [[], "/* @type {1} */\nlet a;"],
  "no-ignored-casts": [[], "a = /** @type {1} */ b;"],
  "no-ignored-tags": [[], "/** @param {1} b */\nfunction f(a) { work(); }"],
  "no-legacy-syntax": [[], "/** @type {?} */\nlet a;"],
  "no-mismatched-nesting": [[], "/** @param {object} o\n@property {1} o.a */\nfunction f(o) {}"],
  "no-quoted-qualified-names": [[], '/** @type {A."b c"} */\nlet a;'],
  "no-stray-asterisks": [[], "/** @param * {1} a */\nfunction f(a) {}"],
  "no-unresolved-links": [
    [{ scope: "file", roots: ["lib"], externalNames: ["Acme*"] }],
    "/** {@link AcmeDoor} {@link Gone} */",
  ],
};

const cwd = createProject({});
afterAll(() => removeProject(cwd));
const rulesThatReport = (code, ...config) =>
  new Linter({ cwd })
    .verify(code, config, `${cwd}/main.js`)
    .map(({ ruleId }) => ruleId.replace("jsdoc-integrity/", ""));
const only = (rule, options) => ({
  plugins: { "jsdoc-integrity": plugin },
  rules: { [`jsdoc-integrity/${rule}`]: ["error", ...options] },
});

test("the exports", () => {
  expect(Object.keys(named)).toEqual(
    expect.arrayContaining(["default", "meta", "rules", "configs", "module.exports"]),
  );
  expect(plugin.meta).toMatchObject({ name: "eslint-plugin-jsdoc-integrity", namespace: "jsdoc-integrity" });
});

test.each(Object.entries(RULES))(
  "%s reports with its options, and in its configs",
  (rule, [options, code]) => {
    expect(rulesThatReport(code, only(rule, options))).toEqual([rule]);
    for (const config of ["strict", rule === "no-legacy-syntax" ? "typescript7" : "recommended"]) {
      const overrides = options.length > 0 ? [only(rule, options)] : [];
      expect(plugin.configs[config].rules).toHaveProperty([`jsdoc-integrity/${rule}`]);
      expect(rulesThatReport(code, plugin.configs[config], ...overrides)).toContain(rule);
    }
  },
);

test.each([
  ["consistent-tuple-labels", { labels: "consistent" }, "/** @typedef {[a: 1, 2]} A */"],
  ["consistent-tuple-labels", { labels: "never" }, "/** @typedef {[a: 1]} A */"],
  ["no-unresolved-links", { scope: "project" }, "/** {@link Gone} */"],
])("%s takes %j", (rule, options, code) => {
  expect(rulesThatReport(code, only(rule, [options]))).toEqual([rule]);
});

test.each([
  ["typescript", ["no-ignored-casts"]],
  ["jsdoc", []],
])("the dialect %s", (dialect, expected) => {
  const settings = { "jsdoc-integrity": { dialect } };
  expect(rulesThatReport(RULES["no-ignored-casts"][1], plugin.configs.recommended, { settings })).toEqual(
    expected,
  );
});
