// What the look-up found at the base and does not find now, though the word may live on.
import { describe, expect, test } from "vitest";

import { doc } from "../../support/blocks.js";
import { change, fence, unmarked } from "./change.js";

const FILES = {
  "package.json": JSON.stringify({
    name: "kiln",
    type: "module",
    bin: "./index.ts",
    exports: { ".": "./index.ts", "./valve": "./valve.ts" },
  }),
  "valve.ts": "export class Valve { close() {} size = 1; maxSize = 1; }\n",
};
const withPage = ([before, after], page, { file = "guide.md", files, options } = {}) =>
  change({ ...FILES, "index.ts": before, [file]: unmarked(page) }, { "index.ts": after, ...files }, options);
const expectMarks = (versions, page, more) =>
  expect(withPage(versions, page, more).marked(more?.file ?? "guide.md")).toBe(page);
const renamed = (code, from, to) => [code, code.replaceAll(from, to)];

describe("a member that its owner lost", () => {
  const KILN = renamed(
    "export class Kiln {\n  close() {}\n}\nexport const oven = new Kiln();\nexport function make(): Kiln {}\n",
    "close",
    "shut",
  );
  const OPTIONS = renamed(
    `export interface Door {\n  size?: number;\n  [more: string]: unknown;\n}
     export interface Options { door?: boolean | Door; doors?: Door[] }
     export function bake(options: Options) {}
     export function Shelf(props: Door) {}`,
    "size",
    "volume",
  );

  test.each([
    "`Kiln.«close»`, `Kiln#«close»`, `Kiln.prototype.«close»`, `kiln.«close»()`, `oven.«close»()`, `make().«close»()`",
    "`Valve.close()`, `valve.close()`, `socket.close()`, `close()`",
    "# Class: Kiln\n\n## Methods\n\n### `«close»()`\n\n- `close`: A parameter.\n\n# Valve\n\n## close()",
    fence('import { make } from "kiln";\nconst a = make();\na.«close»();\nconst { «close» } = a;'),
    fence("oven.«close»();\nrows.map((kiln) => kiln.«close»());"),
    fence("kiln.«close»(); } a fragment"),
    fence('import { open } from "node:fs/promises";\nconst kiln = await open("a");\nkiln.close();'),
    fence("const kiln = { close() {} };\nkiln.close();"),
  ])("in %j", (page) => expectMarks(KILN, page));

  test.each([
    fence("bake({ door: { «size»: 1 }, doors: [{ «size» }], size: 1 });"),
    fence("const a: Door = { «size»: 1 };\nother({ size: 1 });"),
    fence("<Shelf «size»={1} />;\n<Other size={1} />", "jsx"),
    "## Door\n\n| Option |\n| --- |\n| `«size»` |\n\nThe `size` is set by `door.«size»` or `options.door.«size»`.",
    "## Shelf(size, props)\n\n- `size`",
    "## bake(options)\n\n### door\n\n- `«size»`",
  ])("of an open type, in %j", (page) => expectMarks(OPTIONS, page));

  test("in a comment", () =>
    expectMarks(KILN, `${doc("Ends with `kiln.«close»()`.")}export const a = 1;`, { file: "a.ts" }));

  test("with a base that it no longer has", () => {
    const box = "export class Box { close() {} }\n";
    expectMarks(
      [`${box}export class Kiln extends Box {}`, `${box}export class Kiln {}`],
      "`kiln.«close»()` `box.close()`",
    );
  });

  test.each([
    ["a base", "class Box { close() {} }\nexport class Kiln extends Box {}"],
    ["a base that cannot be read", 'import { Box } from "boxes";\nexport class Kiln extends Box {}'],
    ["an intersection", "type Shut = { close(): void };\nexport type Kiln = { a: 1 } & Shut;"],
    ["a mapped type", "export type Kiln = { a: 1 } & { [Key in Keys]: 1 };"],
  ])("but not if it may have moved into %s", (_, after) => expectMarks([KILN[0], after], "`kiln.close()`"));

  test("nor if it may have overridden a member of a base that cannot be read", () => {
    const kiln = (body) => `import { Box } from "boxes";\nexport class Kiln extends Box {\n${body}\n}`;
    expectMarks([kiln("close() {}"), kiln("")], "`kiln.close()`");
  });

  test("nor for the loss of another owner, when the look-up sees less of this one", () => {
    const before = `${OPTIONS[0]}\nexport function fire(options: { size: 1 }) {}`;
    expectMarks(
      [before, `${OPTIONS[1]}\nexport function fire(options) {}`],
      "## fire\n\n- `volume`\n\n## Valve\n\n- `size`",
    );
  });

  test("the message names the owner and the successor, on the page and at the change", () => {
    const project = withPage(KILN, "`kiln.close()`");
    expect([...project.messages("guide.md"), ...project.messages("index.ts")]).toEqual([
      "`Kiln` in `index.ts` has no `close` any more. Did you mean `shut`?",
      "`Kiln.close` is now `shut`, but the docs still say it in guide.md:1. Update that mention.",
    ]);
  });
});

