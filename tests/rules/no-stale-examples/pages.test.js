import { afterAll, expect, onTestFinished, test } from "vitest";

import plugin from "../../../src/index.ts";
import { readBlocks } from "../../../src/mentions/pages/markdown.ts";
import { createLinter, rangeOf } from "../../support/linter.js";
import { createProject, removeProject } from "../../support/temporary-project.js";

const cwd = createProject({
  "package.json": '{ "name": "demo", "type": "module", "exports": "./index.js" }',
  "index.js": "export class Door { open() {} }",
  "other.js": "export class Door extends Unknown {}",
  "docs/package.json": '{ "name": "site", "private": true }',
  "news/package.json": '{ "name": "news", "exports": "./index.js" }',
  "news/index.js": "export const a = 1;",
  "versioned_docs/old/package.json": '{ "name": "demo", "exports": "./index.js" }',
  "versioned_docs/old/index.js": "export const a = 1;",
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
  ["blanks after the closing fence", `${fence(STALE).trimEnd()}  \n\nText.`, ["Gone"]],
  ["a fence that its quotation ends", `> \`\`\`js\n> ${STALE}\n\nText.`, ["Gone"]],
  ["a fence that another one shows", `\`\`\`\`md\n${fence(STALE)}\`\`\`\`\n`, []],
  [
    "a fence that is commented out",
    `<!--\n\n${fence(STALE)}\n-->\n${fence('import { Lost } from "demo";')}`,
    ["Lost"],
  ],
  [
    "a variable under another heading",
    `${fence('import { Door } from "demo";\nconst res = new Door(), door = new Door();')}## Next\n${fence("res.status(); door.slam();")}`,
    ["slam"],
  ],
  [
    "a name that a later fence imports",
    `${fence("new Door().slam();")}${fence('import { Door } from "demo";')}`,
    ["slam"],
  ],
  ["the main one of several namesakes", fence("new Door().slam();"), ["slam"]],
  ["a sentence that only starts like a label", `Before you start:\n\n${fence(STALE)}`, ["Gone"]],
  ["a title of a README", `# Changelog tools\n\n${fence(STALE)}`, ["Gone"]],
  [
    "a notice under the title of a README",
    `# Demo\n\n> Timers were removed in v3.\n\n${fence('import { Old } from "demo";')}## Use\n\n${fence(STALE)}`,
    ["Gone"],
  ],
  ["a label in the title of a fence", fence(STALE, 'js title="Before"'), []],
  ["the mark of a formatter", `<!-- prettier-ignore -->\n${fence(STALE)}`, ["Gone"]],
  ["the mark of another checker", `{/* docs-check: ignore */}\n${fence(STALE)}`, []],
  ["the marks of a diff", fence("use({\n  a: 1 // [!code --]\n  a: 2 // [!code ++]\n})"), []],
  [
    "the new half of a pair",
    `Before:\n\n${fence('import { Old } from "demo";')}\nAfter:\n\n${fence(STALE)}`,
    ["Gone"],
  ],
  [
    "a call of what another fence imports in vain",
    `${fence("new Gone();")}\n${fence(STALE)}`,
    ["Gone", "Gone"],
  ],
  ["a diff", fence(`- ${STALE}`, "diff"), []],
  ["another language", fence(STALE, "python"), []],
  ["a fence that asks to be skipped", `<!-- eslint-skip -->\n\n${fence(STALE)}`, []],
  ["the reader's own file", fence('import { mine } from "./index.js";'), []],
])("%s", (_, text, expected) => {
  expect(underlined(text)).toEqual(expected);
});

test.each([
  ["CHANGELOG.md", 0],
  ["docs/migrating_to_5.md", 0],
  ["docs/v3/use.md", 0],
  ["decisions/0002-doors.md", 0],
  ["docs/blog/doors.mdx", 0],
  ["docs/migrations.md", 1],
  ["docs/design-system/history-api.md", 1],
])("%s has %i reports", (file, count) => {
  expect(underlined(fence(STALE), file)).toHaveLength(count);
});

test.each([
  ["# Changelog\n\n## Doors", 0],
  ["Migrating from 1.x\n---", 0],
  ["---\ntitle: Upgrade guide\n---\n\n# Doors", 0],
  ["## v2.0.0 (2020)", 0],
  ["# Timers\n\n:::warning\n\nThis page is for older versions.\n\n:::\n\n## Use", 0],
  ["## Breaking changes\n\n## Use", 1],
  ["## Running migrations", 1],
  ["## 1.2 Doors", 1],
  ["> Older versions of Node need a flag.", 1],
])("a fence under %j has %i reports", (top, count) => {
  expect(underlined(`${top}\n\n${fence(STALE)}`, "docs/use.md")).toHaveLength(count);
});

test("the README of a package is read, whatever its folder is called", () => {
  expect(underlined(fence('import { Gone } from "news";'), "news/README.md")).toEqual(["Gone"]);
});

test("an MDX page has imports of its own, and fences inside components", () => {
  const page = `import { Lost } from "../index.js";\n\n<Tabs>\n${fence(STALE).replace(/^/gm, "      ")}\n</Tabs>\n`;
  expect(underlined(page, "docs/use.mdx")).toEqual(["Lost", "Gone"]);
});

test.each([
  "> ".repeat(50_000),
  "```\n".repeat(20_000),
  ":::a\n".repeat(20_000),
  `${" ".repeat(50_000)}\n\`\`\`js`,
  fence(`import ${"a ".repeat(5000)}`),
])("an odd page is read to its end (%#)", (odd) => {
  const page = `${fence(STALE)}${odd}`;
  expect(readBlocks(page, 0, true).at(-1).end).toBeGreaterThanOrEqual(page.trimEnd().length);
});

test("a private site that no package is around documents itself", () => {
  const root = createProject({
    "docs/package.json": '{ "name": "site", "private": true }',
    "package.json": "{}",
    "neighbour/door.js": "export class Door { open() {} }",
  });
  onTestFinished(() => removeProject(root));
  expect(createLinter(plugin, { cwd: `${root}/docs` }).lint(fence("new Door().slam();"), "use.md")).toEqual(
    [],
  );
});

test("a copy of the manifest in a folder of history makes no current package of it", () => {
  expect(underlined(fence(STALE), "versioned_docs/old/guide.md")).toEqual([]);
  expect(underlined(fence(STALE), "versioned_docs/old/README.md")).toEqual(["Gone"]);
});
