import { expect, test } from "vitest";

import { doc, onFunction } from "../../support/blocks.js";
import { run } from "../../support/project-run.js";
import { CHECKED, JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../../support/rule-tester.js";

const inTypeScript = (code, errors) => ({ ...TYPESCRIPT_FILE, code, ...(errors && { errors }) });
const writes = (id, from, to) => [[id, ["write", { [from]: to }]]];
const withBody = (body, ...tags) => `${doc(...tags)}function f() { ${body} }`;
const VIEW = "class View { render() {} static make() {} }\n";

testRule("no-mismatched-signature", {
  files: { "view.js": `export ${VIEW}` },
  valid: {
    "no comment, and no tag": `function g(a = 1) { return a; }\n${withBody("return 1;", "Text.")}`,
    "an option that the pattern has no use for": onFunction(
      "{ a }",
      "@param {object} o",
      "@param {1} o.a",
      "@param {1} o.extra",
    ),
    "an option that a rest element takes": onFunction(
      "{ a, ...rest }",
      "@param {object} o",
      "@param {1} o.extra",
    ),
    "an option of a declared type": inTypeScript(onFunction("{ a }: Options", "@param o", "@param o.extra")),
    "type parameters of the class, a method and an overload": inTypeScript(
      "class A<T> {\n/** @typeParam T */\nconstructor() {} }\n/** @typeParam U */\ninterface B { b<U>(): U }\nfunction f<V>(a: V): void;\n/** @template V */\nfunction f(a) {}",
    ),
    "type parameters that cannot be seen": inTypeScript(
      "/** @typeParam T */\nconst f = curry(g);\n/** @typeParam T */\nconst h: Generic = () => {};",
    ),
    "a template that only the body uses": withBody("return /** @type {T} */ (a);", "@template T"),
    "a template that tells instances apart": "/** @template T */\nclass A {}",
    "equal defaults": onFunction(
      'a = 1e3, b = "x", c = 0xff, d = -0.5, e = `y`, g = 0.3333, h = "3"',
      ...["a=1000", "b='x'", "c=255", "d=-.5", "e=y", "g=0.33", "h=3"].map((name) => `@param {*} [${name}]`),
    ),
    "defaults that are no literals": onFunction(
      "a = LIMIT, b = 5",
      "@param {*} [a=1]",
      "@param {*} [b=LIMIT]",
    ),
    "a default with a unit": "/** @default 5 seconds */\nconst a = 5000;",
    "a default that is worked out later": `${doc("@param {1} [a=3]", "@param {1} [b=3]")}function f(a = null, b = -1) { if (b < 0) b = 3; }`,
    "a field that the constructor sets":
      "class A {\n/** @default 3 */\na = 0;\nconstructor(o) { this.a = o.a ?? 3; } }",
    "dots for arguments": `${doc("@param {...1} a")}function f(a) { return arguments; }`,
    "a rest parameter with an array type": onFunction("...a", "@param {string[]} a"),
    "a rest parameter without dots, for JSDoc": {
      ...JSDOC_DIALECT,
      code: onFunction("...a", "@param {string} a"),
    },
    "brackets where TypeScript agrees": inTypeScript(
      onFunction("a: 1 | undefined, b?: 1, c = 1", "@param [a]", "@param [b]", "@param [c]"),
    ),
    "types that allow nothing": ["void", "string | undefined", "*", "?string", "asserts a"]
      .map((type) => `{${withBody("work();", `@returns {${type}}`)}}`)
      .join("\n"),
    "an alias that may be void": `/** @typedef {void} Result */\n${withBody("work();", "@returns {Result}")}`,
    "stubs and hooks": `class A {\n${["", "throw a;", "abstract();", "log(); throw a;", "return false;"].map((body, index) => `/** @returns {string} */\nm${index}() { ${body} }`).join("\n")} }`,
    "a constructor function": "/** @returns {A} */\nfunction A() { this.a = 1; work(); }",
    "a return inside other statements": withBody(
      "try { for (;;) if (a) return b; } finally { work(); }",
      "@returns {string}",
    ),
    "words for nothing": inTypeScript("/** @returns Nothing. */\nfunction f(): void {}"),
    "an overload that returns something": inTypeScript(
      "/** @returns the size */\nfunction f(): void;\nfunction f(a: 1): 1;\nfunction f(a?) { return a; }",
    ),
    "a promise, or an alias that may be one": ["Promise<1>", "PromiseLike<1>", "Later", "*"]
      .map((type, index) => `/** @returns {${type}} */\nasync function f${index}() {}`)
      .join("\n"),
    "the resolved type, for JSDoc": {
      ...JSDOC_DIALECT,
      code: "/** @returns {string} */\nasync function f() { return a; }",
    },
    "a function that passes on a generator or a promise": withBody(
      "return other();",
      "@yields {1}",
      "@async",
    ),
    "a function that calls back": `${doc("@async")}function f(callback) { later(callback); }`,
    "@static on a static, and on a plain function": `class A {\n/** @static */\nstatic a() {} }\n${onFunction("", "@static")}`,
    "a base under another name":
      'import { View as Base } from "./view.js";\n/** @extends {View} */\nclass A extends Base {}',
    "an ancestor, and a mixin": `${VIEW}class A extends View {}\n/** @extends {View} */\nclass B extends A {}\nconst Mixed = mix(A);\n/** @extends {B} */\nclass C extends Mixed {}`,
    "overrides of something": `${VIEW}class A extends View {\n/** @override */\nrender() {}\n/** @override */\nstatic make() {}\n/** @override */\ntoString() {} }`,
    "a base that cannot be seen": 'import { B } from "b";\nclass A extends B {\n/** @override */\na() {} }',
    "a member of an interface":
      "/** @typedef {{ a(): void }} I */\n/** @implements {I} */\nclass A {\n/** @override */\na() {} }",
    "a custom element's callback":
      "class A extends HTMLElement {\n/** @override */\nconnectedCallback() {} }",
    "a block about other code": withBody("work();", "@function g", "@returns {1}"),
    "a block that belongs further down": `${doc("@param {1} a", "@returns {1}")}function g(b) { work(); }\nfunction f(a) { return a; }`,
  },
  invalid: {
    "a member that the pattern spells differently": {
      code: onFunction(
        "{ size, ...rest } = {}",
        "@param {object} o",
        "@param {object} o.«sise»",
        "@param {1} o.sise.x",
      ),
      errors: [
        [
          "notDestructured",
          [
            "write",
            onFunction(
              "{ size, ...rest } = {}",
              "@param {object} o",
              "@param {object} o.size",
              "@param {1} o.size.x",
            ),
          ],
        ],
      ],
    },
    "a renamed member of a nested pattern": {
      code: onFunction(
        "{ a: { delay } }",
        "@param {object} o",
        "@param {object} o.a",
        "@param {1} o.a.«timeout»",
      ),
      errors: writes("notDestructured", "timeout", "delay"),
    },
    "@typeParam": inTypeScript(
      "/** @typeParam «Item» - text */\nexport class A<T> {}",
      writes("noSuchTypeParameter", "Item", "T"),
    ),
    "@template on a function without type parameters": inTypeScript(onFunction("", "@template «T»"), [
      "noSuchTypeParameter",
    ]),
    "a template that nothing uses": {
      code: onFunction("a", "@template T, «U»", "@param {T} a"),
      errors: ["unusedTemplate"],
    },
    "the default of a parameter": {
      code: onFunction("a = 5", "@param {1} [a=«3»]"),
      errors: writes("otherDefault", "3", "5"),
    },
    "a block with a blank line under it": {
      code: "/** @param {1} [a=«3»] */\n\nfunction f(a = 5) {}",
      errors: writes("otherDefault", "3", "5"),
    },
    "a default without quotes": {
      code: onFunction("a = 'em'", "@param {1} [a=«px»]"),
      errors: writes("otherDefault", "px", "'em'"),
    },
    "a method that only assigns": {
      code: "class A {\n/** «@returns» {this} */\nset(a) { this.a = a; } }",
      errors: ["returnsNothing"],
    },
    "an override without any base": {
      ...CHECKED,
      code: "class A {\n/** «@override» */\na() {} }",
      errors: ["overridesNothing"],
    },
    "the default of a member": {
      code: onFunction("{ a = true }", "@param {object} o", "@param {1} [o.a = «false»]"),
      errors: writes("otherDefault", "false", "true"),
    },
    "@default": {
      code: "function A(o) {\n/** @default «'a'». */\nthis.b = o.b ?? 'c'; }",
      errors: writes("otherDefault", "'a'", "'c'"),
    },
    "@defaultValue": inTypeScript(
      "class A {\n/** @defaultValue `«3»` */\nb = -5; }",
      writes("otherDefault", "3", "-5"),
    ),
    "dots on a plain parameter": {
      code: onFunction("a", "@param {«...»string} a"),
      errors: writes("notRest", "...", ""),
    },
    "a rest parameter without dots": {
      code: onFunction("...a", "@param «{string}» a"),
      errors: writes("missingRest", "{s", "{...s"),
    },
    "brackets on a required parameter": inTypeScript(
      onFunction("a: 1", "@param «[a]»"),
      writes("notOptional", "[a]", "a"),
    ),
    "a type on a function that returns nothing": {
      code: withBody("if (a) return; later(() => 1);", "«@returns» {Date}"),
      errors: ["returnsNothing"],
    },
    "a description on void": inTypeScript("interface A {\n/** «@returns» the size */\nb(): void }", [
      "returnsNothing",
    ]),
    "a type that no path returns": {
      code: withBody("if (a) return !b; return null;", "@returns «{string}»"),
      errors: ["neverReturned"],
    },
    "async without a promise": {
      code: "/** @returns «{string[]|null}» */\nasync function f() {}",
      errors: ["notPromise"],
      output: { "string[]|null": "Promise<string[]|null>" },
    },
    "async without a promise, under @ts-expect-error": {
      code: "/** @returns «{void}» */\n// @ts-expect-error\nasync function f() {}",
      errors: writes("notPromise", "void", "Promise<void>"),
    },
    "@yields and @async on a plain function": {
      code: withBody("return [1];", "«@yields» {1}", "«@async»"),
      errors: ["notGenerator", "notAsync"],
    },
    "@static on members of instances": {
      code: "class A {\n/** «@static» */\na() {} }\n/** «@static» */\nA.prototype.b = 1;",
      errors: ["notStatic", "notStatic"],
    },
    "another base": {
      code: 'import { View } from "./view.js";\nclass Old {}\n/** @extends {«Old»<1>} */\nclass A extends View {}',
      errors: writes("otherBase", "{Old", "{View"),
    },
    "an override of nothing": {
      code: 'import { View } from "./view.js";\nclass A extends View {\n/** «@override» */\nrendre() {} }\nclass B extends Error {\n/** «@override» */\nb() {} }',
      errors: ["overridesNothing", "overridesNothing"],
    },
  },
});

test("@extends may name the base by a property that holds it", () => {
  const heirOf = (base) =>
    `${VIEW}class Model {}\nconst App = { Base: View };\n${doc(`@extends {${base}}`)}class Page extends View {}`;
  expect(run(heirOf("App.Base")).ids).toEqual([]);
  expect(run(heirOf("Model")).ids).toEqual(["otherBase"]);
});

test("a dot after the name of a parameter starts no key", () => {
  const withTag = (tag) => run(`${doc(tag)}function f(options: { size: 1 }) {}`, TYPESCRIPT_FILE).ids;
  expect(withTag("@param options.")).toEqual([]);
  expect(withTag("@param options.gone")).toEqual(["noSuchKey"]);
});
