import { expect, test } from "vitest";

import { alone, crlf, doc, onFunction } from "../support/blocks.js";
import { run } from "../support/project-run.js";
import { JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

testRule("no-mismatched-nesting", {
  valid: {
    "nested parameters": onFunction("o", "@param {object} o", "@param {string} o.a"),
    "the function's own parameter after a typedef": onFunction(
      "row",
      "@typedef {object} Row",
      "@property {string} id",
      "@param {Row} row",
      "@returns {void}",
    ),
    "a destructured parameter after a typedef": onFunction(
      "{ id }",
      "@typedef {object} Row",
      "@property {string} id",
      "@param {Row} row",
    ),
    "a wrapped function after a typedef": `${doc("@typedef {object} Row", "@property {string} id", "@param {Row} row")}export const f = memo((row) => row);`,
    "properties of a class": `${doc("@param {object} options", "@property {number} size")}export class Bag {}`,
    "properties of a constructor": `class Bag {\n${doc("@param {object} options", "@property {number} size")}constructor(options) {} }`,
    "properties of an untagged constructor function": `${doc("@param {object} options", "@property {number} size")}function Bag(options) {}`,
    "a property named like a parameter": `${doc("@class", "@param {object} o", "@property {object} o", "@property {number} o.size")}function bag(o) {}`,
    "a property of a function": onFunction("n", "@param {number} n", "@property {string} version"),
    "prose under a typedef that has a signature": alone(
      "@typedef {(why: string) => void} Done",
      "@param {string} why The reason.",
    ),
    "tags in a fence": alone("@typedef {object} Row", "@example", "```", "@param {string} id", "```"),
    "a TypeScript file": {
      ...TYPESCRIPT_FILE,
      code: onFunction("o", "@param {object} o", "@property {string} o.a"),
    },
    "a signature under a function typedef, for JSDoc": {
      ...JSDOC_DIALECT,
      code: alone("@typedef {Function} Done", "@param {string} why"),
    },
    "a callback's property, for JSDoc": {
      ...JSDOC_DIALECT,
      code: alone("@callback Done", "@property {string} why"),
    },
  },
  invalid: {
    "a signature whose rest parameter is not last": {
      code: alone("@typedef {Function} F", "«@param {...1} a»", "@param {2} b"),
      errors: [["signatureUnderTypedef", ["rewrite", { "@typedef {Function}": "@callback" }]]],
    },
    "@property under @param": {
      code: onFunction("o", "@arg {object} o", "«@prop {string} [o.a]» - kept"),
      errors: ["wrongKind"],
      output: { "@prop": "@param" },
    },
    "on one line, with CRLF elsewhere": {
      code: crlf("/** @param {object} o «@property {string} o.a» */\nfunction f(o) {}\n"),
      errors: ["wrongKind"],
      output: { "@property": "@param" },
    },
    "@param under @typedef": {
      code: alone(
        "@typedef {object} Row",
        "«@param {string} Row.id»",
        "@property {number} n",
        "«@param {1} one»",
      ),
      errors: ["wrongKind", "wrongKind"],
      output: { "@param {string} Row.id": "@property {string} id", "@param {1}": "@property {1}" },
    },
    "a typedef far above an unrelated function": {
      code: `${doc("@typedef {object} Row", "«@param {string} id»")}\nfunction f(other) {}`,
      errors: ["wrongKind"],
      output: { "@param": "@property" },
    },
    "@property under @callback": {
      code: alone("@callback Done", "«@property {string} why»", "@returns {void}"),
      errors: ["wrongKind"],
      output: { "@property": "@param" },
    },
    "@property under @overload": {
      code: alone("@overload", "«@property {1} a»"),
      errors: ["wrongKind"],
      output: { "@property": "@param" },
    },
    "@property after a callback's signature may be meant as one": {
      code: alone("@callback Done", "@returns {void}", "«@property {string} label»"),
      errors: [["wrongKind", ["rewrite", { "@property": "@param" }]]],
    },
    "a bare property that the function reads": {
      code: `${doc("@param {object} o", "«@property {string} a»")}function f(o) { return o.a; }`,
      errors: ["wrongKind"],
      output: { "@property {string} a": "@param {string} o.a" },
    },
    "a bare property that it does not read": {
      code: onFunction("rows", "@param {object[]} rows", "«@property {string} a»"),
      errors: [["wrongKind", ["rewrite", { "@property {string} a": "@param {string} rows[].a" }]]],
    },
    "a bare property that is the next parameter": {
      code: onFunction("o, n", "@param {object} o", "«@property {number} n»"),
      errors: ["wrongKind"],
      output: { "@property": "@param" },
    },
    "a parent that would not take the swapped tag": {
      code: onFunction("o", "@param {Date} o", "«@property {string} o.a»"),
      errors: [["wrongKind", ["rewrite", { "@property": "@param" }]]],
    },
    "a signature under a function typedef": {
      code: alone(
        "@typedef {Function} Done Called last.",
        "«@param {string} why»",
        "@param {number} code",
        "@returns {void}",
      ),
      errors: ["signatureUnderTypedef"],
      output: { "@typedef {Function}": "@callback" },
    },
    "a dotted property, for JSDoc": {
      ...JSDOC_DIALECT,
      code: onFunction("o", "@param {object} o", "«@property {string} o.a»"),
      errors: ["wrongKind"],
      output: { "@property": "@param" },
    },
  },
});

test("under a typedef that follows a whole signature, @param is for the typedef", () => {
  const tags = ["@param {object} o", "@returns {1}", "@typedef {object} Row", "@param {1} key"];
  const { underlined, output } = run(`${doc(...tags)}function f({ a }) { return a; }`);
  expect(underlined).toEqual(["@param {1} key"]);
  expect(output).toContain("@property {1} key");
});
