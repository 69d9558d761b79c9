import { describe, expect, test } from "vitest";

import { deadLinksIn } from "../support/links.js";

const DOOR = "export class Door { open() {} }\n";
const IMPORT = 'import { Door } from "./door.js";\n';

/** Every case has `Door#open`, and must be sure that there is no `Door#shut`. */
function expectDoor(files, code, file) {
  expect(
    deadLinksIn({ files, file, code: `${code}\n/** {@link Door#open} {@link Door#shut} */\nlet a;` }),
  ).toEqual(["shut"]);
}

function expectOpen(files, code, file) {
  expect(
    deadLinksIn({ files, file, code: `${code}\n/** {@link Door#shut} {@link Gone} */\nlet a;` }),
  ).toEqual(["Gone"]);
}

describe("members come from", () => {
  test.each(
    Object.entries({
      "a field": "class Door { open = 1; }",
      "an accessor": "class Door { get open() { return 1; } }",
      "an assignment in a method": "class Door { a() { const f = () => { this.open = 1; }; } }",
      "an alias of this": "function Door() { const self = this; self.open = 1; }",
      "a prototype assignment, before a hoisted function":
        "(function () { Door.prototype.open = 1; function Door() {} })();",
      "a prototype literal": "function Door() {}\nDoor.prototype = { open() {} };",
      "an alias of the prototype": "function Door() {}\nconst proto = Door.prototype;\nproto.open = 1;",
      "Object.assign": "class Door {}\nconst mixin = { open() {} };\nObject.assign(Door.prototype, mixin);",
      "Object.defineProperty": 'class Door { constructor() { Object.defineProperty(this, "open", {}); } }',
      "Object.freeze and a spread": "const base = { open: 1 };\nconst Door = Object.freeze({ ...base });",
      "Object.create":
        "function Base() { this.open = 1; }\nfunction Door() {}\nDoor.prototype = Object.create(Base.prototype);",
      "util.inherits": "function Base() { this.open = 1; }\nfunction Door() {}\nutil.inherits(Door, Base);",
      "an instance": "class Base { open() {} }\nconst Door = new Base();",
      "a symbol-keyed class":
        "const key = Symbol();\nclass Door { constructor() { this[key] = 1; } open() {} }",
      "a class with a setter loop":
        "class Door { open(key) { this[key] = 1; Object.defineProperty(this, key, {}); } }",
      "@property": "/** @property {1} open */\nclass Door {}",
      "@name": "class Door {}\n/** @name Door#open */",
      "@memberof": "class Door {}\n/** @function open\n@memberof Door.prototype */",
      "@memberof on code": "class Door {}\n/** @memberof Door# */\nfunction open() {}",
      "@alias": "class Door {}\n/** @alias Door#open */\nfunction other() {}",
      "@member in the class": "class Door { constructor() {\n/** @member {1} open */\n} }",
      "@event": "class Door {}\n/** @event Door#event:open */",
      "@lends": "function Door() {}\nextend(/** @lends Door.prototype */ { open() {} });",
      "@mixes": "const mixin = { open() {} };\n/** @mixes mixin */\nclass Door {}",
      "@implements": "/** @typedef {{ open: 1 }} Opens */\n/** @implements {Opens} */\nclass Door {}",
      "@extends": "function Base() { this.open = 1; }\n/** @extends Base */\nfunction Door() {}",
      "@type": "class Base { open() {} }\n/** @type {?Base} */\nconst Door = make();",
      "a typedef's intersection": "/** @typedef {{ open: 1 } & { b: 1 }} Door */",
    }),
  )("%s", (_, code) => expectDoor({}, code));

  test.each(
    Object.entries({
      "a parameter property": "class Door { constructor(private open = 1) {} }",
      "an abstract method": "abstract class Door { abstract open(): void }",
      "an interface's base": "interface Base { open(): void }\ninterface Door extends Base {}",
      "a merged interface": "class Door {}\ninterface Door { open(): void }",
      "a namespace": "namespace Door { export const open = 1; }",
      "one side of a union": "type Door = { open: 1 } | { b: 1 } | null;",
    }),
  )("%s", (_, code) => expectDoor({}, code, "main.ts"));
});

