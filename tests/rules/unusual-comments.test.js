// Unusual forms of comments, which all rules of `recommended` together must read as their authors do.
import { expect, test } from "vitest";

import { doc, onFunction } from "../support/blocks.js";
import { IN_FILE, run } from "../support/project-run.js";

const F = "```";
const DOOR = "export class Door {}\n";
const typed = (type) => onFunction("a", `@param {${type}} a`);

test.each(
  Object.entries({
    "a typedef named by the member under it": [
      `const a = {};\na.Door = class {};\n/** @typedef {{ width: 1 }} */\na.Door.Size;\n${typed("a.Door.Size")}`,
    ],
    "a typedef named by @name": [`${doc("@typedef {object}", "@name Size")}\n${typed("Size")}`],
    "a constructor's template in a stack": [
      `/** @template Item */\nfunction A() {}\n/** @return {Item} */\n/** @return {Item} */\nA.prototype.b = function () { return c; };`,
    ],
    "an interface of a class that is assigned": [
      `class A { b() {} }\n/** @implements {A} */\nexports = class {\n/** @override */\nb() {} };`,
    ],
    "the file's own exports": [
      "exports.a = 1;\n/** {@link exports.a} */\nexports.b = 2;",
      { file: "main.cjs", files: { "b.mjs": "function c() {}\nexport { c as exports };" } },
    ],
    "@deprecated above a default export": ["const a = 1;\n/** @deprecated */\nexport default a;"],
    "tags of other tools": [onFunction("", "@examples [1]", "@typedefn Lens s a")],
    "nested templates": [typed("`a${`b${string}`}`")],
    "infer before a conditional": [typed("1 extends (infer A extends 1 ? 1 : 2) ? 1 : 2")],
    "a fence in a longer fence": [onFunction("", "````md", F, "{@link Gone}", F, "````")],
    "backticks in a fence of tildes": [onFunction("", "~~~", F, "{@link Gone}", "~~~")],
    "a fence that goes on past an info string": [onFunction("", F, `${F}js`, "{@link Gone}", F)],
    "a typedef after a fence that never closes": [
      `${doc(`${F}js`, "a", "@typedef {1} One")}\n${typed("One")}`,
    ],
    "a comment inside an example": [onFunction("", "/** @return {1} &ast;/", "/** @return {2} &ast;/")],
    "a comment that is hidden on purpose": ["/*?\n * @type {boolean}\n */\nlet group;"],
    "a pattern's tag after a typedef": [
      `${doc("@typedef {Date} Part", "@param {Part} part", "@param {object} options")}\nfunction f(part, { size }) { work(); }`,
    ],
    "a constructor's template above a bare member": [
      "/** @template Item */\nfunction A() {}\n/** @type {Item} */\nA.prototype.b;",
    ],
    "a template in a block that names its subject": [
      `/** @template Item */\nclass A {}\n${doc("@name A#b", "@type {Item}")}`,
    ],
    "dots for any arguments": [onFunction("...args", "@param {*} ...")],
    "a block that is kept from a generator": [
      "/*\n * Works.\n * @param {1} a\n */\nfunction f(a) {}",
      { dialect: "jsdoc" },
    ],
    "a generator's stack of different tags": [
      doc("@returns {1}") + onFunction("a", "@param {1} a"),
      { dialect: "jsdoc" },
    ],
    "tags as bullets, above no code": [
      `function f() {\n${doc("@param {1} is one", "@param {1} is two")}}`,
      { dialect: "jsdoc" },
    ],
    "one template for a numbered family": [
      `${doc("@template R")}function f<R1, R2>() {}`,
      { file: "main.ts" },
    ],
    "a barrel's re-exports": [
      `${doc("{@link Door}", "@module")}export * from "./door.js";`,
      { files: { "door.js": DOOR }, rules: IN_FILE },
    ],
  }),
)("%s is no fault", (_, [code, options]) => {
  expect(run(code, options).messages).toEqual([]);
});

test.each([
  ["in a nested template", typed("`a${`b${Gone}`}`")],
  ["after three backticks in a sentence", onFunction("", `Write ${F} first.`, "{@link Gone}")],
  ["among the file's own exports", "exports.a = 1;\n/** {@link exports.Gone} */\nexports.b = 2;"],
])("a dead name %s is found", (_, code) => {
  expect(run(code, { dialect: "typescript" }).messages).toEqual([expect.stringContaining("`Gone`")]);
});

test("a tag after a sentence, on one line, is held against the code", () => {
  expect(run("/** Counts. @returns {number} */\nasync function f() { return 1; }").ids).toEqual([
    "notPromise",
  ]);
});
