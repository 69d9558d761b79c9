// Faults for which an obvious report would be missing, false, or give the wrong advice.
import { expect, test } from "vitest";

import { alone, doc, onFunction } from "../support/blocks.js";
import { run } from "../support/project-run.js";

const checked = (code, options) => run(`// @ts-check\n${code}`, options);
const typed = (code, options) => run(code, { file: "main.ts", ...options });

test.each([
  ["[from: number?, to: number]", "?", "requiredAfterOptional"],
  ["[from?: number, to: number]", "to: number", "requiredAfterOptional"],
  ["[...all: 1[], last?: 2]", "last?: 2", "optionalAfterRest"],
  ["[...Array<1>, ...2[]]", "...2[]", "restAfterRest"],
  ["[...rest: string[]?]", "?", "optionalRest"],
])("the order of %s is reported, and not fixed", (tuple, at, id) => {
  const code = alone(`@typedef {${tuple}} Row`);
  expect(checked(code)).toMatchObject({ underlined: [at], ids: [id], output: `// @ts-check\n${code}` });
});

test("people read a tuple without labels as nullable, where nothing checks it", () => {
  expect(run(alone("@typedef {[number?, number]} Row")).ids).toEqual([]);
});

test.each([
  [["@typedef Lot {string}", "@type {number}"], ["typeAfterName"]],
  [["@typedef Lot {Date}", "@property {1} a"], ["typeAfterName"]],
  [["@typedef Lot {object}", "@property {1} a"], []],
  [["@typedef Lot {string}", "@type {string}"], []],
  [["@typedef Lot {@link Date} and more", "@property {1} a"], []],
  [["@callback {Finish}", "@param {1} a"], ["namelessCallback"]],
  [["@callback", "@param {1} a"], ["namelessCallback"]],
])("the definition %j", (tags, ids) => {
  expect(checked(alone(...tags)).ids).toEqual(ids);
});

test("a callback without a name takes that of the declaration under it", () => {
  expect(checked(`${doc("@callback", "@param {1} a")}export let Finish;`).ids).toEqual([]);
});

test.each([
  ["@property {boolean} pad", "@property {1} pad.port", "puts `pad.port` on `Setup` itself"],
  ["@property {!Object} pad", "@property {1} pad.port", "puts `pad.port` on `Setup` itself"],
])("a member under %s lands on the typedef", (parent, member, fate) => {
  expect(checked(alone("@typedef {object} Setup", parent, member)).messages).toEqual([
    expect.stringContaining(fate),
  ]);
});

test("the tag of a pattern that is only out of place is not to be removed", () => {
  const tags = ["@param {object} opts", "@param {1} opts.tag", "@param {1} name"];
  expect(checked(onFunction("name, { tag }", ...tags)).ids).toEqual(["outOfPlace"]);
});

test.each([
  ['{@link keys."page up"}', ["quotedLink"]],
  ['@see keys."page up"', ["quotedLink"]],
  ['{@link keys~"page up"}', []],
])("%s where TypeScript checks the file, and only there", (link, ids) => {
  const code = `${doc(link)}export const keys = { "page up": 1 };`;
  expect([checked(code).ids, run(code).ids, typed(code).ids]).toEqual([ids, [], []]);
});

test.each([
  ['Omit<Held, "read" | "size">', ["read"]],
  ['Pick<Held, "read">', ["watch"]],
  ['Partial<Omit<Held, "read">> & { read(): 1 }', []],
  ["Omit<Held, Keys>", []],
])("links into %s", (type, dead) => {
  const code = `interface Held { read(): 1; watch(): 1; size: 1 }\ntype Keys = "read";\n/** {@link Less.read} {@link Less.watch} */\nexport type Less = ${type};`;
  expect(typed(code).underlined).toEqual(dead);
});

test("a fenced @method hides no stale parameter", () => {
  expect(run(onFunction("count", "```js", "@method gone", "```", "@param {1} amount")).underlined).toEqual([
    "amount",
  ]);
});

test.each([
  ['export * from "./a";', []],
  ["export { a };", []],
  ["start();", []],
  ["export const b = 1;", ["@acme/tea"]],
])("an at-word above %s", (code, words) => {
  expect(typed(`const a = 1;\n/** Entry point of @acme/tea */\n${code}`).underlined).toEqual(words);
});

test("a constant of a named type may have the parameters of its block", () => {
  const later = "\n\nfunction steep(leaf: string) {}";
  expect(typed(`${doc("@param leaf - Tea.")}export declare const brew: Brew;${later}`).ids).toEqual([]);
  expect(typed(`${doc("@param leaf - Tea.")}const LIMIT: Count = 1;${later}`).ids).toEqual(["orphaned"]);
});

test.each(["span as Size<1> / 2", "span satisfies Map<1, Set<2>> / 2", "span > /a/.test(b)", "<any>/\\//"])(
  "a name after %s is found",
  (value) => {
    const files = { "other.ts": `export const mid = ${value}, topSpeed = span / 4;` };
    expect(typed("/** {@link topSpeed} */\nexport {};", { files }).ids).toEqual([]);
  },
);

test.each([
  [
    "const WAIT = 5000;",
    "30000",
    ["The comment gives the default as `30000`, but the code has `5000`. Correct one of them."],
  ],
  ["const WAIT = 5000;", "5000", []],
  ["const WAIT = 5000;", "WAIT", []],
  ["let WAIT = 5000;", "30000", []],
  ["const { WAIT } = 5000;", "30000", []],
])("a default that names %s against %s", (constant, documented, messages) => {
  expect(
    run(`${constant}\n${onFunction("ms = WAIT", `@param {number} [ms=${documented}]`)}`).messages,
  ).toEqual(messages);
});
