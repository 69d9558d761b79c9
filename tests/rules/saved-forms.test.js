import fs from "node:fs";

import { afterAll, describe, expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { createLinter, rangeOf, rulesWithoutGit } from "../support/linter.js";
import { createProject, removeProject } from "../support/temporary-project.js";

const CLEAN = fs.readFileSync(new URL("fixtures/every-rule.js.txt", import.meta.url), "utf8");
const cwd = createProject({});
const { lint, fix } = createLinter(plugin, { cwd });
afterAll(() => removeProject(cwd));

function reportsOf(code, file) {
  const text = code.replace(/^\ufeff/, "");
  return lint(code, file).map((report) => ({
    id: report.messageId,
    line: report.line,
    text: text.slice(...rangeOf(text, report)),
  }));
}

test("the sample has a fault for every rule, and no two rules report one text", () => {
  const reports = lint(CLEAN);
  expect(new Set(reports.map(({ ruleId }) => ruleId)).size).toBe(rulesWithoutGit(plugin).length);
  expect(new Set(reports.map(({ line }) => line)).size).toBe(reports.length);
});

const FORMS = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  tabs: (text) => text.replace(/(?<=\}|@\w+|^ \*) /gm, "\t"),
  "non-ASCII names": (text) =>
    text.replaceAll("size", "größe").replaceAll("Door", "Tür門").replaceAll("Dooor", "Türr門"),
  emoji: (text) => text.replaceAll("Text", "😀 Text 👩‍👩‍👧"),
};

describe.each(["main.js", "main.ts"])("in %s", (file) => {
  test.each(Object.entries(FORMS))("%s give the same reports and fixes", (_, save) => {
    const [clean, saved] = [CLEAN, save(CLEAN)].map((code) => reportsOf(code, file));
    const blanks = (text) => text.replaceAll("\t", " ");
    expect(saved.map(({ id, line, text }) => [id, line, blanks(text)])).toEqual(
      clean.map(({ id, line, text }) => [id, line, blanks(save(text))]),
    );
    expect(blanks(fix(save(CLEAN), file))).toBe(blanks(save(fix(CLEAN, file))));
  });
});

test("a BOM changes nothing and stays", () => {
  expect(reportsOf(`\ufeff${CLEAN}`)).toEqual(reportsOf(CLEAN));
  expect(fix(`\ufeff${CLEAN}`)).toBe(`\ufeff${fix(CLEAN)}`);
});
