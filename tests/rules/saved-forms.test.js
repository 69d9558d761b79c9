import fs from "node:fs";

import { afterAll, expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { createLinter, rangeOf } from "../support/linter.js";
import { createProject, removeProject } from "../support/temporary-project.js";

const CLEAN = fs.readFileSync(new URL("fixtures/every-rule.js.txt", import.meta.url), "utf8");
const cwd = createProject({});
const { lint, fix } = createLinter(plugin, { cwd });
afterAll(() => removeProject(cwd));

function reportsOf(code) {
  const text = code.replace(/^\ufeff/, "");
  return lint(code).map((report) => ({
    id: report.messageId,
    line: report.line,
    text: text.slice(...rangeOf(text, report)),
  }));
}

test("the sample has a fault for every rule, and no two rules report one text", () => {
  const reports = lint(CLEAN);
  expect(new Set(reports.map(({ ruleId }) => ruleId)).size).toBe(Object.keys(plugin.rules).length);
  expect(new Set(reports.map(({ line }) => line)).size).toBe(reports.length);
});

test.each(
  Object.entries({
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    tabs: (text) => text.replace(/(?<=\}|@\w+|^ \*) /gm, "\t"),
    "non-ASCII names": (text) => text.replaceAll("size", "größe").replaceAll("Door", "Tür門"),
    emoji: (text) => text.replaceAll("Text", "😀 Text 👩‍👩‍👧"),
  }),
)("%s give the same reports and fixes", (_, save) => {
  expect(reportsOf(save(CLEAN)).map(({ id, line }) => [id, line])).toEqual(
    reportsOf(CLEAN).map(({ id, line }) => [id, line]),
  );
  const blanks = (text) => text.replaceAll("\t", " ");
  expect(reportsOf(save(CLEAN)).map(({ text }) => blanks(text))).toEqual(
    reportsOf(CLEAN).map(({ text }) => blanks(save(text))),
  );
  expect(blanks(fix(save(CLEAN)))).toBe(blanks(save(fix(CLEAN))));
});

test("a BOM changes nothing and stays", () => {
  expect(reportsOf(`\ufeff${CLEAN}`)).toEqual(reportsOf(CLEAN));
  expect(fix(`\ufeff${CLEAN}`)).toBe(`\ufeff${fix(CLEAN)}`);
});
