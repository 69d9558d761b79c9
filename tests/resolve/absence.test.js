// An outline may say that a name is there. Only a parse may say that it is not.
import { expect, test } from "vitest";

import { Outline } from "../../src/project/outline/index.js";
import { deadLinksIn } from "../support/links.js";
import { run } from "../support/project-run.js";

const LINKS = "/** {@link retries} {@link Gone} */";

test.each([
  "const a = ['a'] as const\nconst retries = 3",
  "const a = await (b || c())\nlet retries",
  "do {} while (a)\nlet retries",
  "const a = declare\nexport function retries() {}",
  "const a: keyof\nB = 1, retries = 3",
  "if (a) var retries = 3",
  "await using retries = a",
  "globalThis.retries ??= 3",
  "Object.assign(window, { retries: 3 })",
  "Object.assign(module.exports, { retries: 3 })",
  "Object.defineProperties(exports, { retries: {} })",
  "module.exports = exports = { retries() {} }",
  "const api = module.exports = { retries() {} }",
  "module.exports = Object.assign({}, { retries() {} })",
])("the outline and the parse both find the name in %j", (text) => {
  expect(new Outline("a.ts", text).possibleNames()).toContain("retries");
  expect(deadLinksIn({ files: { "a.ts": text }, code: LINKS })).toEqual(["Gone"]);
});

test("a name that the outline misses is not reported", () => {
  const text = "for (var retries = 0; ; ) {}";
  expect(new Outline("a.js", text).possibleNames()).not.toContain("retries");
  expect(deadLinksIn({ files: { "a.js": text }, code: LINKS })).toEqual(["Gone"]);
});

test("a word that is only a local is still absent", () => {
  const files = { "a.js": "export function f() { const retries = 3; }" };
  expect(deadLinksIn({ files, code: LINKS })).toEqual(["retries", "Gone"]);
});

test("a `<script>` in a comment of a component opens nothing", () => {
  const text = "<!-- <script> -->\n<script>\nexport const retries = 3;\n// one <script> here\n</script>";
  expect(deadLinksIn({ files: { "Door.vue": text }, code: `${LINKS} /** {@link Door#any} */` })).toEqual([
    "Gone",
  ]);
});

test("an installed namesake does not add to the project's own class", () => {
  const files = {
    "node_modules/@types/node/index.d.ts":
      'declare module "events" { interface Emitter extends Unseen {} }\ninterface Emitter extends Unseen {}',
  };
  const code = "export class Emitter {\n/** {@link #gone} */\non() {} }";
  expect(run(code, { files }).messages).toEqual([expect.stringContaining("`Emitter` has no `gone`")]);
});

test("a package that declares its own module has the members of its `export =`", () => {
  const files = {
    "node_modules/dye/index.d.ts": 'declare module "dye" { namespace Dye { class Shade {} } export = Dye; }',
  };
  const code = '/** {@link import("dye").Shade} {@link import("dye").Gone} */';
  expect(deadLinksIn({ files, code })).toEqual(["Gone"]);
});

test("a symbol as a key leaves a class closed", () => {
  const code = '/** {@link A#make} */\nclass A { static make() {} [Symbol.for("b")]() {} }';
  expect(run(code).ids).toEqual(["staticMember"]);
});

test("a replacement may be an export of Node", () => {
  const code = "/** @deprecated Use `parseArgs()` instead. Prefer `parseGone()`. */\nexport function f() {}";
  expect(run(code).underlined).toEqual(["parseGone"]);
});

test("a parameter does not crowd out the class that a misspelt type means", () => {
  const code = "/** @param {Turnstiles} turnstiles */\nexport function pass(turnstiles) {}";
  const files = { "gate.js": "export class Turnstile { turnstiles = 1; }" };
  expect(run(code, { files, rules: ["no-unresolved-types"] }).underlined).toEqual(["Turnstiles"]);
});
