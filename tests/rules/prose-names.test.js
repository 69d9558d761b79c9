// Claims outside links and types: replacements, names in prose, paths, thrown classes and overloads.
import { doc } from "../support/blocks.js";
import { testRule, TYPESCRIPT_FILE } from "../support/rule-tester.js";

const about = (...lines) => `${doc(...lines)}export function knock() {}\n`;
const ts = (code, ...errors) => ({ ...TYPESCRIPT_FILE, code, ...(errors.length > 0 && { errors }) });
const strict = (code, ...errors) => ({ ...ts(code, ...errors), options: [{ scope: "file" }] });
const DOOR = "export class Door { open() {} static create() {} }\nexport function ringBell() {}";

testRule("no-unresolved-links", {
  files: {
    "door.js": DOOR,
    "door.spec.js": 'import { Door } from "./door.js";\nvi.spyOn(Door.prototype, "open");',
    "stub.test.js": "export class Stub { open() {} }",
    "mix.js": "export function mix(target) { target.emit = () => {}; }",
    "filled.js": "/** @memberof Tools */\nexport function saw() {}",
    "docs/guide.md": "# Guide",
    ".gitignore": "made/",
  },
  valid: {
    "replacements that exist": about("@deprecated Use `Door.open()` instead, or prefer ringBell()."),
    "replacements from elsewhere": about(
      "@deprecated Use `structuredClone` instead. Use `lodash` instead. Use `useQuery` from react-query.",
    ),
    "a replacement in a module of Node": about("@deprecated Use `util.stripColours()` instead."),
    "members in prose, on either side": about("Calls `Door.open()` and `Door#create`."),
    "prose about the past": about("`Door.shut` was removed in 2.0. There is no `Door.slam`."),
    "file names, built-ins and unknown owners": about("Reads `Door.json`, `Promise.later` and `Gate.shut`."),
    "a helper in the file of the class": about("Mirrors `Door.ringBell`."),
    "the page of a neighbouring script": about("See [a](./door.md)."),
    "a class that only a test has": about("Calls `Stub.shut`."),
    "bare words": about("Calls `shut` and `slam()`."),
    "paths that exist": about("See [a](./docs/guide.md#top) and {@link ./door.js}."),
    "pages of a site": about("See [a](../guides/intro), [b](./demo.html) and [c](./api/Door.md)."),
    "a file that git ignores": about("See [a](./made/table.js)."),
    "the name of a DOMException": about("Throws an {@link AbortError}."),
    "what a helper adds": `import { mix } from "./mix.js";\n/** {@link Clock#emit} */\nclass Clock { tick() {} }\nmix(Clock.prototype);`,
    "what another file puts in a namespace": `/** @namespace Tools */\n${about("{@link Tools.saw}")}`,
    "an unexported target outside `strict`": `class Hinge {}\n${about("{@link Hinge}")}`,
    "an unexported target of internal code": strict(
      `class Hinge {}\n${about("{@link Hinge}", "@internal")}/** {@link Hinge} */\nconst a = 1;`,
    ),
    "an unexported target of a private member": strict(
      "class Hinge {}\nexport class A {\n/** {@link Hinge} */\nprivate a = 1 }",
    ),
    "a target that is exported under another name": strict(
      `class Hinge {}\nexport { Hinge as Joint };\n${about("{@link Hinge}")}`,
    ),
    "a parameter with an unexported namesake": strict(
      "const size = 1;\n/** {@link size} */\nexport function f(size: 1) {}",
    ),
  },
  invalid: {
    "a replacement that is no member": {
      code: about("@deprecated Use `Door.«unlock»()` instead."),
      errors: ["unknownReplacement"],
    },
    "a replacement that is no word of the project": {
      code: about("@deprecated In favour of", "`«ringBel»`."),
      errors: [["unknownReplacement", ["useName", { ringBel: "ringBell" }]]],
    },
    "a member in the prose of a block without tags": {
      code: about("Calls `Door.«shut»` twice."),
      errors: ["unknownInProse"],
    },
    "a member in a comparison": {
      code: about("Unlike `Door.«shut»`, it does not wait."),
      errors: ["unknownInProse"],
    },
    "a replacement on `this`": {
      code: "class A { open() {}\n/** @deprecated Use `this.«slam»()` instead. */\nold() {} }",
      errors: ["unknownReplacement"],
    },
    "a misspelt path": {
      code: about("See [the guide](«./docs/giude.md»)."),
      errors: [["unknownFile", ["useName", { giude: "guide" }]]],
    },
    "a path to a script": { code: about("{@link «./lib/gate.js» the gate}"), errors: ["unknownFile"] },
    "a name that no helper has": {
      code: `import { mix } from "./mix.js";\n/** {@link Clock#«rewind»} */\nclass Clock { tick() {} }\nmix(Clock.prototype);`,
      errors: ["unknownMember"],
    },
    "a name that a typed class lacks, whatever its constructor copies": ts(
      `function mixin(Base) { return class extends Base {}; }\nclass Base<T> { size = 1 }\n/** {@link Hatch#«rewind»} {@link Hatch#size} */\nclass Hatch extends mixin(Base<1>) { constructor(o, key) { Object.assign(this, o); this[key] = 1; } }`,
      "unknownMember",
    ),
    "a name beside a numeric index": ts(
      `interface Row { [index: number]: 1; size: 1 }\n${about("{@link Row.«width»}")}`,
      "unknownMember",
    ),
    "a name that a namespace is not filled with": {
      code: `/** @namespace Tools */\n${about("{@link Tools.«hammer»}")}`,
      errors: ["unknownMember"],
    },
    "an unexported target": strict(`class Hinge {}\n${about("{@link «Hinge»}")}`, "unpublished"),
    "an internal member": strict(
      "/** {@link «A.oil»} */\nexport class A {\n/** @internal */\noil() {} }",
      "unpublished",
    ),
  },
});

