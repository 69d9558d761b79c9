import { alone, doc, onFunction } from "../support/blocks.js";
import { JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

testRule("no-ignored-tags", {
  valid: {
    "a subject that a custom tag names": `${doc("@error no-such-door", "@param {string} name")}throw failure;`,
    "one name under several owners": alone(
      "@typedef {object} A",
      "@property {object} a",
      "@property {1} a.a",
      "@typedef {object} B",
      "@property {1} a",
    ),
    overloads: onFunction(
      "value",
      "@overload",
      "@param {1} a",
      "@returns {1}",
      "@overload",
      "@param {2} a",
      "@returns {2}",
      "@param {1|2} value",
      "@returns {1|2}",
    ),
    patterns: onFunction("{ a }, [b]", "@param {A} options", "@param {B} options"),
    "the elements of a rest parameter": onFunction(
      "a, ...rest",
      "@param {1} a",
      "@param {1} b",
      "@param {1} c",
    ),
    arguments: `${doc("@param {...1} values")}function f() { return arguments; }`,
    "a wrapped function": `${doc("@param {1} a", "@returns {1}")}const f = memo((b) => b);`,
    stubs: `class A {\n${doc("@param {1} a")}b() {}\n${doc("@param {1} a")}c(/* a */) { work(); } }`,
    "a curried function": `${doc("@param {1} a", "@param {1} b")}const f = (a) => (b) => a + b;`,
    "a block about other code": onFunction("", "@function g", "@param {1} a"),
    "prose beside @type": onFunction("a", "@type {F}", "@param a The value."),
    "@type on the variable, @param on its function": `${doc("@type {F}", "@param {1} a")}const f = (a) => {};`,
    "decorators and custom tags": alone(
      "@example",
      '@Param("id") id',
      "@Type(() => A)",
      "@unit {px}",
      "@param- {1} hidden",
      "@typeParam T - text",
    ),
    "descriptions that start like a type": onFunction(
      "string, a",
      "@param string a text",
      "@param a number of items",
      "@returns number of items",
    ),
    "@type needs no braces": "/** @type string */\nlet a;",
    "a link in place of a type": onFunction("", "@returns {@link f}", "@throws {@link Error} always"),
    "@template before its owner, or after a plain parameter": onFunction("a", "@param {T} a", "@template T"),
    "dictionaries and own generics": `class Date {}\n${alone("@typedef {Object<string, 1> | Date<1> | ns.Boolean<1>} T")}`,
    "a variable that gets its function later": `${doc("@param {1} a")}let f = null;`,
    "what only TypeScript minds, for JSDoc": {
      ...JSDOC_DIALECT,
      code: onFunction("a", "@callback A~b", "@Param {1} a", "@returns {1}", "@returns {2}"),
    },
    "a TypeScript file": { ...TYPESCRIPT_FILE, code: onFunction("a", "@Param {1} a") },
  },
  invalid: {
    "two types without braces, which are no repeat": {
      code: alone("@typedef {object} A", "@property «Array<1>» a", "@property «Array<1>» b"),
      errors: ["a", "b"].map((name) => [
        "noBraces",
        ["write", { [`Array<1> ${name}`]: `{Array<1>} ${name}` }],
      ]),
    },
    "an exact repeat": {
      code: onFunction("a", "@param {1} a", "«@arg {1} a»"),
      errors: ["repeated"],
      output: onFunction("a", "@param {1} a"),
    },
    "an empty stub before the real tag": {
      code: onFunction("a", "@param a", "«@param {1} a» Text."),
      errors: ["repeated"],
      output: onFunction("a", "@param {1} a Text."),
    },
    "a differing repeat": {
      code: onFunction("", "@returns {1}", "«@return {2}» Two."),
      errors: [["repeated", ["removeTag", onFunction("", "@returns {1}", "Two.")]]],
    },
    "a repeated property": {
      code: alone("@typedef {object} Row", "@property {1} a", "«@property {2} Row.a»"),
      errors: [["repeated", ["removeTag", alone("@typedef {object} Row", "@property {1} a")]]],
    },
    "a misspelt parameter, with its members": {
      code: onFunction("options", "@param {object} «optoins»", "@param {1} optoins.a"),
      errors: ["noSuchParameter"],
      output: onFunction("options", "@param {object} options", "@param {1} options.a"),
    },
    "a renamed parameter": {
      code: onFunction("size", "@param {1} «count»"),
      errors: [["noSuchParameter", ["write", { count: "size" }]]],
    },
    "a removed parameter": { code: onFunction("", "@param {1} «count»"), errors: ["noSuchParameter"] },
    "overridden by @type": {
      code: onFunction("a", "@type {F}", "«@param {1} a» Text."),
      errors: [["overridden", ["removeType", { "{1} ": "" }]]],
    },
    "wrong case and near misses": {
      code: onFunction("a, b", "«@Param» {1} a", "«@parma» {1} b", "«@retruns» {1}"),
      errors: ["misspelt", "misspelt", "misspelt"],
      output: onFunction("a, b", "@param {1} a", "@param {1} b", "@returns {1}"),
    },
    "no braces": {
      code: onFunction("a, b", "@param «string» a", "@param «Array<1>» [b] Text.", "@returns «number»"),
      errors: ["noBraces", "noBraces", "noBraces"],
      output: onFunction("a, b", "@param {string} a", "@param {Array<1>} [b] Text.", "@returns {number}"),
    },
    "no braces on a property": {
      code: alone("@typedef {object} Row", "@property «string» id"),
      errors: [["noBraces", ["write", { string: "{string}" }]]],
    },
    "no braces before a sentence": {
      code: onFunction("", "@return «string» The name."),
      errors: ["noBraces"],
      output: { string: "{string}" },
    },
    "no opening brace": {
      code: onFunction("a", "@param «string»} a"),
      errors: ["noBraces"],
      output: { string: "{string" },
    },
    "no closing brace": {
      code: onFunction("a", "@param «{{ b: 1 }» a"),
      errors: ["unclosedBrace"],
      output: { "1 }": "1 }}" },
    },
    "no closing brace on a broken type": {
      code: onFunction("a", "@param «{»Array<1 a"),
      errors: ["unclosedBrace"],
    },
    "a brace too many": {
      code: onFunction("a", "@param {1}«}» a"),
      errors: ["extraBrace"],
      output: { "}}": "}" },
    },
    "@template among properties": {
      code: alone("@typedef {object} Box", "«@template» K", "@template V", "@property {K} a"),
      errors: ["swallowed"],
      output: alone("@template K", "@template V", "@typedef {object} Box", "@property {K} a"),
    },
    "@this after an object parameter": {
      code: onFunction("o", "@param {object} o", "«@this» {Date}"),
      errors: ["swallowed"],
      output: onFunction("o", "@this {Date}", "@param {object} o"),
    },
    "@param on a class": {
      code: `${doc("«@param» {1} a", "@param {1} b")}class A { constructor(a, b) {} }`,
      errors: ["wrongNode"],
    },
    "@returns on data": { code: "/** «@returns» {1} */\nconst a = [];", errors: ["wrongNode"] },
    "@type on statements": {
      code: "/** «@type» {1} */\nif (a) b();\n/** «@type» {1} */\nc();",
      errors: ["wrongNode", "wrongNode"],
    },
    "@template and @extends on values": {
      code: "/** «@template» T */\nconst a = 1;\n/** «@extends» {A} */\nconst b = () => {};",
      errors: ["wrongNode", "wrongNode"],
    },
    "a tilde": { code: alone("@callback «Pool~done»"), errors: [["nameCutShort", ["write", { "~": "." }]]] },
    "hyphens in members": {
      code: onFunction(
        "h",
        "@param {object} h",
        "@param {1} «h.content-type»",
        "@param {1} «h.content-length»",
      ),
      errors: ["memberCutShort", "memberCutShort"],
    },
    "type arguments": {
      code: alone("@typedef {Array<«Boolean.<1>»>} T"),
      errors: [["notGeneric", ["removeArguments", { ".<1>": "" }]]],
    },
    "past the nesting limit": {
      code: alone(`@typedef «{${"[".repeat(300)}${"]".repeat(300)}}» T`),
      errors: ["tooDeep"],
    },
  },
});
