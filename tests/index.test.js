import tsPlugin from "typescript-eslint";
import { Linter } from "eslint";
import { describe, expect, test } from "vitest";

import plugin, { configs, meta, rules } from "../src/index.ts";
import { createLinter } from "./support/linter.js";

const enabledIn = (config) => Object.keys(config.rules).map((name) => name.replace("jsdoc-integrity/", ""));

test("the public surface", () => {
  expect(plugin).toEqual({ meta, rules, configs });
  expect(meta.name).toBe("eslint-plugin-jsdoc-integrity");
  expect(Object.keys(rules)).toHaveLength(16);
  const withoutGit = Object.keys(rules).filter((name) => name !== "no-removed-names");
  expect(enabledIn(configs.recommended)).toEqual(
    withoutGit.filter((name) => name !== "no-legacy-syntax" && name !== "no-stale-examples"),
  );
  expect(enabledIn(configs.strict)).toEqual(withoutGit);
  expect(enabledIn(configs.renames)).toEqual(["no-removed-names"]);
  expect(configs.strict.rules["jsdoc-integrity/no-unresolved-links"]).toEqual(["error", { scope: "file" }]);
  expect(configs.strict.rules["jsdoc-integrity/no-unresolved-types"]).toEqual(["error", { scope: "file" }]);
  expect(enabledIn(configs.typescript7)).toEqual(["no-legacy-syntax"]);
  expect(enabledIn(configs.examples)).toEqual(["no-stale-examples"]);
  expect(configs.jsdoc.rules).toEqual(configs.recommended.rules);
  expect(configs.jsdoc.settings).toEqual({ "jsdoc-integrity": { dialect: "jsdoc" } });
  for (const config of Object.values(configs)) expect(config.plugins["jsdoc-integrity"]).toBe(plugin);
});

describe("a wrong setting or option is named, with the allowed values", () => {
  test.each([
    [
      { dialect: "closure" },
      `settings["jsdoc-integrity"].dialect must be "auto", "typescript", or "jsdoc", not 'closure'`,
    ],
    [
      { dialekt: "jsdoc" },
      `settings["jsdoc-integrity"].dialekt is not a setting. Use "dialect", "roots", or "externalNames"`,
    ],
    [{ roots: "src" }, `settings["jsdoc-integrity"].roots must be an array of strings`],
    ["jsdoc", `settings["jsdoc-integrity"] must be an object such as { dialect: "jsdoc" }`],
  ])("%j", (settings, message) => {
    expect(() => createLinter(plugin, { settings: { "jsdoc-integrity": settings } }).lint("")).toThrow(
      message,
    );
  });

  test.each([
    ["no-unresolved-links", { scope: "module" }, /scope.*"project".*"file"/s],
    ["no-unresolved-links", { root: [] }, /"root".*"scope", "roots", "externalNames"/s],
    ["no-unresolved-links", { ignore: ["statics"] }, /ignore.*"member", "static-member"/s],
    ["consistent-tuple-labels", { labels: "some" }, /labels.*"consistent".*"always".*"never"/s],
  ])("%s: %j", (rule, options, message) => {
    expect(() => createLinter(plugin, { rules: { [rule]: [options] } }).lint("")).toThrow(message);
  });
});

test.each([
  ["no-unused-vars", "main.js", {}],
  ["@typescript-eslint/no-unused-vars", "main.ts", tsPlugin.configs.base],
])("an import that only a link uses is used for %s", (rule, file, base) => {
  const code =
    'import { A, B, C } from "a";\nconst { D } = require("a");\nconst e = 1;\n/** {@link A#b} {@link D} {@link e}\n@see B */\nexport {};';
  const messages = new Linter().verify(
    code,
    [base, { files: [file], rules: { [rule]: "error" } }, configs.recommended],
    file,
  );
  expect(messages.map(({ message }) => message.split("'")[1])).toEqual(["C", "e"]);
});

test("an import that only a type or an @inheritDoc uses is used", () => {
  const code = 'import { A, B, C } from "a";\n/** {@inheritDoc B}\n@type {Array<A>} */\nexport let a;';
  const messages = new Linter().verify(
    code,
    [{ rules: { "no-unused-vars": "error" } }, configs.recommended],
    "main.js",
  );
  expect(messages.map(({ message }) => message.split("'")[1])).toEqual(["C"]);
});

test("a message does not quote an empty type", () => {
  const { lint } = createLinter(plugin, { rules: ["no-detached-members"] });
  const [{ message }] = lint("/**\n * @param {} o\n * @param {1} o.a\n */\nfunction f(o) {}");
  expect(message).toContain("under a tag without a type");
});
