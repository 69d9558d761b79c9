import fs from "node:fs";
import { fileURLToPath } from "node:url";

import { afterAll, describe, expect, test } from "vitest";

import plugin from "../src/index.ts";
import { createLinter, rulesWithoutGit } from "./support/linter.js";
import { createProject, removeProject } from "./support/temporary-project.js";

const read = (file) => fs.readFileSync(new URL(`../${file}`, import.meta.url), "utf8");
const cwd = createProject({});
const { lint } = createLinter(plugin, { cwd });
afterAll(() => removeProject(cwd));

/** For each example under a heading, the rules that report it. */
function reportingRulesUnder(heading, page) {
  const section = page.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  const examples = [...section.matchAll(/^```(js|ts)\n([^]*?)^```/gm)];
  expect(examples).not.toEqual([]);
  return examples.map(([, language, code]) => [
    ...new Set(lint(code, `example.${language}`).map(({ ruleId, message }) => ruleId ?? message)),
  ]);
}

describe.each(rulesWithoutGit(plugin))("the page of %s", (rule) => {
  const page = read(`docs/rules/${rule}.md`);

  test("has incorrect examples that this rule alone reports", () => {
    for (const rules of reportingRulesUnder("Incorrect", page)) {
      expect(rules).toEqual([`jsdoc-integrity/${rule}`]);
    }
  });

  test("lists its kinds of check", () => {
    const kinds = Object.keys(plugin.rules[rule].meta.docs.kinds);
    expect(kinds.filter((kind) => !page.includes(`\`${kind}\``))).toEqual([]);
  });

  test("has correct examples that no rule reports", () => {
    expect(reportingRulesUnder("Correct", page).flat()).toEqual([]);
  });
});

test.each(["knock.ts", "house.js"])("the README shows %s and its real reports", (name) => {
  const readme = read("README.md");
  const code = read(`docs/example/src/${name}`);
  const file = fileURLToPath(new URL(`../docs/example/src/${name}`, import.meta.url));
  const rows = createLinter(plugin)
    .lint(code, file)
    .map(({ line, column, message }) => `${line}:${column}  error  ${message.replace(/\.$/, "")}\n`);
  expect(readme).toContain(`\n${code}\`\`\`\n\n\`\`\`text\n${rows.join("")}\`\`\``);
});
