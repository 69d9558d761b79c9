import { doc } from "../../support/blocks.js";
import { forEachMark, testRule, TYPESCRIPT_FILE } from "../../support/rule-tester.js";

const above = (...lines) => `${doc(...lines)}export const a = 1;\n`;
const example = (...lines) => above("@example", ...lines);
const stale = (id, ...lines) => ({ code: example(...lines), errors: forEachMark(lines.join(), id) });

testRule("no-stale-examples", {
  files: {
    "package.json":
      '{ "name": "demo", "type": "module", "exports": "./index.js", "workspaces": ["packages/*"] }',
    "index.js": 'export * from "./door.js";\nexport * from "./shapes.ts";',
    "door.js": `export class Door {
      /** @param {object} options
       * @param {number} options.width */
      constructor(options) { this.width = options.width + options.margin; }
      /** @returns {Door} */
      static create() {}
      /** @param {object} options
       * @param {number} options.force */
      open(options) { push(options); }
    }
    export class Gate extends Door { latch() {} }
    export const camera = { zoom: 1 };`,
    "shapes.ts": `export enum Side { left }
    export namespace Shapes { export type Kind = 1; export const all = 1; }
    interface Options { size: number }
    export function draw(options: Options): { done: true } {}
    export function fill(options: Options | Record<string, 1>) {}`,
    "packages/net/package.json": '{ "name": "@demo/net", "main": "dist/index.js" }',
    "packages/net/src/index.ts": "export class Pool {}",
  },
  valid: {
    "all that is there": example(
      "<caption>Door.basics</caption>",
      'import { Door, Side } from "demo";',
      "new Door({ width: Side.left }).open(); // Door.shut()",
      'log("Door.nope", Door.name);',
    ),
    prose: example("Call Door.slam to shut it."),
    "pseudo-code": example("Door.slam(<how hard>);"),
    "a prefix that nothing proves": example("new DEMO.Door().slam(DEMO.Vanished);"),
    "another language": example("```sh", "Door.slam()", "```"),
    "a fence without a language, outside an example": above("```", "Door.slam()", "```"),
    "a namespace of types with the name of a class": example("let a: Door.LoaderArgs = 1;"),
    "unknown variables": example("door.slam();", "scene.pan();", "Gone.slam();"),
    "the example's own names": example(
      "```js",
      "class Door {}",
      "```",
      "```js",
      "Door.slam();",
      "[1].map((Gate) => Gate.slam);",
      "```",
    ),
    "a name from elsewhere": example(
      'import { Door } from "other";',
      'import { Gone } from "./your-file.js";',
      "Door.slam(Gone);",
    ),
    "members that the example adds": example(
      "const door = new Door();",
      "door.a = 1;",
      "Object.assign(door, { b: 1 });",
      'define(door, "c");',
      "log(door.a, door.b, door.c);",
    ),
    "a variable that is assigned again, or narrowed": example(
      "let a = new Door();",
      "a = other;",
      "a.slam();",
      "const b = new Door();",
      "if (b instanceof Sub) b.slam();",
      "const c = new Door();",
      "if (slides(c)) c.slide();",
    ),
    "lines that are meant to fail": example(
      "// @ts-expect-error",
      "Door.slam();",
      "Door.bang(); // TypeError",
    ),
    "a member of a subclass, after a declared type": example("Door.create().latch();"),
    "options that may be taken": example(
      "new Door({ margin: 1 }).open({ quietly: true });",
      'import { fill } from "demo";',
      "fill({ any: 1 });",
    ),
    "a built-in with a namesake in the file": `const Symbol = {};\n${example('Symbol.for("a");')}`,
  },
  invalid: {
    "a static, with its near name": {
      code: example("Door.«craete»();"),
      errors: [["unknownMember", ["useName", { craete: "create" }]]],
    },
    "instances and declared results": stale(
      "unknownMember",
      "new Gate().«slam»();",
      "const door = Door.create();",
      "door?.«slam»();",
    ),
    "enums, namespaces and constants": stale(
      "unknownMember",
      'import { camera, draw } from "demo";',
      "let a: Shapes.«Gone» = Side.«upper»;",
      "camera.«tilt», draw().«result»;",
    ),
    "a pattern": stale("unknownMember", "const { «slam» } = new Door();"),
    "an elision": stale("unknownMember", "Door.«slam»(...);"),
    imports: stale(
      "notExported",
      'import { Door, «Vanished» } from "demo";',
      'import { «Socket» } from "@demo/net";',
      'import * as all from "./door.js";',
      'const { «Lost» } = require("demo");',
      "all.«Nothing»;",
    ),
    options: stale(
      "unknownOption",
      'import { draw } from "demo";',
      "draw({ size: 1, «colour»: 2 });",
      "new Gate({ «height»: 1 });",
    ),
    "a slip in options that are handed on": {
      code: example("new Door().open({ «froce»: 1 });"),
      errors: [["unknownOption", ["useName", { froce: "force" }]]],
    },
    "a title on the line of the tag": {
      code: above("@example Shutting a door", "Door.«slam»();"),
      errors: ["unknownMember"],
    },
    "code on the line of the tag": { code: above("@example Door.«slam»();"), errors: ["unknownMember"] },
    "decorators and package names": stale(
      "unknownMember",
      "@Component()",
      "class A {} // From @acme/cli.",
      "Door.«slam»();",
    ),
    "a fence in a description": {
      ...TYPESCRIPT_FILE,
      code: above("Text.", "```tsx title=a", "<a b={Door.«slam»} />", "```"),
      errors: ["unknownMember"],
    },
    "indented code under a heading": {
      code: above("Text.", "", "#### Example:", "", "    Door.«slam»();", "", "More text."),
      errors: ["unknownMember"],
    },
  },
});
