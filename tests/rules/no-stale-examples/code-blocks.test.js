// A block that a Markdown processor hands over is checked as an example of its page.
import path from "node:path";

import markdown from "@eslint/markdown";
import { Linter } from "eslint";
import { expect, test } from "vitest";

import plugin from "../../../src/index.ts";
import { applyFix, rangeOf } from "../../support/linter.js";
import { withProject } from "../../support/temporary-project.js";

const FILES = {
  "package.json": '{ "name": "mill", "exports": "./a.js" }',
  "a.js": "export class Mill { grind() {} }",
};
const IMPORT = '```js\nimport { Mill } from "mill";\n```\n\n';
const CALL = "```js\nnew Mill().grint();\n```\n\n";

function lint(page, { file = "README.md", saved = page } = {}) {
  const config = [{ files: ["**/*.md"], processor: markdown.processors.markdown }, plugin.configs.examples];
  return withProject({ ...FILES, [file]: saved }, (cwd) =>
    new Linter({ cwd }).verify(page, config, path.join(cwd, file)),
  );
}

test.each([
  ["that goes on from an earlier one", IMPORT + CALL],
  ["in a list", `${IMPORT}- Then:\n\n${CALL.replace(/^(?=.)/gm, "  ")}`],
  ["in a quotation, with CRLF", (IMPORT + CALL.replace(/^(?=.)/gm, "> ")).replaceAll("\n", "\r\n")],
  ["under a comment for ESLint", `${IMPORT}<!-- global Mill -->\n\n${CALL}`],
  ["that also stands in the history", `${IMPORT}## Changelog\n\n${CALL}## Use\n\n${CALL}`],
])("a block %s", (_, page) => {
  const reports = lint(page);
  expect(reports.map((report) => rangeOf(page, report))).toEqual([
    [page.lastIndexOf("grint"), page.lastIndexOf("grint") + 5],
  ]);
  expect(applyFix(page, reports[0].suggestions[0].fix)).toBe(page.replace(/grint(?![^]*grint)/, "grind"));
});

test("a block that is not saved yet is checked alone", () => {
  expect(lint('```js\nimport { Mil } from "mill";\n```\n', { saved: IMPORT })).toMatchObject([
    { line: 2, column: 10 },
  ]);
});

test("the blocks of a changelog are skipped", () => {
  expect(lint(IMPORT + CALL, { file: "CHANGELOG.md" })).toEqual([]);
});
