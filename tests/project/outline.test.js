import path from "node:path";

import { expect, test } from "vitest";

import { Outline, outlineOf } from "../../src/project/outline/index.js";
import { contradictionsOfOutline } from "../support/outlines.js";
import { run } from "../support/project-run.js";
import { withProject } from "../support/temporary-project.js";

/** Each export, with a `T` for each type parameter and a `=` for each that has a default. */
function exportsIn(name, text) {
  return withProject({ [name]: text }, (root) => {
    const file = path.join(root, name);
    expect(contradictionsOfOutline(file)).toEqual([]);
    return Array.from(
      outlineOf(file).symbols.exports.members ?? [],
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
  ["a.js", "/** @template T\n * @typedef {{ a: T }} A\n */\nexport class B {}", ["B", "A T"]],
  ["a.js", "/**\n * @template T\n * @template [U=1]\n */\nexport class B {}", ["B T ="]],
  ["a.js", "const tick = /[`]/;\n/** @typedef {1} A */\nexport const b = `b`;", ["b", "A"]],
  ["a.js", "export const a = `${b.map(() => `\nexport class Made {}\n`)}`;", ["a"]],
  ["a.js", "/** @callback {Function} done */\nexport const a = 1;", ["a"]],
  ["a.js", "class A {}\nmodule.exports = A;\nmodule.exports.b = 1;", ["export=", "default", "b"]],
  ["a.js", "export let a, b = c < d, e = f > g\nlet h", ["a", "b", "e"]],
  ["a.ts", "export const a = new Map<B, C>(), { d, e: [f, ...g], h = i } = j;", ["a", "d", "h", "f", "g"]],
  ["a.ts", "export function a<B, const C>() {}", ["a"]],
  ["a.ts", "export function a(): { b: 1 } { const c = 1; }", ["a"]],
  ["a.ts", "@b({}) export class A {}\nexport @c.d abstract class E {}", ["A", "E"]],
  ["a.js", "if (a) /'/.test(b);\nexport const c = d++ / 2, e = '/';", ["c", "e"]],
  [
    "a.tsx",
    "export const a = <T,>(b: T) => <p c='}' d={<>{1}</>}>it's // {b}</p>, e = <F<G> h />;",
    ["a", "e"],
  ],
  ["a.tsx", "export type A = <T>(b: T) => T;\nexport const c = 1;", ["A", "c"]],
  ["a.js", "/** @typedef {number} */\nexports.Size;", []],
  ["a.js", "export class A { static #b; static c() { this.#b = 1; } }", ["A"]],
])("the outline of %s with %j", (name, text, expected) => {
  expect(exportsIn(name, text)).toEqual(expected);
});

test.each([
  ["class A { b = c\n d() { const e = 1; this.f = e; } static g; get h() {} #i }", "b d h i f", "g"],
  [
    "class A { b() { c(function () { this.d = 1; }, () => { this.e = 1; }, { f() { this.g = 1; } }); } }",
    "b e",
    "",
  ],
  ["class A { static b() { this.c = 1; } static = 1; get() {} }", "static get", "b c"],
  [
    "class A<T> { constructor(private b: T, c: T) {} @d() e?: Map<F, G>; h(): { i: 1 } { this.j = 1; } }",
    "constructor b e h j",
    "",
  ],
  [
    "interface A extends B<{ c: 1 }> { <D, E>(f: D): E\n new (): A\n readonly g?: () => void\n 'h-i': 1, j(): void }",
    "g h-i j",
    "",
  ],
  ["enum A { B = 1 << 2, 'c d', E }", "B c d E", ""],
  ["function A() {}\nA.prototype.b = function () {};\nA.c = 1;", "b", "c"],
])("the members of %j", (text, expected, expectedStatics) => {
  const [{ members = [], statics = [] }] = new Outline("a.ts", text).facts.declared;
  expect([members.join(" "), statics.join(" ")]).toEqual([expected, expectedStatics]);
});

const LINK = "/** {@link Door} {@link Gone} */";

test.each([
  [
    "a.vue",
    '<template><p>it\'s Gone</p></template>\n<script lang="ts" generic="T extends A<B>">export class Door {}</script>',
  ],
  ["a.svelte", "<script>let a;</script>\n<script module>export const Door = 1;</script>\n<p>Gone</p>"],
  ["a.astro", "---\nexport interface Door {}\n---\n<p>it's Gone</p>"],
  ["a.gts", "export class Door {\n  <template>it's {{Gone}}</template>\n}"],
  ["a.gjs", "export const a = <template>it's Gone</template>, Door = 1;"],
])("the script of %s declares names, and its markup does not", (name, text) => {
  expect(run(LINK, { files: { [name]: text } }).underlined).toEqual(["Gone"]);
});

test("a video stream that ends in .ts declares nothing", () => {
  const stream = Buffer.concat([Buffer.from([0x47, 0, 0xff]), Buffer.from(" ( Gone Door")]);
  expect(run(LINK, { files: { "clip.ts": stream } }).underlined).toEqual(["Door", "Gone"]);
});

test("a file that the tokenizer misreads is parsed", () => {
  const text = "const of = 4, half = of / 2;\nexport class Door { open() {} } // Gone";
  expect(new Outline("a.js", text).facts.isBalanced).toBe(false);
  expect(run(`${LINK}\n/** {@link Door#shut} */`, { files: { "a.js": text } }).underlined).toEqual([
    "Gone",
    "shut",
  ]);
});

test.each([
  ["the default of a type parameter", "export class A<T extends A.B = 1> {}", ["A ="]],
  [
    "a class that a logical assignment sets",
    "(global as any).B ??= class B { b() {} };\nexport class A {}",
    ["A"],
  ],
])("%s declares nothing", (_, text, exported) => {
  expect(exportsIn("a.ts", text)).toEqual(exported);
});

test.each([
  ["a.js", "exports.check = function () {\n  this.expected = 1;\n};", ["check"]],
  [
    "a.js",
    "export const make = wrap(() => {\n  /** @constructor Chain */\n  function Chain() {}\n});",
    ["make"],
  ],
  ["a.ts", "export const Shim = class Event<T> {};", ["Shim T"]],
])("names that lie inside a value agree at both depths: %s %j", (name, text, expected) => {
  expect(exportsIn(name, text)).toEqual(expected);
});
