import { describe, expect, test } from "vitest";

import plugin from "../src/index.ts";
import { doc, onFunction } from "./support/blocks.js";
import { createLinter } from "./support/linter.js";
import { withProject } from "./support/temporary-project.js";

const RULES = Object.keys(plugin.configs.recommended.rules).map((id) => id.split("/")[1]);
const CHECK_JS = JSON.stringify({ compilerOptions: { checkJs: true } });
const typed = (type, before = "") => before + onFunction("a", `@param {${type}} a`);

function reportsOn(code, files = {}, settings = {}) {
  return withProject({ "main.js": code, ...files }, (cwd) =>
    createLinter(plugin, { cwd, rules: RULES, settings: { "jsdoc-integrity": settings } })
      .lint(code)
      .map(({ messageId, message }) => messageId ?? message),
  );
}

describe.each(
  Object.entries({
    "an informal type": typed("mixed"),
    "a built-in in lower case": typed("date"),
    "a block that names its class": `${doc("@class Line", "@param {number} x")}${doc("@property x", "@type Number")}G.Line = function (x) {};`,
    "the parameters of a callback, indented": `${doc("@param {Function} done", "       @param {Error} error")}function load(done) { work(); }`,
    "names with slashes": `${doc("@property {1} a/b One", "@property {1} a/c Two")}function Common() {}`,
    "members under a union": onFunction("o", "@param {number|Object} o", "@param {1} o.a"),
    "a deep path under an array": onFunction("jobs", "@param {Array} jobs", "@param {1} jobs.retry.count"),
    "@memberof among properties": doc("@typedef {object} A", "@memberof B", "@property {1} a"),
    "@this after an object parameter": onFunction("o", "@param {object} o", "@this {Date}"),
    "a placeholder": typed("[type]"),
    "an empty type": typed(""),
    "a name that is found nowhere": typed("HeatState"),
    "a name that differs in its number": typed("Vector4", "export class Vector3 {}\n"),
    "a name with another first letter": typed("Vote", "export class Note {}\n"),
    "loose type arguments": typed("Map<*>"),
    "a typedef that extends":
      doc("@typedef {object} A", "@property {1} a") + doc("@typedef {A} B", "@property {1} b"),
    "flat tags for a pattern": onFunction("{ a, b }", "@param {1} a", "@param {1} b"),
    "flat tags for the keys of a parameter": `${doc("@param {1} size")}function f(props) { return props.size; }`,
    "a reserved word as the public name": onFunction("c", "@param {1} class"),
    "an unused parameter without its underscore": onFunction("_size", "@param {1} size"),
    "a stack of overloads": doc("@param {1} a") + onFunction("aOrB", "@param {2} b"),
    "a word of the code": typed("Literal", 'export const KIND = "Literal";\n'),
    "a hyphen in a key": typed("{ RELOAD-URI: string }"),
    "Closure's dictionary": typed("Object<string>"),
    "Closure's further arguments": typed("function(string, ...)"),
    "Closure's wrapped type": `goog.provide("a");\n${doc("@type {", "  !Array<string>}")}let a;`,
    var_args: onFunction("var_args", "@param {...*} var_args"),
    "named parameters in function()": typed("function(row: string)"),
    "the error of a promise": typed("Promise<string, Error>"),
    "a constructor's tags above its class": `${doc("@param {1} a", "@returns {A}")}class A { constructor(a) {} }`,
    "a block about what a statement defines": `${doc("Inspects.", "@returns {object}")}if (a) b.c = d;`,
    "@override on what a subclass overrides":
      "class A {\n/** @override */ run() {} }\nclass B extends A { run() {} }",
    "tags as bullets": `${doc("- @type {string}", "- @type {number}")}const a = 1;`,
    "public names under @method": `${doc("@method wait", "@param {1} milliseconds")}a.wait = (ms) => ms;`,
  }),
)("%s", (_, code) => {
  test("is left alone where TypeScript checks nothing", () => {
    expect(reportsOn(code)).toEqual([]);
    expect(reportsOn(`// @ts-nocheck\n${code}`, { "tsconfig.json": CHECK_JS })).toEqual([]);
    expect(reportsOn(code, { "tsconfig.base.json": CHECK_JS })).toEqual([]);
  });

  test("is reported where it checks, or if the dialect is set", () => {
    expect(reportsOn(code, { "tsconfig.json": CHECK_JS })).not.toEqual([]);
    expect(reportsOn(`// @ts-check\n${code}`)).not.toEqual([]);
    expect(reportsOn(code, {}, { dialect: "typescript" })).not.toEqual([]);
  });
});

test.each(
  Object.entries({
    "a slip": [typed("Dooor", "export class Door {}\n"), "unknownName"],
    "a slip in Closure code": [typed("Dooor", 'goog.provide("a");\nclass Door {}\n'), "unknownName"],
    "a template of other code": [
      typed("Item", "/** @template Item */\nfunction g() {}\n"),
      "templateOutOfScope",
    ],
    "@override on what only a sibling has": [
      "class A {}\nclass B extends A {\n/** @override */ run() {} }\nclass C extends A { run() {} }",
      "overridesNothing",
    ],
    "too few type arguments": [typed("Map<string>"), "typeArguments"],
    "a stale tag above a class": [`${doc("@param {1} b")}class A { constructor(a) {} }`, "noSuchParameter"],
    "a slip under @method": [
      `${doc("@method wait", "@param {1} dealy")}a.wait = (delay) => 1;`,
      "noSuchParameter",
    ],
    "a tag too many under @method": [
      `${doc("@method wait", "@param {1} ms", "@param {1} done")}a.wait = function (ms) { work(); };`,
      "noSuchParameter",
    ],
    "a type that was meant for an editor": ["/** @type {1} */\nlist.push(a);", "wrongNode"],
  }),
)("%s is reported for everyone", (_, [code, messageId]) => {
  expect(reportsOn(code)).toEqual([messageId]);
});
