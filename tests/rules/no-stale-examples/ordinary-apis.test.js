// The shapes that ordinary APIs and ordinary pages have. What is reported is marked as «text».
import { expect, test } from "vitest";

import { doc } from "../../support/blocks.js";
import { run } from "../../support/project-run.js";
import { captureWarnings } from "../../support/warnings.js";

const fence = (code, info = "ts") => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const manifest = (exports) => ({ "package.json": JSON.stringify({ name: "mill", type: "module", exports }) });

function expectMarks(marked, files, file = "README.md") {
  const { underlined } = run(marked.replace(/[«»]/g, ""), {
    file,
    rules: ["no-stale-examples"],
    files: { ...manifest("./index.ts"), ...files },
  });
  expect(underlined).toEqual(marked.match(/(?<=«)[^»]*/g) ?? []);
}

const CONFIG = 'interface Config { clean?: boolean; mode?: "a" | "b" }\n';
const define = (type) => `${CONFIG}export function define(config: ${type}) {}`;
const EVENTS = 'interface Events { ready: []; "door:open": [] }\n';
const MILL = "export class Mill { start() {} }\nexport class Other { run() {} }\n";

test.each([
  [
    "one or many",
    define("Config | Config[]"),
    "define({ «tidy»: 1 });\ndefine([{ clean: true, «tidier»: 1 }]);",
  ],
  [
    "an alias for that",
    `type Many<T> = T | T[];\n${define("Many<Config>")}`,
    "define({ «tidy»: 1 });\ndefine([{ mode: '«c»' }]);",
  ],
  [
    "aliases inside each other",
    `type Many<T> = T | Array<T>;\ntype Later<T> = T | Promise<T> | (() => T);\n${define("Later<Many<Config>>")}`,
    "define({ «tidy»: 1 });",
  ],
  [
    "an alias that may take anything",
    `type Loose<T> = T | Record<string, 1>;\n${define("Loose<Config>")}`,
    "define({ tidy: 1 });",
  ],
  [
    "overloads",
    `${CONFIG}export function define(a: Config): 1;\nexport function define(a: { deep: 1 }): 1;\nexport function define(a: "auto" | (() => 1)): 1;\nexport function define(a) {}`,
    'define({ deep: 1, «tidy»: 1 });\ndefine("auto");\ndefine("«manual»");',
  ],
  [
    "the overloads of a method",
    `${CONFIG}export class Mill { set(a: Config): 1; set(a: number): 1; set(a: any) {} }`,
    "new Mill().set({ «tidy»: 1 });",
  ],
  [
    "an overload that takes any string",
    'export function define(a: "auto"): 1;\nexport function define(a: string): 1;\nexport function define(a) {}',
    'define("manual");',
  ],
  [
    "a constant from a factory",
    `${MILL}function make(): Mill { return new Mill(); }\nexport const mill = make();`,
    "mill.start();\nmill.«run»();",
  ],
  [
    "a factory without a return type",
    `${MILL}function make() { return new Mill(); }\nexport const mill = make();`,
    "mill.run();",
  ],
  ["a factory that calls its own result", `${MILL}export const mill = mill();`, "mill.run();"],
  [
    "a constant beside a type",
    "export type Node = { text: 1 };\nexport const Node = { string() {} };",
    "Node.string();\nNode.«text»;\nlet a: Node;\na.text;",
  ],
  ["keyof", `${EVENTS}export function on(name: keyof Events) {}`, 'on("ready");\non("«door:shut»");'],
  [
    "keyof as a constraint",
    `${EVENTS}export function on<K extends keyof Events>(name: K) {}`,
    'on("door:open");\non("«readied»");',
  ],
  [
    "keyof of an open type",
    "interface Events { ready: []; [more: string]: [] }\nexport function on(name: keyof Events) {}",
    'on("readied");',
  ],
  [
    "keyof of a type that users fill",
    "export interface Events {}\nexport function on(name: keyof Events) {}",
    'on("readied");',
  ],
  [
    "options that extend a built-in type",
    `interface Own extends Omit<RequestInit, "body"> { retry?: 1 }\n${define("Own")}`,
    "define({ duplex: 1, «retri»: 1 });",
  ],
  [
    "an assignment to a member's member",
    "export class Mill { static run() {} }",
    "Mill.run.title = 1;\nuse(Mill.run.title);",
  ],
  ["a key that Omit takes away", define('Omit<Config, "clean">'), "define({ mode: 'a', «clean»: true });"],
])("it follows %s", (_, source, code) => {
  const names = new Set(source.match(/(?<=export (?:function|const|class) )\w+/g));
  expectMarks(fence(`import { ${[...names].join(", ")} } from "mill";\n${code}`), { "index.ts": source });
});

