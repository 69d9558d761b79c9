import { alone, doc, onFunction } from "../support/blocks.js";

const PARAMETER = "Parameters<typeof m.f>[0]";
const RETURNED = "ReturnType<typeof m.f>";
const ROW = ["@typedef {object} Row", "@property {1} a"];

const parameter = (is, ...tags) => ({ code: onFunction("o", ...tags), type: PARAMETER, is });
const row = (is, ...tags) => ({ code: alone(...tags), type: "m.Row", is });
const value = (is, code) => ({ code, type: "typeof m.v", is });
const returning = (is, comment, body = "return input;") => ({
  code: `${comment}export function f() {\n${body}\n}`,
  type: RETURNED,
  is,
});
const only7 = (claim) => ({ ...claim, lostOn: ["7"] });
const legacy = (type, is) => only7(parameter(is, `@param {${type}} o`));

/**
 * By rule: `code` does not give `type` the value `is` (on the versions in `lostOn`, by default both),
 * and its fixed form does on both. That form comes from `--fix`, from the suggestion at index
 * `suggestion`, or, where the rule only explains, from the replacements in `byHand`. With an empty
 * `lostOn`, the suggestion only writes down what the compilers do already.
 */
export const CLAIMS = {
  "no-mismatched-nesting": {
    "@property under @param": parameter("{ a: 1 }", "@param {object} o", "@property {1} o.a"),
    "@param under @typedef": row("{ a: 1; b: 2; c: 3 }", ...ROW, "@param {2} Row.b", "@property {3} c"),
    "@property under @callback": row("(a: 1) => 2", "@callback Row", "@property {1} a", "@returns {2}"),
    "a signature under @typedef": row(
      "(a: 1) => 2",
      "@typedef {Function} Row",
      "@param {1} a",
      "@returns {2}",
    ),
  },
  "no-detached-members": {
    "a property under a closed parent lands on the typedef": {
      code: alone("@typedef {object} Row", "@property {!Object} a", "@property {1} a.b"),
      type: '"b" extends keyof m.Row ? 1 : 2',
      is: "2",
    },
    "a missing parent": { ...parameter("{ a: 1 }", "@param {1} o.a"), suggestion: 0 },
    "a later parent": parameter("{ a: 1 }", "@param {1} o.a", "@param {object} o"),
    "a list ended by a tag": row("{ a: 1; b: 2 }", ...ROW, "@since 2", "@property {2} b"),
    "a list ended by an at-word": row("{ a: 1; b: 2 }", ...ROW, "runs @acme/cli", "@property {2} b"),
    "a tag in a fence": {
      ...row("{ a: 1; b: 2 }", ...ROW, "```", "@sealed", "```", "@property {2} b"),
      lostOn: ["6"],
      byHand: { "@sealed": "sealed" },
    },
    "@param after @returns": row("(a: 1) => 2", "@callback Row", "@returns {2}", "@param {1} a"),
    "Array<object>": parameter("{ a: 1 }[]", "@param {Array<object>} o", "@param {1} o[].a"),
    "Object=": parameter("{ a: 1 } | undefined", "@param {Object=} o", "@param {1} o.a"),
    "a nullable parent": {
      ...parameter("{ a: 1 } | null", "@param {?object} o", "@param {1} o.a"),
      suggestion: 0,
    },
    "a named base": {
      ...row("Date & { a: 1 }", "@typedef {Date} Row", "@property {1} a Text."),
      suggestion: 0,
    },
    "[] under an object": {
      ...parameter("{ a: 1 }[]", "@param {object} o", "@param {1} o[].a"),
      suggestion: 0,
    },
    "a stray []": {
      ...parameter("{ a: 1 }", "@param {object} o", "@param {1} o[].a"),
      lostOn: [],
      suggestion: 1,
    },
    "a type that hides the name": {
      ...parameter("{ a: 1 | 2; b: 1 }", "@param {object} o", "@param {1 or 2} o.a", "@param {1} o.b"),
      byHand: { " or ": "|" },
    },
    "a full stop after the name": parameter("1", "@param {1} o. The value."),
  },
  "no-duplicate-type": {
    "a second @type": { ...row("1 | 2", "@typedef Row", "@type {1}", "@type {2}"), suggestion: 2 },
    "@type beside an inline type": { ...row("2", "@typedef {1} Row", "@type {2}"), suggestion: 1 },
    "a repeat before the properties": {
      ...row("{ a: 1 }", "@typedef Row", "@type {object}", "@type {object}", "@property {1} a"),
      lostOn: ["6"],
    },
  },
  "consistent-tuple-labels": {
    "misplaced marks": {
      ...row("[a?: 1, ...b: 2[]]", "@typedef {[a: 1?, b: ...2[]]} Row"),
      isRejected: true,
    },
  },
  "no-stray-asterisks": {
    "before the type": parameter("1", "@param * {1} o"),
    "before the name": { ...parameter("1", "@param {1} * o"), lostOn: ["6"] },
    "a margin after the brace": row("1 | 2", "@typedef {", "| 1", "| 2", "} Row"),
    "the type * taken for a margin": {
      code: "/**\n@typedef {[1,\n*]} Row\n*/\nexport {};",
      type: "m.Row",
      is: "[1, any]",
    },
  },
  "no-quoted-qualified-names": {
    "a link": {
      ...value("1", '/** See {@link v."a b"}. */\nexport const v = 1;'),
      isRejected: true,
      byHand: { '."a b"': "" },
    },
    "a value": { ...parameter("number", '@param {keys."a b"} o'), prelude: 'const keys = { "a b": 1 };\n' },
    "a type": { ...parameter("1", '@param {Row."a b"} o'), prelude: '/** @typedef {{ "a b": 1 }} Row */\n' },
  },
  "no-ignored-casts": {
    "an initialiser": value("1", "export const v = /** @type {1} */ input;"),
    "a default value": {
      code: "export function f(o = /** @type {1} */ input) {}",
      type: PARAMETER,
      is: "1 | undefined",
    },
    "an argument": value("Promise<1>", "export const v = Promise.resolve(/** @type {1} */ input);"),
    "@satisfies": value("[number]", "export const v = /** @satisfies {[number]} */ [1];"),
    "an unclear extent": {
      ...value("1", "export const v = /** @type {1} */ input || input;"),
      suggestion: 1,
    },
    "above a return with parentheses": {
      ...returning("1", "", "/**\n * @type {1}\n */\nreturn (input);"),
      lostOn: ["6"],
    },
    "above return": { ...returning("1", "", "/** @type {1} */\nreturn input;"), lostOn: ["6"] },
  },
  "no-ignored-blocks": {
    "a stack": value("1", "/** @type {1} */\n/** Text. */\nexport const v = input;"),
    "a typedef in between": {
      ...value("1", "/** @type {1} */\n/** @typedef {2} Two */\nexport const v = input;"),
      suggestion: 0,
    },
    "one star": value("1", "/* @type {1} */\nexport const v = input;"),
    "a line comment": value("1", "// @type {1}\nexport const v = input;"),
    "after export": value("1", "export /** @type {1} */ const v = input;"),
    "on a line of its own after static": value(
      "1",
      "class A {\nstatic\n/** @type {1} */\na = input; }\nexport const v = A.a;",
    ),
    "a constant put under a block": {
      code: "/** @param {1} o */\nconst a = 1;\nexport function f(o) {}",
      type: PARAMETER,
      is: "1",
      suggestion: 0,
    },
    "a line comment after prose": {
      ...value("1", "// Text.\n// @type {1}\nexport const v = input;"),
      suggestion: 0,
    },
    "two blocks with types": {
      code: "/** @returns {2} */\n/** @param {1} o */\nexport function f(o) { return input; }",
      type: RETURNED,
      is: "2",
      suggestion: 0,
    },
    "on the line of a brace": value("{ a: 1 }", "export const v = { /** @type {1} */ a: input };"),
  },
  "no-ignored-tags": {
    "a type after the name, before @type": {
      ...row("1", "@typedef Row {1}", "@type {2}"),
      byHand: { "Row {1}": "{1} Row", "@type {2}": "" },
    },
    "a type after the name, before @property": {
      ...row("Date & { a: 1 }", "@typedef Row {Date}", "@property {1} a"),
      byHand: { "Row {Date}": "{Date & { a: 1 }} Row", "@property {1} a": "" },
    },
    "a callback's name in braces": {
      ...row("(a: 1) => 2", "@callback {Row}", "@param {1} a", "@returns {2}"),
      suggestion: 0,
    },
    "a type before a callback's name": {
      ...row("(a: 1) => 2", "@callback {Function} Row", "@param {1} a", "@returns {2}"),
      suggestion: 0,
    },
    "a callback without a name": {
      ...row("(a: 1) => 2", "@callback", "@param {1} a", "@returns {2}"),
      byHand: { "@callback": "@callback Row" },
    },
    "a pattern's tags out of place": {
      code: onFunction("name, { a }", "@param {object} o", "@param {1} o.a", "@param {2} name"),
      type: "Parameters<typeof m.f>[1]",
      is: "{ a: 1 }",
      byHand: { " * @param {2} name\n": "", "@param {object}": "@param {2} name\n * @param {object}" },
    },
    "a stale parameter under a fenced @method": {
      ...parameter("1", "```js", "@method gone", "```", "@param {1} other"),
      suggestion: 0,
    },
    "a repeated @param": {
      ...parameter("2", "@param {1} o", "@param {2} o"),
      byHand: { "@param {1} o": "" },
    },
    "a repeat that is removed": {
      ...returning("1", doc("@returns {1}", "@returns {2}")),
      lostOn: [],
      suggestion: 0,
    },
    "a type beside @type that is removed": {
      ...parameter("1", "@type {(o: 1) => void}", "@param {2} o"),
      lostOn: [],
      suggestion: 0,
    },
    "a constraint that stays on the first name": {
      code: `${doc("@template {string} A1, A2", "@param {A1} a", "@param {A2} b")}export function f(a, b) {}`,
      type: "Parameters<typeof m.f>[0]",
      is: "string",
      lostOn: [],
      suggestion: 1,
    },
    "a repeated @returns": {
      ...returning("2", doc("@returns {1}", "@returns {2}")),
      byHand: { "@returns {1}": "" },
    },
    "no such parameter": parameter("1", "@param {1} O"),
    "a renamed parameter": { ...parameter("1", "@param {1} other"), suggestion: 0 },
    "a sentence in place of the name": { ...parameter("1", "@param {1} The value."), suggestion: 0 },
    "no name": { ...parameter("1", "@param {1}"), lostOn: ["6"], suggestion: 0 },
    "tags above their @overload": {
      code: `${doc("@param {1} o", "@returns {2}", "@overload")}${doc("@param {any} o")}export function f(o) { return o; }`,
      type: RETURNED,
      is: "2",
    },
    "@type under @overload": {
      code: `${doc("@overload", "@type {() => 2}")}${doc("Text.")}export function f() { return input; }`,
      type: RETURNED,
      is: "2",
      byHand: { "@type {() => 2}": "@returns {2}" },
    },
    "a constraint on the first name only": {
      code: `${doc("@template {string} A1, A2", "@param {A1} a", "@param {A2} b")}export function f(a, b) {}`,
      type: "Parameters<typeof m.f>[1]",
      is: "string",
      suggestion: 0,
    },
    "@satisfies above export default": {
      code: "/** @satisfies {[number]} */\nexport default [1];",
      type: "typeof m.default",
      is: "[number]",
      lostOn: ["6"],
      suggestion: 0,
    },
    "@extends on a plain function": {
      ...returning("2", doc("@extends {Date}", "@returns {2}")),
      isRejected: true,
      lostOn: ["6"],
      byHand: { "@extends {Date}": "" },
    },
    "overridden by @type": {
      ...parameter("2", "@type {(o: 1) => void}", "@param {2} o"),
      byHand: { "@type {(o: 1) => void}": "" },
    },
    "the wrong case": parameter("1", "@Param {1} o"),
    "no braces": parameter("string", "@param string o"),
    "no closing brace": { ...parameter("1", "@param {1 o"), isRejected: true },
    "@template among properties": {
      code: alone("@typedef {object} Row", "@template T", "@property {T} a"),
      type: "m.Row<1>",
      is: "{ a: 1 }",
    },
    "@this after an object parameter": {
      code: onFunction("o", "@param {object} o", "@this {Date}"),
      type: "ThisParameterType<typeof m.f>",
      is: "Date",
    },
    "@param on a class": {
      code: "/** @param {1} o */\nexport class A {\nconstructor(o) {} }",
      type: "ConstructorParameters<typeof m.A>[0]",
      is: "1",
      byHand: { "/** @param {1} o */\nexport class A {": "export class A {\n/** @param {1} o */" },
    },
    "a tilde": { code: alone("@typedef {1} Pool~Size"), type: "m.Pool.Size", is: "1", suggestion: 0 },
    "a hyphen": {
      ...parameter('{ "a-b": 1 }', "@param {object} o", "@param {1} o.a-b"),
      byHand: { "{object}": '{{ "a-b": 1 }}', "@param {1} o.a-b": "" },
    },
    "an index": {
      ...parameter("{ 0: 1 }", "@param {object} o", "@param {1} o[0]"),
      byHand: { "{object}": "{{ 0: 1 }}", "@param {1} o[0]": "" },
    },
    "a number as a key": {
      ...parameter("{ 0: 1 }", "@param {object} o", "@param {1} o.0"),
      byHand: { "{object}": "{{ 0: 1 }}", "@param {1} o.0": "" },
    },
    "two array marks": {
      ...parameter("{ a: 1 }[][]", "@param {object[][]} o", "@param {1} o[][].a"),
      byHand: { "{object[][]}": "{{ a: 1 }[][]}", "@param {1} o[][].a": "" },
    },
    "a question mark": { ...row("{ a: 1; b?: 2 }", ...ROW, "@property {2} b? - text"), suggestion: 0 },
    "an empty typedef": { ...row("1", "@typedef Row"), byHand: { Row: "{1} Row" } },
    "a bracket for a brace": { ...parameter("1", "@param {1] o"), isRejected: true },
    "type arguments": { ...parameter("boolean", "@param {Boolean<1>} o"), isRejected: true, suggestion: 0 },
  },
  "no-mismatched-signature": {
    "a member that the pattern spells differently": {
      code: onFunction("{ size }", "@param {object} o", "@param {1} o.sise"),
      type: PARAMETER,
      is: "{ size: 1 }",
      suggestion: 0,
    },
    "async without a promise": {
      code: "/** @returns {string} */\nexport async function f() { return input; }",
      type: RETURNED,
      is: "Promise<string>",
      isRejected: true,
    },
    "a rest parameter without dots": {
      code: onFunction("...o", "@param {string} o"),
      type: "Parameters<typeof m.f>",
      is: "string[]",
      isRejected: true,
      suggestion: 0,
    },
    "dots on a plain parameter": { ...parameter("string", "@param {...string} o"), suggestion: 0 },
    "another base": {
      ...value(
        "1",
        "class A { a = /** @type {const} */ (2); }\nclass B { a = /** @type {const} */ (1); }\n/** @extends {A} */\nclass C extends B {}\nexport const v = new C().a;",
      ),
      isRejected: true,
      suggestion: 0,
    },
  },
  "no-unresolved-types": {
    "a slip": { ...parameter("string", "@param {strnig} o"), suggestion: 0 },
    "a name from another file": {
      ...parameter("1", '@param {Shared["size"]} o'),
      options: [{ scope: "file" }],
    },
    "a default export": { ...parameter("2", '@param {Main["size"]} o'), options: [{ scope: "file" }] },
    "a CommonJS export": { ...parameter("3", '@param {Legacy["size"]} o'), options: [{ scope: "file" }] },
    "a name that the DOM hides": {
      ...parameter("4", '@param {Range["size"]} o'),
      options: [{ scope: "file" }],
      suggestion: 0,
    },
  },
  "no-invalid-types": {
    "a comma for a bar": parameter("1 | 2", "@param {1, 2} o"),
    "an unclosed list": { ...parameter("1[]", "@param {Array<1} o"), isRejected: true },
    "an arrow without parentheses": parameter("(a: 1) => 2", "@param {1 => 2} o"),
    words: { ...parameter("string[]", "@param {array of strings} o"), suggestion: 0 },
    "too few type arguments": { ...parameter("Map<1, 2>", "@param {Map<1>} o"), byHand: { "<1>": "<1, 2>" } },
  },
  "no-legacy-syntax": {
    "a Closure function": legacy("function(1, 2=, ...3): 4|5", "(a: 1, b?: 2, ...c: 3[]) => 4 | 5"),
    this: legacy("function(this:Date, 1): 2", "(this: Date, a: 1) => 2"),
    new: legacy("function(new:Date, 1)", "new (a: 1) => Date"),
    "nested, in a union": legacy("null|function(function(): 1): 2", "null | ((a: () => 1) => 2)"),
    nullable: legacy("?function(): 1", "(() => 1) | null"),
    optional: legacy("function(): 1=", "(() => 1) | undefined"),
    "? before an arrow": legacy("?() => 1", "(() => 1) | null"),
    "a bare ?": { ...legacy("Array<?>", "any[]"), isRejected: true },
    "a namepath": {
      ...legacy("Array<Pool~Size>", "1[]"),
      prelude: "/** @typedef {1} Pool.Size */\n",
      lostOn: ["6", "7"],
      suggestion: 0,
    },
    "a value": { ...legacy("limits", "{ n: number }"), prelude: "const limits = { n: 1 };\n" },
    "a class in a variable": {
      ...legacy('Pool["size"]', "number"),
      prelude: "const Pool = class { size = 1; };\n",
      suggestion: 0,
    },
    "a nameless typedef": { ...legacy("One", "1"), prelude: "/** @typedef {1} */\nconst One = 1;\n" },
    "@enum": {
      ...legacy("Dir", "string"),
      prelude: '/** @enum {string} */\nexport const Dir = { up: "u" };\n',
    },
    "@overload on an arrow": only7({
      code: `${doc("@overload", "@returns {2}")}${doc("@returns {any}")}export const f = () => input;`,
      type: RETURNED,
      is: "2",
      byHand: { "const f = () => input;": "function f() { return input; }" },
    }),
    "a bare member": only7({
      ...value("1", "class A { constructor() {\n/** @type {1} */\nthis.a; } }\nexport const v = new A().a;"),
      byHand: { "this.a;": "this.a = 1;" },
    }),
    "a chain of assignments": only7({
      code: "let g;\n/** @param {1} o */\nexport const f = g = function (o) {};",
      type: PARAMETER,
      is: "1",
      byHand: { "/** @param {1} o */\nexport const f = g = ": "export const f = g = /** @param {1} o */ " },
    }),
    "@extends above a variable": only7({
      ...value(
        "1[]",
        "/** @extends {Set<1>} */\nconst A = class extends Set {};\nexport const v = [...new A()];",
      ),
      byHand: { "/** @extends {Set<1>} */\nconst A = ": "const A =\n/** @extends {Set<1>} */\n" },
    }),
    "a typedef that uses the template of its class": only7({
      ...value(
        "1[]",
        "/** @template T */\nclass A {\n/** @typedef {T[]} List */\n\n/** @type {List} */\nlist = []; }\nexport const v = /** @type {A<1>} */ (input).list;",
      ),
      byHand: {
        "/** @typedef {T[]} List */": "/** @template T\n@typedef {T[]} List */",
        "{List}": "{List<T>}",
      },
    }),
    "a constructor function": only7({
      ...value("number", "/** @constructor */\nfunction A() { this.n = 1; }\nexport const v = new A().n;"),
      byHand: { "/** @constructor */\nfunction A() { this.n = 1; }": "class A { n = 1; }" },
    }),
  },
};