describe("imports are followed through", () => {
  const kit = (manifest, files) => ({ "node_modules/kit/package.json": JSON.stringify(manifest), ...files });
  test.each(
    Object.entries({
      "a default": [{ "door.js": "export default class { open() {} }" }, 'import Door from "./door.js";'],
      "barrels with a cycle": [
        {
          "door.js": 'export * from "./a.js";',
          "a.js": 'export * from "./door.js";\nexport { B as Door } from "./b/";',
          "b/index.js": "export class B { open() {} }",
        },
        IMPORT,
      ],
      "module.exports": [
        { "door.cjs": "module.exports = class { open() {} };" },
        'import Door from "./door.cjs";',
      ],
      "a destructured require": [
        { "door.cjs": "class D { open() {} }\nmodule.exports = { D };" },
        'const { D: Door } = require("./door.cjs");',
      ],
      "exports.name": [
        { "door.cjs": "exports.D = class { open() {} };" },
        'const Door = require("./door.cjs").D;',
      ],
      "a multi-line @import": [
        { "door.js": DOOR },
        '/**\n * @import Other, {\n *   Door,\n * } from "./door.js"\n */',
      ],
      "an imported typedef": [
        { "door.js": "/** @typedef {{ open: 1 }} D */\nexport {};" },
        '/** @typedef {import("./door.js").D} Door */',
      ],
      "a declaration file beside the script": [
        { "door.js": "export class Door {}", "door.d.ts": "export declare class Door { open(): void }" },
        IMPORT,
      ],
      "jsconfig paths": [
        {
          "ui/door.js": DOOR,
          "jsconfig.json": '{ // Comments are fine.\n"compilerOptions": { "paths": { "~/*": ["./ui/*"] } } }',
        },
        'import { Door } from "~/door";',
      ],
      "a broken tsconfig": [{ "door.js": DOOR, "tsconfig.json": "{ broken" }, IMPORT],
      "package imports": [
        { "door.js": DOOR, "package.json": '{ "name": "demo", "imports": { "#door": "./door.js" } }' },
        'import { Door } from "#door";',
      ],
      "export =": [
        kit(
          { types: "a.d.ts" },
          { "node_modules/kit/a.d.ts": "declare class D { open(): void }\nexport = D;" },
        ),
        'import Door from "kit";',
      ],
      "@types": [
        kit(
          {},
          {
            "node_modules/kit/index.js": "",
            "node_modules/@types/kit/index.d.ts": "export class Door { open(): void }",
          },
        ),
        'import { Door } from "kit";',
      ],
      "a workspace": [
        {
          "packages/kit/package.json": '{ "name": "kit", "exports": "./door.js" }',
          "packages/kit/door.js": DOOR,
          "node_modules/kit": { linkTo: "../packages/kit" },
        },
        'import { Door } from "kit";',
      ],
      "a neighbour in UTF-16": [{ "door.js": Buffer.from(`\ufeff${DOOR}`, "utf16le") }, IMPORT],
      "a neighbour with a BOM, emoji and JSX": [
        { "door.js": "\ufeffconst a = <b>😀</b>;\n/** @property {1} open */\nexport class Door {}" },
        IMPORT,
      ],
    }),
  )("%s", (_, [files, code]) => expectDoor(files, code));

  test("the declared types of members", () => {
    const files = {
      "door.ts": DOOR,
      "house.js":
        'import { Door } from "./door.js";\nexport class House { constructor() {\n/** @type {Door} */\nthis.door = null; } }',
    };
    expect(deadLinksIn({ files, code: "/** {@link House#door#open} {@link House#door#shut} */" })).toEqual([
      "shut",
    ]);
  });
});