describe("an export that no entry point has", () => {
  const SETUP = "function setUpKiln() {}\nclass KilnDoor {}\n";
  const INSIDE = [`${SETUP}export { setUpKiln, KilnDoor };`, `${SETUP}export const ready = setUpKiln();`];

  test.each([
    "## «setUpKiln»\n\nCall `«setUpKiln»()`. It gives a `KilnDoor`, as `setUpKiln` does.",
    fence(
      'import { «KilnDoor» } from "kiln";\nimport * as all from "kiln";\nall.«setUpKiln»();\nother.setUpKiln();',
    ),
  ])("in %j", (page) => expectMarks(INSIDE, page));

  test("but not in a comment", () =>
    expectMarks(INSIDE, `${doc("After `setUpKiln`.")}let a;`, { file: "a.ts" }));

  test("nor if another entry point has it", () =>
    expectMarks(INSIDE, "`setUpKiln()`", { files: { "valve.ts": INSIDE[0] } }));

  test("nor if a dependency may now supply it", () =>
    expectMarks([INSIDE[0], `${SETUP}export * from "other";`], "`setUpKiln()`"));

  test("nor if a move to an ES module has made it a member of the default export", () => {
    const after =
      "import { extend } from './extend.js';\nfunction Kiln() {}\nextend(Kiln);\nexport default Kiln;";
    const project = change(
      {
        "index.js": "exports.setUpKiln = 1;",
        "extend.js": "export const extend = (a) => (a.setUpKiln = 1);",
        "a.md": "`setUpKiln()`",
      },
      { "index.js": after },
    );
    expect(project.lint("a.md")).toEqual([]);
  });

  test("nor if a build now copies the hand-written types", () => {
    const manifest = (types) => ({
      "package.json": JSON.stringify({ name: "kiln", exports: { types, default: "./lib/index.js" } }),
    });
    const files = {
      "lib/index.js": "export {};",
      "lib/kiln.d.ts": "export function setUpKiln(): void;",
      "a.md": "`setUpKiln()`",
    };
    expect(
      change({ ...manifest("./lib/kiln.d.ts"), ...files }, manifest("./dist/types.d.mts")).lint("a.md"),
    ).toEqual([]);
  });

  test("behind an `export *` that is gone", () => {
    const project = change(
      { ...FILES, "index.ts": 'export * from "./inner.js";', "inner.ts": INSIDE[0], "a.md": "`setUpKiln()`" },
      { "index.ts": "export {};" },
    );
    expect(project.messages("index.ts")).toEqual([
      expect.stringContaining("`setUpKiln` is exported no more"),
    ]);
  });

  test("its successor is its new public name", () => {
    const project = withPage([INSIDE[0], `${SETUP}export { setUpKiln as createKiln };`], "`setUpKiln()`");
    expect(project.messages("guide.md")).toEqual([expect.stringContaining("Did you mean `createKiln`?")]);
  });
});

