import path from "node:path";

import { expect, test } from "vitest";

import { outlineOf } from "../../src/project/outline/index.js";
import { contradictionsOfOutline } from "../support/outlines.js";
import { withProject } from "../support/temporary-project.js";

/** Each export, with a `T` for each type parameter and a `=` for each that has a default. */
function exportsIn(name, text) {
  return withProject({ [name]: text }, (root) => {
    const file = path.join(root, name);
    expect(contradictionsOfOutline(file)).toEqual([]);
    return Array.from(
      outlineOf(file).topLevel.exports.members ?? [],
      ([exported, [{ typeParameters = [] }]]) =>
        [exported, ...typeParameters.map(({ hasDefault }) => (hasDefault ? "=" : "T"))].join(" "),
    );
  });
}

test.each([
  ["a.ts", "export class A<T extends (a: 1, b: 2) => Map<1, 2>, U = [1, 2],> {}", ["A T ="]],
  ["a.ts", "export default interface A<T> {}\nexport async function* b() {}", ["default T", "b"]],
  ["a.ts", 'export type * from "./b.js";', []],
  ["a.ts", 'export {\n  /** See {@link b}, `{ c }`. */\n  a,\n  type B as C,\n} from "./b.js";', ["a", "C"]],
  ["a.ts", "/*\nexport class Old {}\n*/\nexport const text = `\nexport class Made {}\n`;", ["text"]],
  ["a.js", "/** @template T\n * @typedef {{ a: T }} A\n */\nexport class B {}", ["A T", "B"]],
  ["a.js", "/**\n * @template T\n * @template [U=1]\n */\nexport class B {}", ["B T ="]],
  ["a.js", "const tick = /[`]/;\n/** @typedef {1} A */\nexport const b = `b`;", ["A", "b"]],
  ["a.js", "export const a = `${b.map(() => `\nexport class Made {}\n`)}`;", ["a"]],
  ["a.js", "/** @callback {Function} done */\nexport const a = 1;", ["a"]],
  ["a.js", "class A {}\nmodule.exports = A;\nmodule.exports.b = 1;", ["default", "export=", "b"]],
  ["a.js", "/** @typedef {number} */\nexports.Size;", []],
])("the outline of %s with %j", (name, text, expected) => {
  expect(exportsIn(name, text)).toEqual(expected);
});