testRule("no-unresolved-types", {
  files: {
    "errors.ts": 'export class LostError extends Error {}\nexport const name = "NamedError";',
    "types.cjs": "/** @typedef {number} Size */\nmodule.exports = {};",
  },
  valid: {
    "thrown classes that exist": ts(about("@throws {LostError | RangeError | NamedError | AbortError}")),
    "types as prose": ts(about("@param {Whatever} a", "@returns {int}")),
    "what is set on the exports of a class": `class A {}\nexports = A;\nexports.Type = {};\n/** @type {A.Type} */\nlet a;`,
    "a DOMException in JavaScript": about("@throws {NotFoundError}"),
  },
  invalid: {
    "a thrown class that is gone": ts(about("@throws {«VanishedError»}"), "unknownThrown"),
    "a slip in TypeScript": ts(about("@returns {«Partail»<LostError>}"), [
      "misspeltType",
      ["useName", { Partail: "Partial" }],
    ]),
    "a type of a file that exports an empty object": {
      code: about('@returns {import("./types.cjs").«Colour»}'),
      errors: ["unknownMember"],
    },
  },
});

const overloads = (first, second) =>
  `${first}function f(a: 1): void;\n${second}function f(b: 2): void;\nfunction f(c) {}`;

testRule("no-ignored-tags", {
  valid: {
    "the only block serves all overloads": ts(overloads("/** @param b - it */\n", "")),
    "a block serves the undocumented overloads under it": ts(
      `/** One. */\nfunction f(): void;\n${overloads("/** @param b - it */\n", "")}`,
    ),
  },
  invalid: {
    "the name of another overload": ts(overloads("/** @param «b» - it */\n", "/** @param b - it */\n"), [
      "notInOverload",
      ["write", { "@param b": "@param a" }],
    ]),
  },
});

testRule("no-ignored-blocks", {
  valid: {
    "a deprecation that the block has too": ts(
      "/** @deprecated */\n// @deprecated since 2\nexport const a = 1;",
    ),
    "a remark about the tag": ts("// Not @deprecated yet.\nexport const a = 1;"),
    "commented-out code": ts("// @deprecated\n// const old = 1;\nexport const a = 1;"),
    "a deprecation above a call": ts("// @deprecated\nrun();"),
  },
  invalid: {
    "a deprecation in a line comment": ts("// «@deprecated» Use b.\nexport const a = 1;", [
      "plainDeprecation",
      ["convert", "/** @deprecated Use b. */\nexport const a = 1;"],
    ]),
    "a deprecation under the real block": {
      code: "/** One. */\n/* «@deprecated» */\nexport const a = 1;",
      errors: ["plainDeprecation"],
    },
  },
});