describe("a string of the API", () => {
  test.each([
    [
      'export type Glaze = "ash" | "clear";',
      "ash",
      "wood",
      `Sweep the ash, \`ash\` or \`'«ash»'\`.\n\n${fence('fire("«ash»", "ash tray");')}`,
    ],
    ['export enum Glaze { A = "half-matt" }', "half-matt", "half-dull", "Use `«half-matt»`, not half-matt."],
    ['export const is = (a) => a === "ash";', "ash", "wood", fence('{ "glaze": "«ash»" }', "json")],
    ['kiln.emit("door:open");', "door:open", "door:opened", "## `«door:open»`"],
    [
      "export const a = process.env.KILN_PORT;",
      "KILN_PORT",
      "KILN_GATE",
      `\`process.env.«KILN_PORT»\`\n\n${fence("«KILN_PORT»=1 npm start", "sh")}`,
    ],
    [
      'cli.option("-d, --dry-fire <n>");',
      "--dry-fire",
      "--dry-run",
      `\`«--dry-fire»\`\n\n${fence("npx kiln «--dry-fire» | glazer --dry-fire", "sh")}`,
    ],
    [
      "export interface Options {\n  keepWarm?: 1;\n}",
      "keepWarm",
      "holdWarm",
      fence("kiln «--keep-warm»", "sh"),
    ],
  ])("in %s", (code, from, to, page) => {
    const project = withPage(renamed(code, from, to), page, { options: { autofix: true } });
    expect(project.marked("guide.md")).toBe(page);
    expect(project.fix("guide.md")).toBe(page.replace(/«[^»]*»/g, to === "holdWarm" ? "--hold-warm" : to));
  });

  test.each([
    ["a message", 'throw new Error("cracked");', "", '`"cracked"`'],
    ["the result of typeof", 'typeof a === "bigint";', "", '`"bigint"`'],
    ["a variable of the system", "use(process.env.NODE_ENV);", "", "`NODE_ENV`"],
    ["a value that is a key now", 'type A = "ash";', "const a = { ash: 1 };", '`"ash"`'],
    ["an event that a template builds", 'emit("door:open");', "emit(`door:${state}`);", "`door:open`"],
    ["a flag that a parser takes by its name", 'a === "--quiet";', "parse({ quiet: true });", "`--quiet`"],
    ["an argument of another library", 'type A = "ash";', "", fence('import { b } from "b";\nb("ash");')],
  ])("but not %s", (_, before, after, page) => expectMarks([before, after], page));
});

describe("a package or a path", () => {
  const workspace = (name) => ({ "a/package.json": JSON.stringify({ name }) });
  const FILES = { "package.json": '{ "workspaces": ["a"] }', "a/index.js": "export {};\n" };

  test("a package that has another name", () => {
    const page = `${fence("npm install «@kiln/glaze» @kiln/glaze-kit", "sh")}\nSee https://example.com/@kiln/glaze.`;
    const project = change(
      { ...FILES, ...workspace("@kiln/glaze"), "a.md": unmarked(page) },
      workspace("@kiln/finish"),
    );
    expect(project.marked("a.md")).toBe(page);
    expect(project.messages("a/index.js")).toEqual([
      expect.stringContaining("`@kiln/glaze` is now `@kiln/finish`"),
    ]);
  });

  test("but not one that is a dependency now", () => {
    const after = {
      "a/package.json": null,
      "package.json": '{ "workspaces": ["a"], "dependencies": { "@kiln/glaze": "1" } }',
    };
    expect(
      change({ ...FILES, ...workspace("@kiln/glaze"), "a.md": "`@kiln/glaze`" }, after).lint("a.md"),
    ).toEqual([]);
  });

  test("a file that has moved", () => {
    const [code, page] = [
      "module.exports = 1;\n",
      fence('require("demo/lib/sift");\nrequire("./lib/sift");'),
    ];
    const project = change(
      { "lib/sift.js": code, "a.md": page },
      { "lib/sift.js": null, "lib/tools/sift.js": code },
      { autofix: true },
    );
    expect(project.messages("lib/tools/sift.js")).toHaveLength(1);
    expect(project.fix("a.md")).toBe(page.replace("demo/lib/", "demo/lib/tools/"));
    // The rest of that run of `--fix` sees the mended page.
    expect(project.messages("lib/tools/sift.js")).toEqual([]);
  });

  test("an entry point that is gone", () => {
    const manifest = (exports) => ({ "package.json": JSON.stringify({ name: "kiln", exports }) });
    const before = {
      ...manifest({ "./a": "./a.js", "./b": "./a.js" }),
      "a.js": "export {};",
      "a.md": fence('import "kiln/a";\nimport "kiln/b";'),
    };
    expect(
      change(before, manifest({ "./b": "./a.js" }))
        .lint("a.md")
        .map(({ line }) => line),
    ).toEqual([2]);
  });
});
