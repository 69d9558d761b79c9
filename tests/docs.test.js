import fs from "node:fs";
import { fileURLToPath } from "node:url";

import { afterAll, describe, expect, test } from "vitest";

import plugin from "../src/index.ts";
import { createLinter } from "./support/linter.js";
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

describe.each(Object.keys(plugin.rules))("the page of %s", (rule) => {
  const page = read(`docs/rules/${rule}.md`);

  test("has incorrect examples that this rule alone reports", () => {
    for (const rules of reportingRulesUnder("Incorrect", page)) {
      expect(rules).toEqual([`jsdoc-integrity/${rule}`]);
    }
  });

  test("has correct examples that no rule reports", () => {
    expect(reportingRulesUnder("Correct", page).flat()).toEqual([]);
  });
});

test("the README shows the example and its real reports", () => {
  const readme = read("README.md");
  const code = read("docs/example/src/house.js");
  const file = fileURLToPath(new URL("../docs/example/src/house.js", import.meta.url));
  const reports = createLinter(plugin).lint(code, file);
  const rows = reports.map(
    ({ line, column, message }) => `${`${line}:${column}`.padEnd(4)}  error  ${message.replace(/\.$/, "")}\n`,
  );
  expect(readme).toContain(`\`\`\`js\n${code}\`\`\``);
  expect(readme).toContain(`\`\`\`text\n${rows.join("")}\`\`\``);
});
