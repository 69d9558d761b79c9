import fs from "node:fs";

import { afterEach, describe, expect, test, vi } from "vitest";

import { doc } from "../support/blocks.js";
import { createLinkFinder, deadLinksIn } from "../support/links.js";
import { withProject, writeFiles } from "../support/temporary-project.js";

const json = JSON.stringify;
const DOOR = "export class Door { open() {} }\n";
const OTHER = "export class Door { shut() {} }\n";
const tsconfig = (compilerOptions, rest) => ({ "tsconfig.json": json({ compilerOptions, ...rest }) });
const installed = (name, manifest, files) =>
  Object.fromEntries(
    Object.entries({ "package.json": json({ name, ...manifest }), ...files }).map(([file, text]) => [
      `node_modules/${name}/${file}`,
      text,
    ]),
  );
const declared = (text) => text.replace("class", "declare class").replace(" {} }", ": void }");
const importing = (specifier) => `import { Door } from "${specifier}";`;
const linking = (...targets) =>
  `/** ${targets.map((target) => `{@link ${target}}`).join(" ")} */\nexport let a;`;

/** Every case has `Door.open`, and must be sure that there is no `Door.shut`. */
function expectDoor([files, code = "", file = "src/main.ts"]) {
  expect(deadLinksIn({ files, file, code: `${code}\n${linking("Door.open", "Door.shut")}` })).toEqual([
    "shut",
  ]);
}

afterEach(() => vi.restoreAllMocks());

describe("a specifier leads to the file that TypeScript picks", () => {
  const dual = (onImport, onRequire) =>
    installed(
      "kit",
      { exports: { require: { types: "./c.d.cts" }, import: { types: "./m.d.mts" } } },
      { "m.d.mts": declared(onImport), "c.d.cts": declared(onRequire) },
    );
  const part = (folder) =>
    json({ compilerOptions: { composite: true, paths: { "@/*": [`./${folder}/*`] } }, include: [folder] });
  const built = { "src/door.ts": DOOR, ...tsconfig({ rootDir: "src", outDir: "lib" }) };

  test.each(
    Object.entries({
      "the import condition": [dual(DOOR, OTHER), importing("kit")],
      "require()": [dual(OTHER, DOOR), 'const { Door } = require("kit");', "src/main.js"],
      "an import in a .cts file": [dual(OTHER, DOOR), importing("kit"), "src/main.cts"],
      "an import in a CommonJS package, for Node": [
        { ...dual(OTHER, DOOR), ...tsconfig({ module: "nodenext" }), "package.json": '{ "name": "demo" }' },
        importing("kit"),
      ],
      "a custom condition": [
        {
          ...installed(
            "kit",
            { exports: { mine: "./a.d.ts", default: "./b.d.ts" } },
            { "a.d.ts": declared(DOOR), "b.d.ts": declared(OTHER) },
          ),
          ...tsconfig({ moduleResolution: "bundler", customConditions: ["mine"] }),
        },
        importing("kit"),
      ],
      "node10, which knows no exports": [
        {
          ...installed(
            "kit",
            { types: "a.d.ts", exports: "./b.js" },
            { "a.d.ts": declared(DOOR), "b.d.ts": declared(OTHER) },
          ),
          ...tsconfig({ moduleResolution: "node10" }),
        },
        importing("kit"),
      ],
      typesVersions: [
        installed(
          "kit",
          { types: "a.d.ts", typesVersions: { ">=4": { "*": ["new/*"] } } },
          { "a.d.ts": declared(OTHER), "new/a.d.ts": declared(DOOR) },
        ),
        importing("kit"),
      ],
      moduleSuffixes: [
        { "src/door.ios.ts": DOOR, "src/door.ts": OTHER, ...tsconfig({ moduleSuffixes: [".ios", ""] }) },
        importing("./door"),
      ],
      "the referenced project that includes the file": [
        {
          ...tsconfig(
            {},
            { files: [], references: [{ path: "./tsconfig.a.json" }, { path: "./tsconfig.b.json" }] },
          ),
          "tsconfig.a.json": part("other"),
          "tsconfig.b.json": part("src"),
          "other/door.ts": OTHER,
          "src/door.ts": DOOR,
        },
        importing("@/door"),
      ],
      "the source behind a stale outDir": [
        {
          ...built,
          "lib/door.d.ts": declared(OTHER),
          "package.json": json({ name: "demo", imports: { "#*": "./lib/*.js" } }),
        },
        importing("#door"),
      ],
      "the source behind an outDir that is not built": [
        { ...built, "package.json": json({ name: "demo", exports: { "./*": "./lib/*.js" } }) },
        importing("demo/door"),
      ],
    }),
  )("%s", (_, project) => expectDoor(project));
});

