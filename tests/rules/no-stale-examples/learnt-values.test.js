// The checks of `no-stale-examples` that learn from the project's other examples and from its words.
import { expect, test } from "vitest";

import { doc } from "../../support/blocks.js";
import { run } from "../../support/project-run.js";
import { testRule, TYPESCRIPT_FILE } from "../../support/rule-tester.js";

const fence = (...lines) => ["```ts", ...lines, "```"];
const example = (...lines) => `${doc("@example", ...lines)}export const a = 1;\n`;
const exampleOf = (name, ...lines) => `${doc("@example", ...lines)}export function ${name}(value) {}\n`;
const stale = (id, ...lines) => ({ code: example(...lines), errors: [id] });
const method = (name, line) => `${doc("@example", line)}${name}() { return build(); }\n`;
const repaired = (from, to, ...lines) => ({
  code: example(...fence(...lines)),
  errors: [["missingToken", ["addToken", { [from]: to }]]],
});

testRule("no-stale-examples", {
  files: {
    "package.json": JSON.stringify({
      name: "@acme/store",
      type: "module",
      exports: { ".": "./index.js", "./tools": "./tools.js" },
    }),
    "index.js": 'export * from "./db.js";\nexport * from "./tools.js";',
    "db.js": `export class Db extends mixin() {
      ${method("close", "db.close();")}${method("select", "db.select().all();")}
      ${method("wipe", "db.tables.wipe();")}${method("once", "cache.once();")}
    }
    export class Assets { static load() {} }
    export const drivers = { File: Db };
    export const all = 1, tables = {}, client = {}, settings = {};`,
    "tools.js": `${exampleOf("pad", "STORE.pad(1);")}${exampleOf("trim", "STORE.trim(1);")}
${exampleOf("shorten", "truncateText(1);")}
${exampleOf("each", "STORE.forAll(list, (item) => {", "  handleItem(item);", "});")}
export function wrap(target) { return new Proxy(target, {}); }
export const forAll = each;
export const warning = "Db.shutDown() is gone";
/** @param {object} options
 * @param {object} options.retry
 * @param {number} options.retry.times */
export function connect({ retry }) {}`,
  },
  valid: {
    "a scope of the package's name as an instance": example("acme.anything();"),
    "a variable that only one example shows": example("cache.flushAll();"),
    "words of the project and of built-ins": example("db.select().all().toSorted();"),
    "the reader's data deep in a property": example("db.settings.client.ownMethod();"),
    "a class that a plug-in registers": example("new db.tables.Mongo();", "new STORE.drivers.Mongo();"),
    "the reader's object, wrapped": example('import { wrap } from "@acme/store";', "wrap(mine).ownMethod();"),
    "a helper in the callback of another example": example("handleItem(1);"),
    "an example of the function under another name": `${exampleOf("inner", "outer(1);")}export { inner as outer };`,
    "an example of a function that uses the subject": `${exampleOf("step", "walk();")}export function walk() { step(); }`,
    "a namesake of a default export": `${example("image(1, 2, 3);")}export default function image(p5) {}`,
    "an unknown class without a near class that has the member": example("Asset.unpack();"),
    "the reader's subclass": `${doc("@example", "new EmitterSubclass();")}export class Emitter {}`,
    "options that are kept whole": `${doc("@param {object} options", "@param {1} options.size", "@example", "keep({ other: 1 });")}export function keep(options = {}) { kept = options || {}; }`,
    "a placeholder": example("db.myQuery();"),
    "spread arguments": example('import { pad } from "@acme/store";', "pad(...all, 1, 2);"),
    ...Object.fromEntries(
      ["ts ignore", "ts no-check"].map((info) => [info, example(`\`\`\`${info}`, "db.gone();", "```")]),
    ),
    ...Object.fromEntries(
      ["// @errors: 2339", "// @noErrors", "// @ts-nocheck", "// Before:"].map((mark) => [
        mark,
        example(...fence(mark, "db.gone();")),
      ]),
    ),
    "a signature": example(...fence("pad(text: string, size?: number): string")),
    "a piece of an object": example(...fence("size: 1,", "retry: { times: 2 },")),
    "a piece of a class": example(...fence("private size = 1;", "open() {}")),
    "elements side by side": example(...fence("<b>1</b>", "<i>2</i>")),
    "broken code that no fence calls a script": example("pad({ a: 1 b: 2 });"),
  },
  invalid: {
    "a method on a learnt variable": stale("unknownMethod", "db.«shutDown»();"),
    "a line under a result": stale("unknownMethod", "// => 1.5", "db.«shutDown»();"),
    "a method further down the chain": stale("unknownMethod", "db.select().«fetchEvery»();"),
    "a method on a learnt path": stale("unknownMethod", "db.tables.«dropEvery»();"),
    "a prefix that examples prove": stale("unknownMember", "STORE.«vanish»();"),
    "a parameter decorator": {
      ...TYPESCRIPT_FILE,
      ...stale("unknownMethod", ...fence("class A { constructor(@Inject(B) b) {} }", "db.«shutDown»();")),
    },
    "the old name in the function's own example": {
      code: exampleOf("parseDate", "«readDate»(1);"),
      errors: [["oldName", ["useName", { readDate: "parseDate" }]]],
    },
    "an old name that a tag keeps too": {
      code: `${doc("@name readDate", "@example", "«readDate»(1);")}export function parseDate(value) {}`,
      errors: [["oldName", ["useName", { "readDate(": "parseDate(" }]]],
    },
    "an old name that another file shows": {
      code: example("log(«truncateText»(2));"),
      errors: [["oldName", ["useName", { truncateText: "shorten" }]]],
    },
    "an example copied from a sibling": {
      code: exampleOf("padLeft", "«trim»(1);"),
      errors: [["otherSubject", ["useName", { trim: "padLeft" }]]],
    },
    "a class with a near one that has the member": {
      code: example("«Asset».load();"),
      errors: [["unknownClass", ["useName", { Asset: "Assets" }]]],
    },
    "such a class behind a variable": {
      code: example("const assets = new «Asset»();", "assets.load();"),
      errors: [["unknownClass", ["useName", { Asset: "Assets" }]]],
    },
    "an option of a function that only gives its options a default": {
      code: `${doc("@param {object} options", "@param {1} options.size", "@example", "cut({ «other»: 1 });")}export function cut(options) { options = options || {}; }`,
      errors: ["unknownOption"],
    },
    "a subpath": {
      code: example('import "«@acme/store/tool»";'),
      errors: [["unknownSubpath", ["useName", { "store/tool": "store/tools" }]]],
    },
    "a default export": stale("noDefaultExport", 'import «store» from "@acme/store";'),
    "a nested option": stale(
      "unknownOption",
      'import { connect } from "@acme/store";',
      "connect({ retry: { «wait»: 1 } });",
    ),
    "an argument too many": stale("extraArgument", 'import { pad } from "@acme/store";', "pad(1, «2»);"),
    "a missing comma": repaired("a: 1", "a: 1,", "pad({", "  a: «1»", "  b: 2,", "});"),
    "a missing bracket": repaired("trim(1);", "trim(1));", "pad(trim(1«)»;"),
    "a missing quote": repaired("'left", "'left'", "pad('lef«t»);"),
  },
});

