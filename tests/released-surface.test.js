import markdown from "@eslint/markdown";
import { Linter } from "eslint";
import { afterAll, expect, onTestFinished, test } from "vitest";

import plugin, * as named from "../src/index.ts";
import { commit } from "./support/git.js";
import { createProject, removeProject, writeFiles } from "./support/temporary-project.js";

// Configs in the wild hold these names, so nothing in this file may change to suit the plugin.
// It covers the releases up to commit 0c5c8e4.

/** For each released rule, its options and some code that it reports. */
const RULES = {
  "consistent-tuple-labels": [[{ labels: "always" }], "/** @typedef {[1, 2]} A */"],
  "no-detached-members": [[], "/** @param {1} o.a */\nfunction f(o) {}"],
  "no-duplicate-type": [[], "/** @typedef {1} A\n@type {1} */"],
  "no-ignored-blocks": [[], "/* @type {1} */\nlet a;"],
  "no-ignored-casts": [[], "a = /** @type {1} */ b;"],
  "no-ignored-tags": [[], "/** @param {1} b */\nfunction f(a) { work(); }"],
  "no-invalid-types": [[], "/** @type {string, number} */\nlet a;"],
  "no-mismatched-signature": [[], "/** @param {1} [a=1] */\nfunction f(a = 2) {}"],
  "no-stale-examples": [
    [{ roots: ["lib"], externalNames: ["Acme*"] }],
    "/** @example A.gone(); */\nexport class A { a() {} }",
  ],
  "no-unresolved-types": [
    [{ scope: "file", roots: ["lib"], externalNames: ["Acme*"] }],
    "/** @type {AcmeDoor | Vanished} */\nlet a;",
  ],
  "no-legacy-syntax": [[], "/** @type {?} */\nlet a;"],
  "no-mismatched-nesting": [[], "/** @param {object} o\n@property {1} o.a */\nfunction f(o) {}"],
  "no-quoted-qualified-names": [[], '/** @type {A."b c"} */\nlet a;'],
  "no-stray-asterisks": [[], "/** @param * {1} a */\nfunction f(a) {}"],
  "no-unresolved-links": [
    [{ scope: "file", roots: ["lib"], externalNames: ["Acme*"] }],
    "/** {@link AcmeDoor} {@link Gone} */",
  ],
};

const OTHER_CONFIGS = { "no-legacy-syntax": ["typescript7"], "no-stale-examples": ["examples"] };

/** The values that `ignore` takes. */
const KINDS = {
  "consistent-tuple-labels": "labels repeated misplaced-mark",
  "no-detached-members": "missing-parent order at-word parent-type array-mark broken-type stray-dot",
  "no-duplicate-type": "repeated conflicting",
  "no-ignored-blocks": "stacked orphaned plain-comment plain-deprecation trailing after-modifier no-code",
  "no-ignored-casts": "expression return",
  "no-ignored-tags": `unknown-parameter overload-parameter missing-name repeated misspelt deprecated internal
    at-word braces
    overridden placement overload constraint cut-name question-mark empty-typedef type-arguments too-deep`,
  "no-invalid-types": "syntax other-dialect type-arguments",
  "no-legacy-syntax": `closure-function question-mark namepath value-as-type nameless-typedef enum
    constructor-function overload bare-member placement`,
  "no-mismatched-nesting": "wrong-tag function-typedef",
  "no-mismatched-signature": `destructuring type-parameter unknown-key default default-in-words option-default
    default-type rest optional returns promise modifier extends override`,
  "no-quoted-qualified-names": "type member",
  "no-stale-examples":
    "import default-export subpath member static method class old-name subject option prop key string arguments syntax",
  "no-stray-asterisks": "in-tag in-type",
  "no-unresolved-links":
    "name module member static-member tag-target not-in-scope unpublished replacement prose path syntax inherit-doc",
  "no-unresolved-types":
    "name member module thrown misspelt not-in-scope hidden-by-dom malformed-import unused-import",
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
    for (const config of ["strict", ...(OTHER_CONFIGS[rule] ?? ["recommended"])]) {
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

test.each(Object.entries(KINDS))("%s can ignore each of its kinds", (rule, kinds) => {
  const [[options], code] = RULES[rule];
  expect(rulesThatReport(code, only(rule, [{ ...options, ignore: kinds.split(/\s+/) }]))).toEqual([]);
});

test("the settings", () => {
  const code = "/** {@link AcmeDoor} {@link Gate} */";
  const lintWith = (own) =>
    rulesThatReport(code, plugin.configs.recommended, { settings: { "jsdoc-integrity": own } });
  const outside = createProject({ "gate.js": "export class Gate {}" });
  onTestFinished(() => removeProject(outside));
  expect(lintWith({ dialect: "auto" })).toHaveLength(2);
  expect(lintWith({ roots: [outside], externalNames: ["Acme*"] })).toEqual([]);
});

test("the config `examples` reads Markdown", () => {
  const root = createProject({
    "package.json": '{ "name": "a", "exports": "./a.js" }',
    "a.js": "export {};",
  });
  onTestFinished(() => removeProject(root));
  const config = [
    { files: ["**/*.md"], plugins: { markdown }, language: "markdown/gfm" },
    plugin.configs.examples,
  ];
  const reports = new Linter({ cwd: root }).verify(
    '```js\nimport { b } from "a";\n```\n',
    config,
    `${root}/README.md`,
  );
  expect(reports.map(({ ruleId }) => ruleId)).toEqual(["jsdoc-integrity/no-stale-examples"]);
});

test("the config `jsdoc`", () => {
  expect(rulesThatReport(RULES["no-ignored-casts"][1], plugin.configs.jsdoc)).toEqual([]);
  expect(rulesThatReport(RULES["no-ignored-tags"][1], plugin.configs.jsdoc)).toEqual(["no-ignored-tags"]);
});

test("the config `renames`, and the options of its rule", () => {
  const root = createProject({});
  onTestFinished(() => removeProject(root));
  const code = "/** After heatUp and coolDown. */";
  commit(root, { "main.js": code, "kiln.js": "export function heatUp() {}\nexport function coolDown() {}" });
  writeFiles(root, { "kiln.js": "" });
  const countWith = (options) =>
    new Linter({ cwd: root }).verify(
      code,
      [plugin.configs.renames, only("no-removed-names", [options])],
      `${root}/main.js`,
    ).length;
  expect(Object.keys(plugin.configs.renames.rules)).toEqual(["jsdoc-integrity/no-removed-names"]);
  expect(countWith({ since: "HEAD" })).toBe(2);
  expect(countWith({ since: "HEAD", roots: ["lib"], externalNames: ["heat*"] })).toBe(1);
});
