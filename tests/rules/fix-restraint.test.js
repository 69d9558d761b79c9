// What `--fix` mends without asking, and what it leaves to the author.
import { describe, expect, test } from "vitest";

import { doc, onFunction } from "../support/blocks.js";
import { IN_FILE, run } from "../support/project-run.js";

const json = JSON.stringify;
const DOOR = "export class Door {}\n";
const typed = (type) => onFunction("a", `@param {${type}} a`);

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
      "a typedef inside a class": [
        typed("Door"),
        { files: { "a.js": "export class A {\n/** @typedef {1} Door */\nb() {} }" }, rules: IN_FILE },
      ],
      "an import from a .jsdoc file": [
        typed("Door"),
        { files: { "a.jsdoc": "/** @typedef {1} Door */" }, rules: IN_FILE },
      ],
      "an array type that the code contradicts": [
        onFunction("{ parts }", "@param {object[]} input", "@param {1} input.parts"),
      ],
      "a tag that is shaped like a member": [
        doc("@typedef {object} A", "@property {1} a", "@level {1} b", "@property {1} c"),
      ],
      "a bare @params": [onFunction("", "@params")],
      "a plain word that names a function": [
        `function label() {}\n${typed("label")}`,
        { rules: ["no-legacy-syntax"] },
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
