// Every rule reads the name of a `@param` or `@property` as the same path.
import { describe, expect, test } from "vitest";

import { doc, onFunction } from "../support/blocks.js";
import { run } from "../support/project-run.js";

const inTypeScript = (parameters, ...tags) => run(onFunction(parameters, ...tags), { file: "main.ts" });

describe.each([
  ["{Array} o", "o.0", "o.1"],
  ["{string[]} o", "o[0]", "o[1]"],
  ["{object[][]} o", "o[][].a", "o[][].b"],
  ["{object} o", "o.aria-label", "o.aria-hidden"],
  ["{object} o", 'o["a b"]', "o[key]"],
  ["{object[]} o", "o[i].a", "o[i].b"],
  ["{object} o", "o?.a", "o?.b"],
])("under %s, %s and %s", (parent, ...members) => {
  const code = onFunction("o", `@param ${parent}`, ...members.map((name) => `@param {1} ${name}`));

  test.each(["auto", "jsdoc"])("are fine in the dialect %s", (dialect) => {
    expect(run(code, { dialect }).messages).toEqual([]);
  });

  test("are cut short where TypeScript checks them, and --fix keeps every line", () => {
    expect(run(code, { dialect: "typescript" })).toMatchObject({
      ids: ["memberCutShort", "memberCutShort"],
      underlined: members,
      output: code,
    });
  });
});

test("two spellings of one key are a repeat", () => {
  expect(inTypeScript("o", "@param o", "@param o.a-b one", '@param o."a-b" two').ids).toEqual(["repeated"]);
});

test("a tag for the elements of a list is no repeat", () => {
  expect(inTypeScript("rows", "@param rows", "@param rows[] a row").ids).toEqual([]);
});

test("an index on a name that stands alone is a remark", () => {
  expect(run(onFunction("size, { a }", "@param {1} size[3]", "@param {object} o")).ids).toEqual([]);
  expect(run(onFunction("size", "@param {1} sise[3]")).underlined).toEqual(["sise"]);
});

test.each([
  ["{ tag: 1 }[]", "o[].tga", "tga"],
  ["ReadonlyArray<{ tag: 1 }>", "o[0].tga", "tga"],
  ["{ tag: 1 }[][] | undefined", "o[][].tga", "tga"],
  ["{ rows: Array<{ tag: 1 }> }", "o.rows[i].tga", "tga"],
  ["number | { turns: 1 }", "o.laps", "laps"],
  ['{ "aria-label": 1 }', "o.aria-lable", "aria-lable"],
  ['{ "aria-label": 1 }', 'o."aria-lable"', '"aria-lable"'],
  ["{ [Symbol.iterator]: 1; a: 1 }", "o.b", "b"],
  ["{ tag: 1 }[]", "o[].tag"],
  ["{ tag: 1 }[] | Unseen", "o[].other"],
  ["{ tag: 1 }[]", "o.length"],
  ["string | { a: 1 }", "o.length"],
  ["{ size: 1 }", "o.size-how big"],
  ['{ [K]: 1; a: "size" }', "o.size"],
])("%s against %s", (type, name, missing) => {
  expect(inTypeScript(`o: ${type}`, "@param o", `@param ${name}`).underlined).toEqual(
    missing ? [missing] : [],
  );
});

test.each([
  [onFunction("o", "@param {1} o? - text"), "questionMark"],
  [`${doc("@typedef Crate")}export {};`, "emptyTypedef"],
  [`${doc("@returns {object} a", "@returns {1} a.b")}export const f = () => g();`, "repeated"],
])("%j costs only the compiler", (code, id) => {
  expect(run(code).ids).toEqual([]);
  expect(run(code, { dialect: "typescript" }).ids).toEqual([id]);
});

test("a class answers to every overload of its constructor", () => {
  const code = `${doc("@param b", "@param c")}declare class A { constructor(a: 1); constructor(b: 2); }`;
  expect(run(code, { file: "main.ts" }).underlined).toEqual(["c"]);
});

test.each(["input: Box) {", "input) { input.size;"])("a flat key is sent to its parameter: %s", (head) => {
  const { messages } = run(`type Box = { size: 1 };\n${doc("@param size")}export function f(${head} }`, {
    file: "main.ts",
  });
  expect(messages).toEqual([expect.stringContaining("Did you mean `input.size`?")]);
});

test.each(["]", ")"])("a %s in the place of a brace is replaced", (bracket) => {
  expect(run(onFunction("a", `@param {string[]${bracket} a - text`)).output).toContain("{string[]} a - text");
});