describe.each([
  ["npm", { "package.json": json({ name: "root", workspaces: ["packages/*"] }) }],
  ["Yarn", { "package.json": json({ name: "root", workspaces: { packages: ["packages/**"] } }) }],
  ["pnpm", { "pnpm-workspace.yaml": "packages:\n  - 'packages/*' # All but one.\n  - '!packages/old'\n" }],
])("in a workspace of %s", (_, root) => {
  const file = "packages/app/src/main.ts";
  const files = {
    ...root,
    "packages/app/package.json": json({ name: "app" }),
    "packages/kit/package.json": json({ name: "kit", exports: { ".": { types: "./dist/esm/index.d.ts" } } }),
    "packages/kit/src/index.ts": 'export * from "./door.js";',
    "packages/kit/src/door.ts": `/** @module doors */\n${DOOR}class Hidden {}`,
  };

  test.each(["", importing("kit")])("a sibling needs no build and no install: %j", (code) =>
    expectDoor([files, code, file]),
  );

  test("its modules and exports are known, and its other names are not", () => {
    const code = linking("doors", "doors.Door", "module:doors~Hidden", "kit#Door.open", "kit!Gone", "Hidden");
    expect(deadLinksIn({ files, file, code })).toEqual(["Gone", "Hidden"]);
  });
});

describe("declarations from outside the sources count", () => {
  const kit = installed("kit", { types: "a.d.ts" }, { "a.d.ts": "export declare class Door {}" });
  const plugin = (body) =>
    installed(
      "plug",
      { types: "a.d.ts" },
      { "a.d.ts": 'export * from "./b.js";', "b.d.ts": `export {};\ndeclare module "kit" {\n${body}\n}` },
    );
  const GLOBAL = "declare class Door { open(): void }";

  test.each(
    Object.entries({
      "an import in another file": [
        { ...installed("kit", {}, { "index.d.ts": declared(DOOR) }), "a.ts": importing("kit") },
      ],
      "a require in another file": [
        {
          ...installed("kit", {}, { "index.d.ts": declared(DOOR) }),
          "a.js": 'const { Door } = require("kit");',
        },
      ],
      "export * from a dependency": [
        { ...installed("kit", {}, { "index.d.ts": declared(DOOR) }), "a.ts": 'export * from "kit";' },
      ],
      "a plug-in that another file imports": [
        { ...kit, ...plugin("interface Door { open(): void }"), "a.ts": 'import "plug";' },
        importing("kit"),
      ],
      "a function that a plug-in adds to a module": [
        { ...kit, ...plugin("export function open(): void") },
        'import "plug";\nimport * as Door from "kit";',
      ],
      "a part that a package refers to": [
        installed(
          "@types/kit",
          {},
          {
            "index.d.ts":
              '/// <reference path="./part.d.ts" />\nexport = _;\ndeclare const _: _.Static;\ndeclare namespace _ { interface Static {} }',
            "part.d.ts":
              'import _ = require("./index");\ndeclare module "./index" { interface Static { open(): void } }',
          },
        ),
        'import Door from "kit";',
      ],
      "installed @types": [installed("@types/kit", {}, { "index.d.ts": GLOBAL })],
      "a UMD namespace": [
        installed(
          "@types/kit",
          {},
          { "index.d.ts": "export function open(): void;\nexport as namespace Door;" },
        ),
      ],
      "the types of a tsconfig": [
        { ...installed("kit", {}, { "globals.d.ts": GLOBAL }), ...tsconfig({ types: ["kit/globals"] }) },
      ],
      "a reference to types": [
        { ...installed("kit", {}, { "index.d.ts": GLOBAL }), "env.d.ts": '/// <reference types="kit" />' },
      ],
      "a file that git ignores": [
        { ".gitignore": "auto.d.ts", "auto.d.ts": `export {};\ndeclare global {\n  ${GLOBAL}\n}` },
      ],
      "a folder that git ignores": [{ ".gitignore": "generated", "src/generated/a.d.ts": GLOBAL }],
      "a hidden file that a tsconfig includes": [
        { ".tool/a.d.ts": GLOBAL, ...tsconfig({}, { include: [".tool/a.d.ts", "src"] }) },
      ],
    }),
  )("%s", (_, project) => expectDoor(project));

  test("a package reference is followed into an installed package", () => {
    const files = installed("kit", {}, { "index.d.ts": declared(DOOR) });
    expect(
      deadLinksIn({ files, code: linking("kit#Door.open", "kit#Door.shut", "kit#Gone", "kit#on") }),
    ).toEqual(["shut", "Gone"]);
  });

  test("a package that cannot be seen has every name only where an index passes it on", () => {
    const lint = (file) =>
      deadLinksIn({ files: { [file]: 'export * from "absent";' }, code: linking("Door") });
    expect([lint("index.js"), lint("vendor/wrapper.js")]).toEqual([[], ["Door"]]);
  });
});

