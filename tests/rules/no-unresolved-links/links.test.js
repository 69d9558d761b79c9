import { expect, test } from "vitest";

import { doc } from "../../support/blocks.js";
import { run } from "../../support/project-run.js";
import { JSDOC_DIALECT, testRule, TYPESCRIPT_FILE } from "../../support/rule-tester.js";

const DOOR =
  "export class Door {\n  static make() {}\n  #lock;\n  constructor() { this.width = 1; }\n  open() {}\n}\n";
const linking = (text, code = DOOR) => `${code}/** ${text} */\nexport const x = 1;\n`;
const FILE_SCOPE = { options: [{ scope: "file" }] };

testRule("no-unresolved-links", {
  files: {
    "ui/window.js": "/** @module ui/window */\nexport class Casement { tilt() {} }\nclass Hidden {}\n",
    "ui/Sill.ts": "export default class Sill {}\n",
  },
  valid: {
    "every spelling": linking(
      '{@link Door#open} {@linkcode Door.open|label} {@linkplain Door.prototype.open label} [label]{@link Door#open()} {@link Door."open"} {@link Door#lock} {@link Door.#lock} {@link Door<T>#width}',
    ),
    "TSDoc and TypeDoc": linking(
      "{@link Door.(open:instance)} {@link (Door:class).(make:2)} {@link Door:class} {@link @acme/net#Pool} {@link net#Pool} {@link acme!Pool} {@link !Promise} {@link demo#Casement.tilt}",
    ),
    namepaths: linking(
      "{@link module:ui/window} {@link module:ui/window~Hidden} {@link module:ui/window.Casement#tilt} {@link module:lodash/fp.map} {@link external:Thing#a}",
    ),
    "@inheritDoc on a constructor function with a base": `${DOOR}/**\n * @class\n * @extends Door\n * @inheritdoc\n */\nfunction Gate() {}`,
    "@inheritDoc with a source": linking(
      "{@inheritDoc Door.open}\n@inheritdoc Door#open",
      `${DOOR}class A extends Door {\n/** @inheritDoc */\nopen() {} }\nclass B extends Gone {\n/** {@inheritDoc} */\nb() {} }\n`,
    ),
    "text that is only like a link": `${doc("`@{link Door}` {link: 1} {link text} {@label A} {@line 2} a@link Door", "@link https://example.com", "@link to the page", "@example", "const { link as Door } = a;")}let a;`,
    "a mixin whose members are out of sight": linking(
      "{@link Opens.open}",
      "/** @mixin Opens */\n\nexport default (Base) => class extends Base { open() {} };\n",
    ),
    "wrapped over lines": `${DOOR}${doc("{@link", "Door#open the", "label}")}let a;`,
    "URLs, files and anchors": linking(
      "{@link https://example.com/a#b} {@link ./a.md} {@link README.md#usage} {@link Door.js} {@link #usage} {@link mailto:a@example.com} {@link some-page}",
    ),
    "prose after @see": `${DOOR}${doc("@see the guide", "@see Wikipedia", "@see GitHub", "@see Node.js", "@see ASP.NET", "@see RFC 2616", "@see [notes](./notes.md)", "@see Door.sort https://example.com", "@see e.g. this")}let a;`,
    code: `${doc("`{@link Gone}` ``{@link Gone}`` \\{@link Gone}", "```", "{@link Gone", "```")}let a;`,
    globals: linking(
      "{@link Promise.withResolvers} {@link HTMLElement} {@link Partial} {@link RequestInit} {@link process.env} {@link fs.readFile} {@link null}",
    ),
    "members that everything has": linking(
      "{@link Door#toString} {@link Door.name} {@link Door#constructor} {@link Door.prototype}",
    ),
    "configured globals": {
      code: linking("{@link jQuery.fn}"),
      languageOptions: { globals: { jQuery: "readonly" } },
    },
    "external names": {
      code: linking("{@link React.memo} {@link GPUThing}"),
      options: [{ externalNames: ["React", "GPU*"] }],
    },
    "siblings, parameters and locals": `${DOOR}class Gate extends Door {\n/** {@link open} {@link #shut} {@link this.width} {@link by} */\nshut(by) { const gap = 1;\n/** {@link gap} */\nlet a; } }`,
    "a member of a built-in base": "class Failure extends Error {\n/** {@link message} */\nretry() {} }",
    "a typedef above the class that it configures": `${doc("@typedef {object} Options", "@property {1} a See {@link #open} and {@link b}.", "@property {1} b")}${doc("A door.")}${DOOR}`,
    "in scope": {
      ...FILE_SCOPE,
      code: `/** @import { Casement } from "./ui/window.js" */\n${linking("{@link Casement#tilt} {@link Map}")}`,
    },
    "no imports for JSDoc": { ...FILE_SCOPE, ...JSDOC_DIALECT, code: linking("{@link Casement}") },
  },
  invalid: {
    "a dead @inheritDoc": { code: linking("{@inheritDoc Door.«slam»}"), errors: ["unknownMember"] },
    "nothing to inherit": {
      code: `${DOOR}class A extends Door {\n/** «@inheritdoc» */\nslam() {} }\n/** «{@inheritDoc}» */\nfunction f() {}`,
      errors: ["nothingToInherit", "nothingToInherit"],
    },
    ...Object.fromEntries(
      [
        "@{link Door#open}",
        "{link Door#open}",
        "{ @link Door#open }",
        "{@Link Door#open}",
        "{@lnik Door#open}",
        "@link Door#open",
        "@link {Door#open}",
      ].map((text) => [
        text,
        {
          code: linking(`Calls «${text}» first.`),
          errors: ["notALink"],
          output: linking("Calls {@link Door#open} first."),
        },
      ]),
    ),
    "@link as a tag": {
      code: linking("«@link Door#open»"),
      errors: [["notALink", ["useName", linking("{@link Door#open}")]]],
    },
    "a misspelt member": {
      code: linking("{@link Door#«opne»}"),
      errors: [["unknownMember", ["useName", { opne: "open" }]]],
    },
    "a middle segment": {
      code: linking("{@link ui.«gate».open}", "const ui = { door: { open() {} } };\n"),
      errors: ["unknownMember"],
    },
    "a name like one in another file": {
      code: linking("{@link «Casment»#tilt}"),
      errors: [["unknownName", ["useName", { Casment: "Casement" }]]],
    },
    "the wrong case": {
      code: linking("{@link «door»#open} {@link Door#«Open»}"),
      errors: ["unknownName", "unknownMember"],
      output: linking("{@link Door#open} {@link Door#open}"),
    },
    "two names that differ in case": {
      code: linking("{@link o.«URL»}", "const o = { url: 1, Url: 2 };\n"),
      errors: [["unknownMember", ["useName", { URL: "Url" }], ["useName", { URL: "url" }]]],
    },
    "a quoted member": {
      ...TYPESCRIPT_FILE,
      code: linking('{@link Key.«"Page up"»}', 'enum Key { "page up" }\n'),
      errors: ["unknownMember"],
      output: { "Page up": "page up" },
    },
    "a static member": {
      code: linking("{@link Door«#make»} {@link Door«.prototype.make»}"),
      errors: ["staticMember", "staticMember"],
      output: linking("{@link Door.make} {@link Door.make}"),
    },
    "@see": {
      code: `${DOOR}${doc("@see Door#«shut» for more", "@see {«Gone»}", "@see «Gone»#close", "@see «makeGone»", "@see «Dooor»")}let a;`,
      errors: [
        "unknownMember",
        "unknownName",
        "unknownName",
        "unknownName",
        ["unknownName", ["useName", { Dooor: "Door" }]],
      ],
    },
    "a member outside its class": {
      code: linking("{@link «width»}"),
      errors: [["unknownName", ["useName", { "{@link width}": "{@link Door#width}" }]]],
    },
    "this and #": {
      code: "class A {\n/** {@link this.«gone»} {@link #«gone»} */\nb() {} }",
      errors: ["unknownMember", "unknownMember"],
    },
    "a wrapped link": { code: `${DOOR}${doc("{@link", "Door#«shut»}")}let a;`, errors: ["unknownMember"] },
    "other syntaxes": {
      code: linking(
        '{@link Door.(«shut»:instance)} {@link demo!«Gone»} {@link module:ui/window~«Gone»} {@link module:«ui/gone»} {@link import("./ui/window.js").«Gone»}',
      ),
      errors: ["unknownMember", "unknownName", "unknownMember", "unknownModule", "unknownMember"],
    },
    "an unclosed link": {
      code: linking("«{@link Door#open» and {@link Door}"),
      errors: [["unclosed", ["close", { "#open": "#open}" }]]],
    },
    "empty links": { code: linking("«{@link}» «{@linkcode | label}»"), errors: ["empty", "empty"] },
    "not in scope": {
      ...FILE_SCOPE,
      code: "/** {@link «Casement»#tilt} {@link «Hidden»} */\nexport const x = 1;",
      errors: [
        ["notInScope", ["addImport", { "/**": '/** @import { Casement } from "./ui/window.js" */\n\n/**' }]],
        "notInScope",
      ],
    },
    "not in scope in TypeScript": {
      ...FILE_SCOPE,
      ...TYPESCRIPT_FILE,
      code: 'import "a"; // Why.\n/** {@link «Sill»} */\nexport const x = 1;',
      errors: [["notInScope", ["addImport", { "Why.": 'Why.\nimport type Sill from "./ui/Sill.js";' }]]],
    },
  },
});

test("a bare @see may name another file, and a link may not", () => {
  const files = { "windowSize.js": "module.exports = class Action {};" };
  const underlinedIn = (text, file) => run(linking(text), { files, file }).underlined;
  expect(underlinedIn("@see windowSize")).toEqual([]);
  expect(underlinedIn("@see windowShape")).toEqual(["windowShape"]);
  expect(underlinedIn("@see mainWindow", "mainWindow.js")).toEqual(["mainWindow"]);
  expect(underlinedIn("{@link windowSize}")).toEqual(["windowSize"]);
});
