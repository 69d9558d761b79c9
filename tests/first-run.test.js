// False reports, wrong fixes and wrong advice that first runs on real projects have shown.
import { describe, expect, test } from "vitest";

import plugin from "../src/index.ts";
import { doc, onFunction } from "./support/blocks.js";
import { createLinter } from "./support/linter.js";
import { withProject } from "./support/temporary-project.js";

const json = JSON.stringify;
const F = "```";
const RECOMMENDED = Object.keys(plugin.configs.recommended.rules).map((id) => id.split("/")[1]);
const IN_FILE = { "no-unresolved-types": [{ scope: "file" }], "no-unresolved-links": [{ scope: "file" }] };
const DOOR = "export class Door {}\n";
const typed = (type) => onFunction("a", `@param {${type}} a`);

function run(code, { file = "main.js", files = {}, rules = RECOMMENDED } = {}) {
  return withProject({ [file]: code, ...files }, (cwd) => {
    const { lint, fix } = createLinter(plugin, { cwd, rules });
    return { messages: lint(code, file).map(({ message }) => message), output: fix(code, file) };
  });
}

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
  expect(run(code).messages).toEqual([expect.stringContaining("`Gone`")]);
});

describe("--fix", () => {
  const variadic = (tag) => `${doc(tag)}export function f() { return arguments; }`;

  test.each([
    [variadic("@param {string} ...names"), "{...string} names"],
    [variadic("@param {string|Array} names..."), "{...(string|Array)} names"],
    [onFunction("...names", "@param {string[]} ...names"), "{string[]} names"],
    [onFunction("size", "@param {1} Size - how much"), "{1} size - how"],
    [onFunction("size", "@param {1} szie the size"), "{1} size the"],
  ])("mends %j", (code, mended) => {
    expect(run(code).output).toContain(mended);
  });

  test.each(
    Object.entries({
      "dots on a single parameter": [onFunction("names", "@param {string} ...names")],
      "the first word of a description": [onFunction("raw", "@param {1} Raw MIME text")],
      "a plural before a preposition": [onFunction("name", "@param {1} names of the files")],
      "a plural for numbered parameters": [onFunction("step0", "@param {1} steps - in order")],
      "two slips": [onFunction("timeoutMs", "@param {1} timeout")],
      "a deprecation among properties": [
        doc("@typedef {object} A", "@property {1} a", "@deprecated", "@property {1} b"),
      ],
      "a module that has a class of the typedef's name": [
        '/** @typedef {import("./door.js")} Door */\nexport {};',
        { files: { "door.js": DOOR }, rules: ["no-legacy-syntax"] },
      ],
      "a value whose name a class of the project has": [
        `const Door = {};\n${typed("Door")}`,
        { files: { "door.js": DOOR }, rules: ["no-legacy-syntax"] },
      ],
      "an arrow type for the JSDoc generator": [typed("string => void"), { files: { "jsdoc.json": "{}" } }],
      "an import from outside rootDir": [
        typed("Door"),
        {
          file: "src/main.js",
          files: {
            "tools/a.js": DOOR,
            "tsconfig.json": json({ compilerOptions: { allowJs: true, rootDir: "src" } }),
          },
          rules: IN_FILE,
        },
      ],
      "an import from a test": [typed("Door"), { files: { "a.test.js": DOOR }, rules: IN_FILE }],
      "an import of an @external": [
        typed("Door"),
        { files: { "a.js": "/** @external Door */\nexport {};" }, rules: IN_FILE },
      ],
    }),
  )("leaves %s to the author", (_, [code, options]) => {
    const { messages, output } = run(code, options);
    expect(messages).not.toEqual([]);
    expect(output).toBe(code);
  });

  const imported = (code, files) =>
    run(code, { files: { "door.js": DOOR, ...files }, rules: IN_FILE }).output;

  // Spelt out in one piece, the first pragma would choose the environment of this very file.
  test.each([["@jest", "environment jsdom"].join("-"), "@acme-runner fast"])(
    "imports below the pragma %s",
    (pragma) => {
      expect(imported(`/** ${pragma} */\nwork();\n${typed("Door")}`)).toMatch(
        /^\/\*\* @\w+-.*\n\/\*\* @import/,
      );
    },
  );

  test("takes no style from an example", () => {
    const code = onFunction("a", "@param {Door} a", "@example", "import {a} from './b'");
    expect(imported(code)).toContain('@import { Door } from "./door.js"');
  });

  test("takes hand-written declarations for no second source", () => {
    const files = { "types/index.d.ts": "export declare class Door {}" };
    expect(imported(typed("Door"), files)).toContain('from "./door.js"');
  });
});

test.each([
  ["path, filter, { a }", ["path", "done", "filter", "options"], ["`done`.*Correct the name"]],
  ["{ a }", ["client", "parameters"], ["`client`.*Correct the name"]],
  ["args", ["client", "input"], ["`client`.*Correct the name", "`input`.*Correct the name"]],
  ["path, times", ["path", "count"], ["`count`.*Did you mean `times`"]],
  ["path, times, delay", ["path", "count"], ["`count`.*Correct the name"]],
  ["{ host, port }", ["host", "port"], ["`port` is a key"]],
])("with the parameters (%s), the tags %j get the advice %j", (parameters, names, advice) => {
  const { messages } = run(onFunction(parameters, ...names.map((name) => `@param {1} ${name}`)));
  expect(messages).toEqual(advice.map((pattern) => expect.stringMatching(pattern)));
});