describe("the project is searched for", () => {
  test.each(
    Object.entries({
      "a class that is not exported": { "a.js": "class Door { open() {} }" },
      "the second of two candidates": { "a.js": "export class Door {}", "b.js": DOOR },
      "a later declarator": { "a.js": "export const a = 1,\n  Door = { open: 1 };" },
      "a renamed export": { "a.js": "const d = { open: 1 };\nexport { d as Door };" },
      "a nameless default, by its file": { "Door.js": "export default class { open() {} }" },
      "a typedef": { "a.js": "/**\n * @typedef {{\n * open: 1 }}\n * Door\n */" },
      "a global": { "a.d.ts": "export {};\ndeclare global {\n  const Door: { open: 1 };\n}" },
      "a member added by another file": {
        "a.js": "export class Door {}",
        "b.js": 'import { Door } from "./a.js";\nDoor.prototype.open = 1;',
      },
      "a module augmentation": {
        "a.ts": "export class Door {}",
        "b.ts": 'export {};\ndeclare module "./a.js" { interface Door { open(): void } }',
      },
      "a name that a plug-in loop may add": {
        "a.js": "export class Door {}",
        "b.js": 'import { Door } from "./a.js";\nDoor.prototype[name] = 1;\nexport const open = 1;',
      },
      "a source folder called build": { "src/build/a.js": DOOR },
    }),
  )("%s", (_, files) => expectDoor(files, ""));

  test.each(
    Object.entries({
      "build output": { "dist/a.js": DOOR },
      "an outDir": { "tsconfig.json": '{ "compilerOptions": { "outDir": "lib" } }', "lib/a.js": DOOR },
      "a file with a source map": { "a.js": `${DOOR}//# sourceMappingURL=a.js.map\n` },
      "ignored files": { "a/.gitignore": "gen*/", "a/generated/a.js": DOOR },
      dependencies: { "node_modules/kit/index.js": DOOR },
      "comments and strings": { "a.js": '// class Door {}\nconst a = "export class Door {}";' },
    }),
  )("but not in %s", (_, files) => {
    expect(deadLinksIn({ files, code: "/** {@link Door} */" })).toEqual(["Door"]);
  });

  test("other roots, on request", () => {
    const project = {
      files: { "a/package.json": '{ "name": "a" }', "b/door.js": DOOR },
      file: "a/main.js",
      code: "/** {@link Door} */",
    };
    expect(deadLinksIn(project)).toEqual(["Door"]);
    expect(deadLinksIn({ ...project, options: { roots: ["b"] } })).toEqual([]);
  });

  test("a namesake of a global, which may be either", () => {
    const code = "/** {@link Node#update} {@link Node#appendChild} {@link Node#gone} */";
    expect(deadLinksIn({ files: { "a.js": "export class Node { update() {} }" }, code })).toEqual(["gone"]);
  });

  test("the export that a module is named after", () => {
    expectDoor({ "door.js": DOOR }, 'import * as Door from "./door.js";');
  });

  test("no namesake, from a file that is left out along with the real one", () => {
    const files = { "dist/a.js": DOOR, "stub.js": "export class Door {}" };
    expect(deadLinksIn({ files, file: "dist/main.js", code: "/** {@link Door#open} */" })).toEqual([]);
  });

  test("nothing, from a file that is itself left out", () => {
    expect(
      deadLinksIn({ files: { "dist/a.js": DOOR }, file: "dist/main.js", code: "/** {@link Door} */" }),
    ).toEqual([]);
  });
});

describe("nothing is reported on", () => {
  test.each(
    Object.entries({
      "an unseen base": [{}, "class Door extends mix() {}"],
      "a built-in base with an index signature": [{}, "class Door extends Storage {}"],
      "a value of a built-in type": [{}, "const Door = new EventTarget();"],
      "an index signature": [{}, "interface Door { [key: string]: 1 }", "main.ts"],
      "a mapped type": [{}, "type Door = { [K in Keys]: 1 };", "main.ts"],
      "computed members": [{}, "class Door {}\nfor (const key of keys) Door.prototype[key] = 1;"],
      "copied options": [{}, "class Door { constructor(options) { Object.assign(this, options); } }"],
      "a prototype given to a helper": [{}, "class Door {}\nmixin(other, Door.prototype);"],
      "a name given to a helper": [{}, 'class Door { constructor() { define(this, "shut", 1); } }'],
      "a member that the class uses": [{}, "class Door { a() { this.shut(); } }"],
      "a namespace that the project only adds to": [
        { "a.js": "/** @memberof Door */\nexport class Frame {}" },
        "",
      ],
      "a missing file": [{}, IMPORT],
      "a file that does not parse": [{ "door.js": "export class Door { open( {" }, ""],
      "exports that a helper fills": [
        { "door.js": 'exports.a = 1;\n__exportStar(require("./a"), exports);' },
        'const Door = require("./door.js");',
      ],
      "a component": [{ "Door.vue": "<template></template>" }, ""],
    }),
  )("%s", (_, [files, code, file]) => expectOpen(files, code, file));
});
