import { alone, doc, onFunction } from "../support/blocks.js";
import { CHECKED, JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

const inTypeScript = (code, errors, output) => ({
  ...TYPESCRIPT_FILE,
  code,
  ...(errors && { errors, output }),
});
const misnamed = (code) => inTypeScript(code, ["noSuchParameter"], { sise: "size" });
const TAG = "/** @param «sise» - text */\n";
const OVERLOADS = "export function f(a: 1): void;\nexport function f(b: 2): void;\n";
const stripping = (code, errors) => ({
  file: "stripped/main.ts",
  code: `${code}\nexport const a = 1;`,
  ...(errors && { errors }),
});

testRule("no-ignored-tags", {
  files: { "stripped/tsconfig.json": '{ "compilerOptions": { "stripInternal": true } }' },
  valid: {
    "a constraint that may be meant for the first name": onFunction("", "@template {unknown[]} Args, Result"),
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
    "types in a TypeScript file": inTypeScript(
      onFunction("a", "@param {1 a", "@returns {1}", "@returns {2}", "@satisfies {1}"),
    ),
    "the parameters of any overload": inTypeScript(
      `${OVERLOADS}/** @param b - text */\nexport function f(c) {}`,
    ),
    "what a pattern takes apart, and an unused parameter": inTypeScript(
      onFunction("_a, { b, c }", "@param a", "@param b", "@param c"),
    ),
    "a pattern that is not at the position of its tag": inTypeScript(
      onFunction("a, b, { c }", "@param options"),
    ),
    "a member without a tag for its parent": inTypeScript(onFunction("options", "@param options.size")),
    "the parameter this": inTypeScript(onFunction("this: Date, a", "@param a")),
    "a type that cannot be seen": inTypeScript(
      "/** @param a */\nconst f: Handler = () => { work(); };\ninterface A {\n/** @param a */\nb: Handler }",
    ),
    "an override that leaves out a parameter": `class A extends B {\n${doc("@param {1} a")}b() { work(); } }`,
    "a getter that returns a function": `class A {\n${doc("@param {1} a")}get b() { return this.c; } }`,
    "a table of functions": `${doc("@param {1} a")}const checks = { b(a) {}, c: d };`,
    "@type above defineProperty": '/** @type {1} */\nObject.defineProperty(a, "b", {});',
    "a block that belongs further down has its own rule":
      "/** @param {1} a */\nconst b = {};\nfunction f(a) {}",
    "tags of other tools": alone(
      "@props a",
      "@events b",
      "@licence MIT",
      "@TODO c",
      "@Component",
      "@overlord",
      "@required",
    ),
    "@deprecated where it marks uses": inTypeScript(
      `/** @deprecated */\nconst a = 1, b = 1;\n/** @deprecated */\nexport { a };\nexport { /** @deprecated */ b };\n/** @deprecated */\n${OVERLOADS}/** @deprecated */\nexport function f(c) {}`,
    ),
    "@internal as a tag": stripping(
      "/** Not the @internal kind.\n@internal */\nconst b = 1;\n/** Text. @internal */",
    ),
    "@internal in a sentence without stripInternal": inTypeScript(
      "/** Unlike the @internal one. */\nexport const a = 1;",
    ),
    "at-words that cut nothing short": onFunction(
      "",
      "Run `@acme/cli`, or {@link https://a.b",
      "| @acme/cli}. Text. @custom",
      "@author A @handle on the net",
      "@example",
      "npx @acme/cli",
    ),
    "@extends on a constructor": `${doc("@extends {A}")}function B() {}\n${doc("@class", "@extends {A}")}function c() {}`,
    "@satisfies on a value": "/** @satisfies {F} */\nconst f = () => {};",
    "a constraint on one name": alone("@template {string} A", "@template B, C", "@typedef {[A, B, C]} T"),
  },
  invalid: {
    "a function in TypeScript": misnamed(`${TAG}export function f(size: number) {}`),
    "a constructor with a parameter property": misnamed(
      `class A {\n${TAG}constructor(private size = 1) {} }`,
    ),
    "a class for its constructor": misnamed(`${TAG}class A { constructor(size: 1) {} }`),
    "an abstract method": misnamed(`abstract class A {\n${TAG}abstract b(size: 1): void }`),
    "a method of an interface": misnamed(`interface A {\n${TAG}b(size: 1): void }`),
    "a call signature": misnamed(`interface A {\n${TAG}(size: 1): void }`),
    "a property with a function type": misnamed(`interface A {\n${TAG}b?: ((size: 1) => void) | undefined }`),
    "a function type": misnamed(`${TAG}export type F = (size: 1) => void;`),
    "an empty function in TypeScript": inTypeScript("/** @param «old» */\nfunction f() {}", [
      "noSuchParameter",
    ]),
    "an overload": misnamed(`${TAG}function f(size: 1): void;\nfunction f(a) {}`),
    "the parent of members only": inTypeScript(
      onFunction("size", "@param «sise».a", "@param sise.b"),
      ["noSuchParameter"],
      onFunction("size", "@param size.a", "@param size.b"),
    ),
    "@method above the function of that name": {
      ...JSDOC_DIALECT,
      code: onFunction("size", "@method A#f", "@param {1} «sise»"),
      errors: ["noSuchParameter"],
      output: { sise: "size" },
    },
    "a tag copied for the next parameter": inTypeScript(
      onFunction("a, b", "@param a - one", "«@param a» - two"),
      [["repeated", ["write", { "a - two": "b - two" }]]],
    ),
    "sentences in place of names": {
      code: onFunction("a, b", "«@param {1}» The first.", "«@param {2}» The second."),
      errors: [
        ["missingName", ["write", { "{1}": "{1} a" }]],
        ["missingName", ["write", { "{2}": "{2} b" }]],
      ],
    },
    "no name at all": {
      code: onFunction("a", "«@param {1}»"),
      errors: [["missingName", ["write", { "{1}": "{1} a" }]]],
    },
    "misspelt titles without a type": inTypeScript(
      onFunction("a", "«@deprected»", "«@params» a", "«@remark» Text.", "«@Deprecated»"),
      ["misspelt", "misspelt", "misspelt", "misspelt"],
      onFunction("a", "@deprecated", "@param a", "@remarks Text.", "@deprecated"),
    ),
    "a title that would hide the code": inTypeScript(onFunction("", "«@intenral»"), [
      ["misspelt", ["write", { intenral: "internal" }]],
    ]),
    "@deprecated on an implementation": inTypeScript(
      `${OVERLOADS}/** «@deprecated» */\nexport function f(c) {}`,
      ["deprecatesNothing"],
    ),
    "@deprecated above exports": {
      code: 'const a = 1;\n/** «@deprecated» */\nexport { a as b };\n/** «@deprecated» */\nexport { c } from "c";',
      errors: ["deprecatesNothing", "deprecatesNothing"],
    },
    "@internal in a sentence": stripping("/** Unlike the «@internal» one. */", [
      ["strayInternal", ["write", { "@": "" }]],
    ]),
    "@internal quoted in a line comment": stripping("// No longer `«@internal»`.", [
      ["strayInternal", ["write", { "@": "" }]],
    ]),
    "at-words in a description": inTypeScript(
      onFunction("a", "Install «@acme/cli» first.", "@param a - the «@media» rule"),
      ["cutsDescription", "cutsDescription"],
      { "@acme/cli": "`@acme/cli`", "@media": "`@media`" },
    ),
    "@satisfies where it checks nothing": {
      code: "/** «@satisfies» {F} */\nfunction f() {}\n/** «@satisfies» {1} */\nlet a;\nclass A {\n/** «@satisfies» {F} */\nb() {} }",
      errors: ["wrongNode", "wrongNode", "wrongNode"],
    },
    "@satisfies above export default": {
      code: "/** «@satisfies» {T} */\nexport default { a: 1 };",
      errors: [["satisfiesOn6", ["moveToValue", "export default /** @satisfies {T} */ ({ a: 1 });"]]],
    },
    "@extends on a plain function": { code: onFunction("", "«@extends» {A}"), errors: ["wrongNode"] },
    "tags above their @overload": {
      code: doc("@param {1} a", "@returns {1}", "«@overload»") + onFunction("a", "@param {*} a"),
      errors: ["aboveOverload"],
      output: doc("@overload", "@param {1} a", "@returns {1}") + onFunction("a", "@param {*} a"),
    },
    "@type under @overload": {
      code: doc("@overload", "«@type» {F}") + onFunction("a", "@param {*} a"),
      errors: ["typeUnderOverload"],
    },
    "a constraint on the first of several names": {
      code: onFunction("", "@template {string} A1, «A2, C»"),
      errors: [
        [
          "looseConstraint",
          [
            "constrainAll",
            onFunction("", "@template {string} A1", "@template {string} A2", "@template {string} C"),
          ],
          ["constrainFirst", onFunction("", "@template {string} A1", "@template A2", "@template C")],
        ],
      ],
    },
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
    "@template that another list would swallow next": {
      code: onFunction("o", "@param {object} o", "@typedef {object} Row", "«@template» T"),
      errors: ["swallowed"],
    },
    "@this after an object parameter": {
      ...CHECKED,
      code: onFunction("o", "@param {object} o", "«@this» {Date}"),
      errors: ["swallowed"],
      output: onFunction("o", "@this {Date}", "@param {object} o"),
    },
    "@param on a class": {
      ...CHECKED,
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
    "a tilde": {
      ...CHECKED,
      code: alone("@callback «Pool~done»"),
      errors: [["nameCutShort", ["write", { "~": "." }]]],
    },
    "hyphens in members": {
      ...CHECKED,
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