test.each([
  ["a string of another object", 'socket.on("stop", end);', "«stop»"],
  ["a key of another object", "const options = { stop: true };", "«stop»"],
  ["an assignment to another library's object", 'import a from "a";\na.stop = 1;', "«stop»"],
  ["an assignment to the prototype", "Mill.prototype.stop = () => {};", "stop"],
  ["an assignment in a plug-in", "export default (app) => { app.stop = 1; };", "stop"],
  ["a call on the owner", 'Mill.define("stop", () => {});', "stop"],
  [
    "a helper that gets the owner",
    "const extra = { stop() {} };\nObject.assign(Mill.prototype, extra);",
    "stop",
  ],
  ["an augmentation", 'declare module "mill" { interface Mill { stop(): void } }', "stop"],
])("%s and a member that is missing", (_, other, member) => {
  const page = `${fence(`import { Mill } from "mill";\nnew Mill().${member}();`)}\n## Other\n\n${fence(other)}`;
  expectMarks(page, { "index.ts": "export class Mill { static define(name: string, value) {} }" });
});

const STALE = 'import { «crush» } from "mill";';
test.each([
  fence(
    `<template>\n  <p>{{ a }}</p>\n</template>\n<script setup lang="ts" generic="T extends A<B>">\n${STALE}\n</script>`,
    "vue",
  ),
  fence(
    `<!-- <script>import { no } from "mill";</script> -->\n<script>\n  ${STALE}\n  $: a = 1;\n</script>\n{#if a}b{/if}`,
    "svelte",
  ),
  fence(`// App.vue\n<script setup>\n  ${STALE}\n  brew({ cups: 2, hot: true });\n</script>`),
  ...["ts skip-type-checking", "ts expect-error", "vue ignore"].map((info) =>
    fence('<script>import { crush } from "mill";</script>', info),
  ),
  fence("function blend(Leaf[]): Leaf;", "js") + fence("blend(Leaf[]): Leaf", "js"),
])("it reads %j", (page) => expectMarks(page, { "index.ts": "export {};" }));

test.each([
  ["posts/2024/a.md", "crush"],
  ["notes/2024-05-01-launch/index.md", "crush"],
  ["DOCUMENTATION-v4.md", "crush"],
  ["docs/2048-game/index.md", "«crush»"],
])("a date or an old version is history: %s", (file, name) => {
  expectMarks(fence(`import { ${name} } from "mill";`), { "index.ts": "export {};" }, file);
});

test("a comment's own file may be the reader's, but another file is not", () => {
  const example = doc("@example", 'import { pantry } from "./pantry";', 'import { «shelf» } from "./index";');
  expectMarks(`${example}export interface Pantry {}`, { "index.ts": "export {};" }, "pantry.ts");
});

test("a subpath that no file fits under a wildcard is a report", () => {
  const warnings = captureWarnings();
  const files = {
    ...manifest({ "./blends/*": "./dist/blends/*.mjs" }),
    "src/blends/green.ts": "export default 1;",
  };
  const { messages } = run(fence('import a from "mill/blends/grene";\nimport b from "mill/blends/green";'), {
    file: "a.md",
    rules: ["no-stale-examples"],
    files,
  });
  expect(messages).toEqual([expect.stringContaining("Did you mean `mill/blends/green`?")]);
  expect(warnings()).toEqual([]);
});

test("but a warning if no source behind the wildcard can be found", () => {
  const warnings = captureWarnings();
  expectMarks(fence('import a from "mill/icons/star";'), {
    ...manifest({ "./icons/*": "./dist/icons/*.mjs" }),
    "src/make.ts": "",
  });
  expect(warnings()).toEqual([expect.stringContaining("finds no source")]);
});

test("a property whose type is a template lacks no brace", () => {
  expectMarks(fence('key: `${Row["key"] extends never ? "" : Row["key"]}[${number}]`;'), {
    "index.ts": MILL,
  });
});

test("a module that the package serves itself needs no entry point", () => {
  const files = {
    ...manifest({ ".": "./index.ts" }),
    "index.ts": `import "mill/gone";\nexport const ID = "mill/polyfill";`,
  };
  expectMarks(fence('import "mill/polyfill";\nimport "«mill/gone»";'), files);
});
