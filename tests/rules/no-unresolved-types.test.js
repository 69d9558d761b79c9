import { expect, test } from "vitest";

import { alone, crlf, doc, onFunction } from "../support/blocks.js";
import { run } from "../support/project-run.js";
import { CHECKED, JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

const typed = (type, before = "") => before + onFunction("a", `@param {${type}} a`);
const slip = (code, id, from, to) => ({ code, errors: [[id, ["useName", { [from]: to }]]] });
const FILE_SCOPE = { options: [{ scope: "file" }] };
const imports = (code, output) => ({
  ...FILE_SCOPE,
  code,
  output,
  errors: code.match(/«/g).map(() => "notInScope"),
});
const unused = (code, output) => ({
  ...FILE_SCOPE,
  code,
  output,
  errors: code.match(/«/g).map(() => "unusedImport"),
});
const DOOR = '/** @import { Door } from "./door.js" */\n';

testRule("no-unresolved-types", {
  files: {
    "package.json": '{ "name": "demo", "type": "module", "workspaces": ["net"] }',
    "net/package.json":
      '{ "name": "net-kit", "exports": { "xs": "./index.js", "types": "./types.d.ts", "default": "./index.js" } }',
    "net/types.d.ts": "export type Socket = 1;",
    "net/index.js": "export const open = 1;",
    "node_modules/shapes/package.json": '{ "name": "shapes", "types": "index.d.ts" }',
    "node_modules/shapes/index.d.ts": "export class Sphere {}",
    "scene.js": 'import * as SHAPES from "shapes";',
    "node_modules/ambient/index.d.ts": 'declare module "ambient" { export class Cube {} }',
    ".gitignore": "schema.js",
    "door.js":
      "/** @module parts/door */\n/** @typedef {1} Row */\nexport class Door {}\nexport const Oak = 1;\nexport const make = () => 1;\nconst secret = 1;",
    "index.js": 'export { Door } from "./door.js";',
    "demo.js": 'import { Door } from "demo";',
    "gate.js": "export default class Gate {}",
    "hinge.cjs": "class Hinge {}\nmodule.exports = Hinge;",
    "a/key.js": "export class Key {}",
    "b/key.js": "export class Key {}",
    "node.js": "/** @template T */\nexport class Node {}",
    "Button.vue": "<template></template>",
    "globals.d.ts": "declare namespace App { interface User {} }",
  },
  valid: {
    "the @import of a style sheet": '/** @import "theme.css"; */',
    "keywords and Closure's spellings": typed(
      "?Object.<String, *> | function(this:Date): Void | array | promise | function | unique symbol",
    ),
    "names that the type binds": typed(
      "{ [K in keyof Date]: K extends infer U ? `${U}` : <T>(x: T) => x is T }",
    ),
    "a name from anywhere in the project": typed("Door | Row | App.User | HTMLElement | NodeJS.Timeout"),
    "templates of the class, and of a constructor function": `/** @template T */\nclass A {\n/** @type {T} */\na; }\n/** @template U */\nfunction B() {}\n/** @param {U} b */\nB.prototype.put = function (b) {};`,
    "a sibling whose declarations are written by hand": typed('import("net-kit").Socket'),
    "a name of a package that some file imports whole": typed("Sphere"),
    "a package that is not installed": typed(
      'import("absent").A | B',
      '/** @import { B } from "absent" */\n',
    ),
    "files that a build or a bundler provides": typed(
      'import("./dist/a.js").A | import("./schema.js").A | import("./$types").A | import("./Button.vue")',
    ),
    "a type that browsers have before TypeScript does": typed("XRMesh | GPUFence"),
    "external names": { code: typed("Acme.Thing"), options: [{ externalNames: ["Acme"] }] },
    "words after a tag that needs no braces": "/** Mind @this too.\n@enum Sizes */\nlet a;",
    "a type that does not parse": typed("Gone, Lost"),
    "a TypeScript file": { ...TYPESCRIPT_FILE, code: typed("Gone") },
    "namepaths, externals and informal words, for JSDoc": {
      ...JSDOC_DIALECT,
      code: typed("module:parts/door.Door | external:A | Jq | int | Any | vec3", "/** @external Jq */\n"),
    },
    "no import is asked for, for JSDoc": { ...JSDOC_DIALECT, ...FILE_SCOPE, code: typed("Door") },
    "the DOM's name in a file that uses the DOM": {
      ...FILE_SCOPE,
      code: typed("Node", "document.normalize();\n"),
    },
    "an import that a link or a broken type uses": {
      ...FILE_SCOPE,
      code: `/** @import { Door, Row } from "./door.js" */\n${alone("{@link Door}", "@typedef {Array<Row} A")}`,
    },
    "an unused import, in project scope": DOOR,
  },
  invalid: {
    "a slip in a keyword": slip(typed("«strnig»"), "unknownName", "strnig", "string"),
    "the words of a name in another style": slip(
      typed("«BASE_UNIT»", "class BaseUnit {}\n"),
      "unknownName",
      "BASE_UNIT",
      "BaseUnit",
    ),
    "an informal word": { ...CHECKED, ...slip(typed("«int»"), "unknownName", "{int", "{number") },
    "@import type": {
      code: '/** «@import» type { Door } from "./door.js" */',
      errors: ["malformedImport"],
      output: { "type ": "" },
    },
    "an @import without from": { code: '/** «@import» { Door } "./door.js" */', errors: ["malformedImport"] },
    "each use": {
      ...CHECKED,
      code: typed("Map<«Vanished», `${«Vanished»}`[]>"),
      errors: ["unknownName", "unknownName"],
    },
    "every position": {
      ...CHECKED,
      code: `${doc("@template {«Vanished»} [T=«Vanished»]", "@extends «Vanished»", "@implements {«Vanished»}", "@throws {«Vanished»}")}class A { a = /** @type {typeof «vanished»} */ (1); }`,
      errors: Array(6).fill("unknownName"),
    },
    "a template of another function": {
      code: typed("«Item»", "/** @template Item */\nfunction g() {}\n"),
      errors: ["templateOutOfScope"],
    },
    "a variable is no near match": { ...CHECKED, code: typed("«Secrets»"), errors: ["unknownName"] },
    "a member of a namespace": slip(typed("App.«Usr»"), "unknownMember", "Usr", "User"),
    "a slip in a namespace of typedefs": slip(
      typed("Shop.«Carst» | Shop.Other", "/** @typedef {1} Shop.Carts */\n"),
      "unknownMember",
      "Carst",
      "Carts",
    ),
    "a member of import()": slip(typed('import("./door.js").«Rwo»'), "unknownMember", "Rwo", "Row"),
    "a member of an ambient module": slip(
      typed('import("ambient").«Cubes»'),
      "unknownMember",
      "Cubes",
      "Cube",
    ),
    "names in @import": {
      code: '/** @import «Door», { «Vanished» as B } from "./door.js" */',
      errors: ["unknownMember", "unknownMember"],
    },
    "a file that is gone": slip(typed('import(«"./dor.js"»).Door'), "unknownFile", "dor", "door"),
    "a file that is gone, in @import, and not its names": {
      code: typed("A", '/** @import { A } from «"./vanished.js"» */\n'),
      errors: ["unknownFile"],
    },
    "a namepath, for JSDoc": {
      ...JSDOC_DIALECT,
      ...slip(typed("module:parts/door.«Dorr»"), "unknownMember", "Dorr", "Door"),
    },

    "one import for several names": imports(
      typed("«Row» | «Door»[] | «Door»"),
      typed("Row | Door[] | Door", '/** @import { Door, Row } from "./door.js" */\n\n'),
    ),
    "merged with an import that is there": imports(typed("Door | «Row»", DOOR), {
      "{ Door }": "{ Door, Row }",
    }),
    "default and CommonJS exports": imports(
      typed("«Gate» | «Hinge»"),
      typed(
        "Gate | Hinge",
        '/** @import Gate from "./gate.js" */\n/** @import Hinge from "./hinge.cjs" */\n\n',
      ),
    ),
    "in the style of the file": imports(crlf(typed("«Door»", "import {a} from './gate'\n")), {
      "gate'\r\n": "gate'\r\n/** @import {Door} from './door' */\r\n",
    }),
    "below a shebang and a licence": imports(
      typed("«Door»", "#!/usr/bin/env node\n/** @license MIT */\n\n"),
      { "MIT */\n\n": `MIT */\n\n${DOOR}\n` },
    ),
    "a constant, which needs typeof": imports(
      typed("«Oak»"),
      typed("typeof Oak", '/** @import { Oak } from "./door.js" */\n\n'),
    ),
    "a function, which is no type": imports(typed("«make»")),
    "two sources": {
      ...FILE_SCOPE,
      code: typed("«Key»"),
      errors: [
        [
          "notInScope",
          ...["a", "b"].map((folder) => [
            "addImport",
            typed("Key", `/** @import { Key } from "./${folder}/key.js" */\n\n`),
          ]),
        ],
      ],
    },
    "a name that the DOM hides": {
      ...FILE_SCOPE,
      code: typed("«Node»"),
      errors: [["hiddenByDom", ["addImport", typed("Node", '/** @import { Node } from "./node.js" */\n\n')]]],
    },
    "a hidden name with type arguments": {
      ...FILE_SCOPE,
      code: typed("«Node»<1>"),
      errors: ["hiddenByDom"],
      output: typed("Node<1>", '/** @import { Node } from "./node.js" */\n\n'),
    },

    "a whole import that nothing uses": unused(
      'work();\n\n/** @import { «Door» } from "./door.js" */\n\nwork();',
      "work();\n\nwork();",
    ),
    "some names of an import": unused(
      typed("Row", '/** @import { «Door», Row, «Oak» } from "./door.js" */\n'),
      { "Door, Row, Oak": "Row" },
    ),
    "the braces after a default import": unused(typed("A", '/** @import A, { «B» } from "absent" */\n'), {
      ", { B }": "",
    }),
    "some tags of a block": unused(
      typed("B", doc('@import «A» from "a"', '@import B from "b"', '@import * as «C» from "c"')),
      typed("B", doc('@import B from "b"')),
    ),
  },
});

test.each([
  ["does not stand for a dependency that is not installed", { kiln: "1" }, []],
  ["stands for any other package", {}, ["Oven"]],
])("a folder under `typeRoots` %s", (_, dependencies, expected) => {
  const files = {
    "package.json": JSON.stringify({ dependencies }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { checkJs: true, typeRoots: ["./types"] } }),
    "types/kiln/index.d.ts": "export interface Tray {}",
  };
  expect(run(typed('import("kiln").Oven'), { files }).underlined).toEqual(expected);
});

test.each([
  ["is open while the declarations that it refers to are not built", {}, []],
  ["is closed once they are", { "typings/built.d.ts": "declare namespace Kiln { class Rack {} }" }, ["Oven"]],
])("a global namespace %s", (_, built, expected) => {
  const files = {
    "tsconfig.json": JSON.stringify({ compilerOptions: { checkJs: true } }),
    "typings/index.d.ts": '/// <reference path="./built.d.ts" />\ndeclare namespace Kiln { class Tray {} }',
    ...built,
  };
  expect(run(typed("Kiln.Oven"), { files }).underlined).toEqual(expected);
});
