import { afterAll, expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { createLinter, rangeOf } from "../support/linter.js";
import { createProject, removeProject } from "../support/temporary-project.js";

const cwd = createProject({
  "package.json": '{ "name": "demo", "type": "module", "exports": "./index.js" }',
  "index.js": "export class Door { open() {} }",
});
afterAll(() => removeProject(cwd));
const { lint } = createLinter(plugin, { cwd });

const fence = (code, info = "js") => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const STALE = 'import { Gone } from "demo";';
const underlined = (text, file = "README.md") =>
  lint(text, file).map((report) => text.slice(...rangeOf(text, report)));

test.each([
  ["a fence", fence(STALE), ["Gone"]],
  ["CRLF", `# Title\n\n${fence(STALE)}`.replaceAll("\n", "\r\n"), ["Gone"]],
  ["a fence in a list", `- Do:\n\n${fence(STALE).replace(/^/gm, "  ")}`, ["Gone"]],
  ["a fence in a quotation", fence(STALE).replace(/^(?=.)/gm, "> "), ["Gone"]],
  [
    "a fence that goes on from an earlier one",
    `${fence('import { Door } from "demo";\nconst door = new Door();')}\nThen:\n\n${fence("door.slam();")}`,
    ["slam"],
  ],
  [
    "the new half of a migration",
    `# Migrating\n\nBefore:\n\n${fence('import { Old } from "demo";')}\nAfter:\n\n${fence(STALE)}`,
    ["Gone"],
  ],
  [
    "a call of what another fence imports in vain",
    `${fence("new Gone();")}\n${fence(STALE)}`,
    ["Gone", "Gone"],
  ],
  ["a warning in a migration", `# Migrating\n\n**Do not** use this.\n\n${fence(STALE)}`, []],
  ["a changelog section", `# Changelog\n\n## 1.0\n\n${fence(STALE)}`, []],
  ["a diff", fence(`- ${STALE}`, "diff"), []],
  ["another language", fence(STALE, "python"), []],
  ["a fence that asks to be skipped", `<!-- eslint-skip -->\n\n${fence(STALE)}`, []],
  ["the reader's own file", fence('import { mine } from "./index.js";'), []],
])("%s", (_, text, expected) => {
  expect(underlined(text)).toEqual(expected);
});

test("a changelog is meant to be stale", () => {
  expect(underlined(fence(STALE), "CHANGELOG.md")).toEqual([]);
});
