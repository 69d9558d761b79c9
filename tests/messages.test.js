// What holds for the messages of every rule.
import { expect, test } from "vitest";

import { rules } from "../src/index.ts";
import { onFunction } from "./support/blocks.js";
import { run } from "./support/project-run.js";

const typed = (type) => onFunction("a", `@param {${type}} a`);
const CHECKED = { dialect: "typescript" };

test("TypeScript is blamed only where it runs", () => {
  const cast = "export const a = /** @type {1} */ b;";
  expect(run(cast).messages).toEqual([expect.stringMatching(/^An editor ignores/)]);
  expect(run(`// @ts-check\n${cast}`).messages).toEqual([expect.stringMatching(/^TypeScript ignores/)]);
  const naming = Object.entries(rules)
    .filter(([name]) => name !== "no-legacy-syntax")
    .flatMap(([, { meta }]) => Object.entries(meta.messages))
    .filter(([, text]) => text.includes("TypeScript"));
  expect(naming.map(([id]) => id)).toEqual(["typescriptOnly"]);
});

const LONG = `Very${"Long".repeat(20)}Name`;

test.each([
  ["a link", `/** @link {https://example.com/${LONG}} */\nlet a;`, `{@link https://example.com/${LONG}}`],
  ["braces", onFunction("a", `@param ${LONG}[] a`), `{${LONG}[]}`],
  [
    "a promise",
    `class ${LONG} {}\n/** @returns {${LONG}} */\nasync function f() { return b; }`,
    `Promise<${LONG}>`,
  ],
  ["a repair", `class ${LONG} {}\n${typed(`Array<${LONG}`)}`, `Array<${LONG}>`],
  ["a near name", `class ${LONG} {}\n${typed(`${LONG}s`)}`, LONG],
])("the advice for %s is not cut short", (_, code, advice) => {
  expect(run(code).messages).toEqual([expect.stringContaining(`\`${advice}\``)]);
});

test.each([
  ["a path is no union", typed("shapes/circle")],
  ["a prefix makes another name", typed("VObject")],
  ["so does another first letter", "class A { getSize() {} }\n/** {@link A#setSize} */\nlet a;"],
  ["so does another number", `class Vector3 {}\n${typed("Vector4")}`],
])("%s", (_, code) => {
  expect(run(code, CHECKED).messages).toEqual([expect.not.stringContaining("Did you mean")]);
});

test("a lost sibling is not called a member", () => {
  const tags = ["{object} pen", "{string|object} pen.tip", "{1} pen.tip.width", "{1} pen.ink"];
  const { messages } = run(onFunction("pen", ...tags.map((tag) => `@param ${tag}`)), CHECKED);
  expect(messages).toEqual([expect.stringContaining("so it drops `pen.tip.width` and `pen.ink`")]);
});

test.each([
  [
    "a link before the name",
    `class Cup {}\n${onFunction("cup", "@param {@link Cup} cup")}`,
    "linkBeforeName",
  ],
  ["a misspelt @internal", "/** @internals */\nexport function f() {}", "misspelt"],
])("%s gets one report, for its cause", (_, code, id) => {
  const files = { "tsconfig.json": '{ "compilerOptions": { "stripInternal": true } }' };
  expect(run(code, { file: "main.ts", files }).ids).toEqual([id]);
});

test.each([
  ["path, filter, { a }", ["path", "done", "filter", "options"], ["`done`.*Correct the name"]],
  ["{ a }", ["client", "parameters"], ["`client`.*Correct the name"]],
  ["args", ["client", "input"], ["`client`.*Correct the name", "`input`.*Correct the name"]],
  ["path, times", ["path", "count"], ["`count`.*in its place is `times`"]],
  ["path, times, delay", ["path", "count"], ["`count`.*Correct the name"]],
  ["{ host, port }", ["host", "port"], ["`port` is a key"]],
])("with the parameters (%s), the tags %j get the advice %j", (parameters, names, advice) => {
  const { messages } = run(onFunction(parameters, ...names.map((name) => `@param {1} ${name}`)), CHECKED);
  expect(messages).toEqual(advice.map((pattern) => expect.stringMatching(pattern)));
});