test.each([
  ["a member of what a factory returns", ['var app = require("demo");', "app.lower();"]],
  ["a placeholder or a slash in a specifier", ['import "demo/[module]";', 'import "demo/";']],
  ["a module under the name of its export", ["map.create();"]],
])("%s is not reported", (_, lines) => {
  const files = {
    "package.json": '{ "name": "demo", "exports": "./index.js" }',
    "index.js": 'var Factory = require("./factory.js");\nmodule.exports = new Factory();',
    "factory.js":
      "class App { lower() {} }\nfunction Factory() { return new App(); }\nmodule.exports = Factory;",
  };
  const code = `${doc("@example", ...lines)}export function create() {}\nexport function map() {}`;
  expect(run(code, { file: "map.js", files, rules: ["no-stale-examples"] }).ids).toEqual([]);
});

test.each([
  [{}, ["unknownMethod"]],
  [{ dependencies: { other: "1" } }, []],
])("a prefix whose entry point cannot be read, in a package with %j", (fields, ids) => {
  const files = {
    "package.json": JSON.stringify({ name: "flow", ...fields }),
    "index.js": 'module.exports = require("./build/");',
    "lib/pad.js": exampleOf("pad", "flow.pad(1);"),
  };
  expect(run(example("flow.vanish();"), { files, rules: ["no-stale-examples"] }).ids).toEqual(ids);
});

