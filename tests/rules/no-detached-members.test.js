import { alone, crlf, doc, onFunction } from "../support/blocks.js";
import { CHECKED, JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

const ROW = ["@typedef {object} Row", "@property {string} a"];
const LETTERS = [..."abcdefghijkl"];
const rewritten = (parent, fixed, child = "o.a") => ({
  code: onFunction("o", `@param ${parent}`, `@param {string} ${child}`),
  errors: ["parentForm"],
  output: onFunction("o", `@param ${fixed}`, `@param {string} ${child}`),
});
const inlined = (type, result, child = "o.a") => ({
  ...CHECKED,
  code: onFunction("o", `@param «{${type}}» o`, `@param {string} ${child}`),
  errors: [["closedParent", ["inlineMembers", onFunction("o", `@param {${result}} o`)]]],
});

testRule("no-detached-members", {
  valid: {
    "descriptions of members that the type spells out": alone(
      "@typedef {{ a: 1 }} Row",
      "@property {1} a The first.",
    ),
    "deep nesting": onFunction(
      "o",
      "@param {Object[]} o",
      "@param {object} o[].a",
      "@param {1} o[].a.b",
      "@param {1} o[].c",
    ),
    "the typedef's name as a prefix": alone(
      "@typedef {object} Row",
      "@property {object} Row.a",
      "@property {1} Row.a.b",
    ),
    "a type from @type": alone("@typedef Row", "@type {object}", "@property {1} a"),
    "tags after the list": alone(...ROW, "@since 2"),
    "at-signs that start no tag": alone(
      "@typedef {object} Row",
      "@property {1} a me@example.com `@x` (@y) {@link a @z} a @ b",
      "@property {1} b",
    ),
    "an implementation after its overloads": onFunction(
      "a",
      "@overload",
      "@param {1} a",
      "@returns {1}",
      "@overload",
      "@param {2} a",
      "@returns {2}",
      "@param {1|2} a",
      "@returns {1|2}",
    ),
    "a function's own tags after a callback": onFunction(
      "done",
      "@callback Done",
      "@returns {void}",
      "@param {Done} done",
      "@returns {1}",
    ),
    "a broken type that ends at its brace": onFunction(
      "o",
      "@param {object} o",
      "@param {Array<1} o.a",
      "@param {1} o.b",
    ),
    "dotted properties of a class": `${doc("@property {string} a.b")}class A {}`,
    "a list ended by a tag of the wrong kind": alone(...ROW, "@param {1} x", "@property {1} b"),
    "a list ended by @template": alone(...ROW, "@template T", "@property {T} b"),
    "a list ended by a misspelt tag": alone(...ROW, "@proprety {1} x", "@property {1} b"),
    "properties lost to a second type": alone("@typedef {object} Row", "@type {number}", "@property {1} b"),
    "a TypeScript file": { ...TYPESCRIPT_FILE, code: onFunction("o", "@param o.a - text") },
    "any parent type and order of tags, for JSDoc": {
      ...JSDOC_DIALECT,
      code: onFunction("o", "@param {?Date} o", "@since 2", "@param {1} o[].a"),
    },
  },
  invalid: {
    "a blank line stays out of the list": {
      code: alone("@typedef {object} Row", "«@since» 2", "", "@property {1} a", "@property {2} b"),
      errors: ["endedList"],
      output: alone("@typedef {object} Row", "@property {1} a", "@property {2} b", "", "@since 2"),
    },
    "@this moves with the parameters": {
      code: alone("@callback Done", "«@since» 2", "@this {Date}", "@param {1} a"),
      errors: ["endedList"],
      output: alone("@callback Done", "@this {Date}", "@param {1} a", "@since 2"),
    },
    "a member that a literal type lacks": {
      code: alone("@typedef «{{ a: 1 }}» Row", "@property {1} a", "@property {2} b"),
      errors: [["closedParent", ["inlineMembers", alone("@typedef {{ a: 1 } & { a: 1, b: 2 }} Row")]]],
    },
    "one report for a missing parent": {
      code: onFunction("{ a, b }", "@param {1} «o.a»", "@param {1} o.b"),
      errors: [
        ["missingParent", ["declareParent", { "@param {1} o.a": "@param {object} o\n * @param {1} o.a" }]],
      ],
    },
    "a missing parent, for JSDoc": {
      ...JSDOC_DIALECT,
      code: "/** @param {1} «o[].a» */ function f(o) {}",
      errors: [["missingParent", ["declareParent", { "@param": "@param {object[]} o @param" }]]],
    },
    "a @property is no parent for a @param above it": {
      code: onFunction("a", "@param {object} «a.b»", "@property {object} a"),
      errors: [["missingParent", ["declareParent", { "@param": "@param {object} a\n * @param" }]]],
    },
    "a misspelt parent": {
      code: onFunction("options", "@param {object} options", "@param {1} «optoins.a»"),
      errors: [
        [
          "missingParent",
          ["useParent", { optoins: "options" }],
          ["declareParent", { "@param {1}": "@param {object} optoins\n * @param {1}" }],
        ],
      ],
    },
    "a parent in the wrong case": {
      code: onFunction("o", "@param {object} o", "@param {1} «O.a»"),
      errors: ["missingParent"],
      output: { "O.a": "o.a" },
    },
    "a later parent": {
      code: onFunction("n, o", "«@param {1} o.a» text", "@param {1} n", "@param {object} o"),
      errors: ["laterParent"],
      output: onFunction("n, o", "@param {1} n", "@param {object} o", "@param {1} o.a text"),
    },
    "properties above their typedef": {
      code: alone("«@property {1} a»", "@typedef {object} Row"),
      errors: ["laterParent"],
      output: alone("@typedef {object} Row", "@property {1} a"),
    },
    "a separated member moves with its description, keeping CRLF": {
      code: crlf(
        onFunction(
          "o, n",
          "@param {object} o",
          "@param {1} n",
          "«@param {1} o.a» uses @acme/cli",
          "\tand more",
        ),
      ),
      errors: ["endedList"],
      output: crlf(
        onFunction(
          "o, n",
          "@param {object} o",
          "@param {1} o.a uses @acme/cli",
          "\tand more",
          "@param {1} n",
        ),
      ),
    },
    "several tags in a list settle in one fix": {
      code: alone(...ROW, "«@since» 2", "@property {object} b", "«@todo»", "@property {1} b.c"),
      errors: ["endedList", "endedList"],
      output: alone(...ROW, "@property {object} b", "@property {1} b.c", "@since 2", "@todo"),
    },
    "more separated members than ESLint has passes": {
      code: alone(
        ...LETTERS.map((name) => `@param {object} ${name}`),
        ...LETTERS.map((name) => `«@param {1} ${name}.x»`),
      ),
      errors: LETTERS.map(() => "endedList"),
      output: alone(...LETTERS.flatMap((name) => [`@param {object} ${name}`, `@param {1} ${name}.x`])),
    },
    "a member's @default is not moved unasked": {
      code: alone(...ROW, "«@default» 1", "@property {1} b"),
      errors: [
        [
          "endedList",
          ["quoteWord", { "@default": "`@default`" }],
          ["moveMembers", alone(...ROW, "@property {1} b", "@default 1")],
        ],
      ],
    },
    "@returns among properties": {
      code: alone(...ROW, "@returns {1}", "«@property {1} b»"),
      errors: ["endedList"],
      output: alone(...ROW, "@property {1} b", "@returns {1}"),
    },
    "at-words": {
      code: alone(...ROW, "«@acme/cli», and @me.", "@property {1} b"),
      errors: ["atWord"],
      output: { "@acme/cli, and @me.": "`@acme/cli`, and `@me`." },
    },
    "a decorator in a fence": {
      code: alone(...ROW, "```", "«@sealed»", "```", "@property {1} b"),
      errors: ["tagInFence"],
    },
    "a callback's @param after @returns": {
      code: alone("@callback Done", "@returns {void}", "«@param {1} why»"),
      errors: ["endedList"],
      output: alone("@callback Done", "@param {1} why", "@returns {void}"),
    },
    "a tag inside an overload": {
      code: onFunction("a", "@overload", "«@deprecated»", "@param {1} a", "@returns {1}"),
      errors: ["endedList"],
      output: onFunction("a", "@overload", "@param {1} a", "@returns {1}", "@deprecated"),
    },
    "Array<object>": rewritten("«{Array.<!Object>}» o", "{Object[]} o", "o[].a"),
    "Object=": rewritten("«{Object=}» o", "{Object} [o]"),
    "!Object": rewritten("«{!Object}» o", "{Object} o"),
    "{}": rewritten("«{{}}» o", "{object} o"),
    "no type": {
      ...rewritten("o", "{object} o"),
      code: onFunction("o", "«@param o»", "@param {string} o.a"),
    },
    "no types at all": {
      code: onFunction("o", "«@param o»", "@param o.a"),
      errors: [["parentForm", ["useType", { "@param o\n": "@param {object} o\n" }]]],
    },
    "a nullable parent": inlined("?Object", "?{ a: string }"),
    "a union": inlined("object|null", "{ a: string }|null"),
    "an array of a named type": inlined("Date[]", "(Date & { a: string })[]", "o[].a"),
    "a union of named types": inlined("A|B", "(A|B) & { a: string }"),
    "a named base keeps the descriptions": {
      code: alone("@typedef «{Date}» Stamp", "@property {object} [zone] Where.", "@property {1=} zone.utc"),
      errors: [
        [
          "closedParent",
          ["inlineMembers", alone("@typedef {Date & { zone?: { utc?: 1 } }} Stamp", "- `zone` Where.")],
        ],
      ],
    },
    "a closed parent that also ends the outer list is one cause": {
      code: onFunction(
        "o",
        "@param {object} o",
        "@param «{!Object}» o.a",
        "@param {1} o.a.b",
        "@param {1} o.c",
      ),
      errors: ["parentForm"],
      output: { "!Object": "Object" },
    },
    "a type that hides the name": {
      code: onFunction("o", "@param {object} o", "@param «{1 or 2}» o.a", "@param {1} o.b"),
      errors: ["brokenType"],
    },
    "[] missing": {
      code: onFunction("o", "@param {object[]} o", "@param {object} «o.a»", "@param {1} o.a.b"),
      errors: ["missingArrayMark"],
      output: { "o.a\n": "o[].a\n", "o.a.b": "o[].a.b" },
    },
    "[] under an object": {
      code: onFunction("o", "@param {object} o", "@param {1} «o[].a»"),
      errors: [
        ["strayArrayMark", ["useType", { "{object}": "{object[]}" }], ["dropArrayMark", { "o[]": "o" }]],
      ],
    },
    "dots of a rest parameter": {
      code: onFunction("...a", "@param {...1} «...a»"),
      errors: ["strayDot"],
      output: { "} ...a": "} a" },
    },
    "a full stop after the name": {
      code: onFunction("a", "@param {1} «a. The» value"),
      errors: ["strayDot"],
      output: { "a. The": "a The" },
    },
  },
});
