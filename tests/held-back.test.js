// Sound comments that were once reported on projects which the rules had not been written for.
import { expect, test } from "vitest";

import plugin from "../src/index.ts";
import { doc } from "./support/blocks.js";
import { createLinter } from "./support/linter.js";
import { withProject } from "./support/temporary-project.js";

const FILES = {
  "package.json": '{ "name": "demo", "exports": "./index.js" }',
  "index.js": 'var Factory = require("./factory.js");\nmodule.exports = new Factory();',
  "factory.js":
    "class App { lower() {} }\nfunction Factory() { return new App(); }\nmodule.exports = Factory;",
  "acme.js": "function Acme() {}",
  "later.js": "(function ($) {\n  $.Later = class {};\n}(Acme));",
};
const reportsIn = (code, dialect) =>
  withProject(FILES, (cwd) =>
    createLinter(plugin, { cwd, settings: { "jsdoc-integrity": { dialect } } })
      .lint(code, "map.js")
      .map(({ messageId, message }) => messageId ?? message),
  );
const example = (...lines) => `${doc("@example", ...lines)}export const a = 1;`;

test.each([
  [
    "a block that names its class",
    `${doc("@class Line", "@param {number} x")}${doc("@property x", "@type Number")}G.Line = function (x) {};`,
    "superseded",
  ],
  [
    "the parameters of a callback, indented",
    `${doc("@param {Function} done", "       @param {Error} error")}function load(done) { work(); }`,
    "noSuchParameter",
  ],
  [
    "names with slashes",
    `${doc("@property {1} a/b One", "@property {1} a/c Two")}function Common() {}`,
    "repeated",
  ],
])("%s costs only the compiler", (_, code, messageId) => {
  expect(reportsIn(code, "auto")).toEqual([]);
  expect(reportsIn(code, "typescript")).toContain(messageId);
});

test.each([
  ["a comment that is hidden on purpose", "/*?\n * @type {boolean}\n */\nlet group;"],
  ["a member that a wrapper sets on its argument", "/** @type {Acme.Later} */\nlet later;"],
  [
    "a pattern's tag after a typedef",
    `${doc("@typedef {Date} Part", "@param {Part} part", "@param {object} options")}\nfunction f(part, { size }) { work(); }`,
  ],
  ["a member of what a factory returns", example('var app = require("demo");', "app.lower();")],
  ["a placeholder or a slash in a specifier", example('import "demo/[module]";', 'import "demo/";')],
  [
    "a module under the name of its export",
    `${doc("@example", "map.create();")}export function create() {}\nexport function map() {}`,
  ],
])("%s is not reported", (_, code) => {
  expect(reportsIn(code, "auto")).toEqual([]);
});

test("a slip in what a wrapper sets is still reported", () => {
  expect(reportsIn("/** @type {Acme.Latter} */\nlet later;", "auto")).toEqual(["unknownMember"]);
});