describe("source is not taken for output or for ignored", () => {
  test.each(
    Object.entries({
      "a pattern in another case": [{ ".gitignore": "Debug/", "src/debug/a.js": DOOR }],
      "a folder that an inner file takes back": [
        { ".gitignore": "gen/", "src/.gitignore": "!gen/", "src/gen/deep/a.js": DOOR },
      ],
      "a declarationDir with sources": [{ ...tsconfig({ declarationDir: "src" }), "src/a.ts": DOOR }],
      "a hand-written file in a declarationDir": [
        { ...tsconfig({ declarationDir: "types" }), "types/a.d.ts": declared(DOOR) },
      ],
      "an outDir that is the package": [{ ...tsconfig({ outDir: "." }), "src/a.ts": DOOR }],
      "a build folder with sources": [{ "build/a.ts": DOOR }],
    }),
  )("%s", (_, project) => expectDoor(project));

  test("but a declaration that was built from a source is output", () => {
    const files = {
      ...tsconfig({ declarationDir: "types", rootDir: "src" }),
      "src/a.js": "",
      "types/a.d.ts": declared(DOOR),
    };
    expect(deadLinksIn({ files, code: linking("Door") })).toEqual(["Door"]);
  });
});

describe("what documentation generators resolve is not reported", () => {
  test.each(
    Object.entries({
      "a module by its tag": ["store.save", { "a.js": "/** @module store */\nexport function save() {}" }],
      "a module by its folder": ["store.save", { "store/index.js": "export function save() {}" }],
      "a module alone": ["store", { "store.js": "/** @module */\nexport {};" }],
      "a document": ["Guide", { "a.js": "/** @document docs/Guide.md */" }],
      "a document by its title": [
        "Setup",
        {
          "typedoc.json": '{ "projectDocuments": ["docs/*.md"], /* All. */ }',
          "docs/a.md": "---\ntitle: Setup\n---\n",
        },
      ],
      "an escape in a quoted name": [
        String.raw`keys."a\"b"`,
        { "a.js": `export const keys = { 'a"b': 1 };` },
      ],
      "an event with hyphens": [
        "A#event:item-added",
        { "a.js": "export class A {}\n/** @event A#item-added */" },
      ],
      "an event of a class that declares none": ["A#event:change", { "a.js": "export class A {}" }],
      "@constructs": ["Person", { "a.js": "make({\n  /** @constructs Person */\n  init() {},\n});" }],
      "@global": ["size", { "a.js": "export function f() {\n  /** @global */\n  const size = 1;\n}" }],
      "@exports": [
        "module:a/b.open",
        { "a.js": "define(() => {\n  /** @exports a/b */\n  const b = { open() {} };\n});" },
      ],
      "@alias": [
        "module:a/b#open",
        { "a.js": "/** @alias module:a/b */\nclass B { open() {} }", "c.js": "/** @module a/c */" },
      ],
      "@name": ["Ghost", { "a.js": "/** @name Ghost */" }],
      "a .jsdoc file": ["Options", { "a.jsdoc": "/** @typedef {object} Options */" }],
      "a member after a call": [
        "make().open",
        { "a.js": `${DOOR}/** @returns {Door} */\nexport function make() {}` },
      ],
      "a member after a call of unknown type": ["make().open", { "a.js": "export function make() {}" }],
    }),
  )("%s", (_, [target, files]) => {
    expect(deadLinksIn({ files, code: linking(target, "Gone") })).toEqual(["Gone"]);
  });

  test("but a missing event of a class that declares its events is, and a missing member of a result", () => {
    const files = { "a.ts": `${DOOR}/** @event Door#slam */\nexport declare function make(): Door;` };
    expect(deadLinksIn({ files, code: linking("Door#event:creak", "make().shut") })).toEqual([
      "creak",
      "shut",
    ]);
  });
});