test.each([
  ['"vanish close".split(" ")', []],
  ['warn("vanish() is gone.", text.split(" "))', ["unknownMethod"]],
  ['append("vanish ")', ["unknownMethod"]],
])("whether %s may name a method", (statement, ids) => {
  const files = {
    "db.js": `export class Db extends mixin() { ${method("close", "db.close();")}${method("open", "db.open();")} }`,
    "more.js": statement,
  };
  expect(run(example("db.vanish();"), { files, rules: ["no-stale-examples"] }).ids).toEqual(ids);
});

const EXAMPLES = { rules: ["no-stale-examples"] };

test("a name that a template of the project may build is not gone", () => {
  const files = {
    "package.json": '{ "name": "kiln", "main": "index.js" }',
    "index.js":
      "export function make(api) { for (const name of names) api[`use${name}LazyQuery`] = 1; return api; }",
  };
  const calling = (name) => example('import { make } from "kiln";', `make().${name}();`);
  expect(run(calling("useAllPostsLazyQuery"), { ...EXAMPLES, files }).ids).toEqual([]);
  expect(run(calling("useAllPostsLazyAction"), { ...EXAMPLES, files }).ids).toEqual(["unknownMethod"]);
  expect(run(calling("takeAllPostsLazyQuery"), { ...EXAMPLES, files }).ids).toEqual(["unknownMethod"]);
});

test("an example shows a component by rendering it under another name", () => {
  const rendering = (element) =>
    `${doc("@example", `const oven = useOven();`, `const page = <${element} />;`)}export function OvenRoot() {}
    export function useOven() {}
    export function Tray() {}
    export const Oven = Object.assign(OvenRoot, { Tray });`;
  expect(run(rendering("Oven"), EXAMPLES).ids).toEqual([]);
  expect(run(rendering("Tray"), EXAMPLES).underlined).toEqual(["useOven"]);
});

test("what the console prints is no code with a missing comma", () => {
  expect(run(example(...fence("[Door { id: 1 }, Door { id: 2 }]")), EXAMPLES).ids).toEqual([]);
  expect(run(example(...fence("open(door { id: 1 })")), EXAMPLES).ids).toEqual(["missingToken"]);
});

test("a package in JavaScript exports the types of its hand-written declarations", () => {
  const files = {
    "package.json": '{ "name": "kiln", "main": "kiln.js", "types": "types/index.d.ts" }',
    "kiln.js": 'export * from "./lib/index.js";',
    "lib/index.js": "export function fire() {}",
    "types/index.d.ts": "export interface Oven {}\nexport function fire(): void;",
  };
  const code = example('import { fire, Oven, Gone } from "kiln";');
  expect(run(code, { ...EXAMPLES, files }).underlined).toEqual(["Gone"]);
});

test("many unknown methods on one open object are those of a plug-in", () => {
  const files = {
    "package.json": '{ "name": "kiln", "main": "index.js" }',
    "index.js": "export function make() { return build(); }",
  };
  const calling = (...names) =>
    example(
      'import { make } from "kiln";',
      "const oven = make();",
      ...names.map((name) => `oven.${name}();`),
    );
  const countIn = (...names) => run(calling(...names), { ...EXAMPLES, files }).ids.length;
  expect(countIn("glaze", "glaze", "temper", "anneal")).toBe(4);
  expect(countIn("glaze", "quench", "temper", "anneal")).toBe(0);
});