describe("members can be listed for", () => {
  test.each(
    Object.entries({
      "an heir of Error":
        "class Door extends Error { open() {} }\n/** {@link Door#message} {@link Door.captureStackTrace} */",
      "an heir of a DOM class":
        "class Door extends HTMLElement { open() {} }\n/** {@link Door#addEventListener} */",
      "an heir of EventEmitter":
        'import Events from "node:events";\nclass Door extends Events { open() {} }\n/** {@link Door#once} */',
      "an heir of a stream":
        'import { Readable } from "stream";\nclass Door extends Readable { open() {} }\n/** {@link Door#pipe} */',
      "a constant with a type of its name":
        "const Door = { open: 1 } as const;\ntype Door = (typeof Door)[keyof typeof Door];",
      "implements Omit":
        'interface Base { open(): void; b: 1 }\ndeclare class Door implements Omit<Base, "b"> {}',
    }),
  )("%s", (_, code) => expectDoor([{}, code]));
});

test("another module's private variable excuses a link, and proves none dead", () => {
  const files = { "a.js": "const door = { open: 1 };\nexport {};" };
  expect(deadLinksIn({ files, code: `${doc("{@link door.open}", "@see door.shut")}let a;` })).toEqual([]);
});

test("a neighbour in Flow is read", () => {
  const files = {
    "door.js": "// @flow\nexport type Size = number;\nexport class Door { open(by: Size): void {} }",
  };
  const code = `import { Door, Size } from "./door.js";\n${linking("Door.open", "Door.shut", "Size.a")}`;
  expect(deadLinksIn({ files, code })).toEqual(["shut"]);
});

test("a dead link outlines only the files that have its words", () => {
  const part = (n) => [`part${n}.js`, `export class Part${n} {}`];
  withProject(Object.fromEntries(Array.from({ length: 50 }, (_, n) => part(n))), (root) => {
    const deadLinks = createLinkFinder(root);
    const read = vi.spyOn(fs, "readFileSync");
    read.mockClear();
    expect(deadLinks(linking("Part7#gone"))).toEqual(["gone"]);
    // The search reads each file once. The outline and the parse read one of them again.
    expect(read.mock.calls.filter(([file]) => /part\d/.test(file))).toHaveLength(52);
  });
});

test("a good link into a namespace that many files add to parses one of them", () => {
  const part = (n) => [`part${n}.js`, `/** @function Kit.Tools.tool${n} */\nexport {};`];
  const files = Object.fromEntries(Array.from({ length: 300 }, (_, n) => part(n)));
  withProject(files, (root) => {
    writeFiles(root, { "kit.js": "/** @namespace Kit */\n/** @namespace Kit.Tools */" });
    const deadLinks = createLinkFinder(root);
    const stat = vi.spyOn(fs, "statSync");
    const read = vi.spyOn(fs, "readFileSync");
    const readsOf = (code) => {
      read.mockClear();
      stat.mockClear();
      return [deadLinks(code), read.mock.calls.filter(([file]) => /part\d/.test(file)).length];
    };
    // Each file is read once for the search, once for its outline, and once more if it has to be parsed.
    expect(readsOf(linking("Kit.Tools.tool7"))).toEqual([[], 601]);
    expect(readsOf(linking("Kit.Tools.gone"))).toEqual([["gone"], 299]);
    expect(readsOf(linking("Kit.Tools.gone"))).toEqual([["gone"], 0]);
    expect(stat.mock.calls.length).toBeLessThan(3 * 300);
  });
});
