// What excuses a mention in a page that has changed too, and how a page is read.
import { expect, test } from "vitest";

import { change, fence, unmarked } from "./change.js";

const api = (...names) => ({
  "src/kiln.js": `export const MAX_${names[2]} = 1;\nexport function ${names[0]}(a) {}\nexport function ${names[1]}(b) {}\n`,
});
const [OLD, NEW] = [api("heatUp", "coolDown", "SIZE"), api("warmUp", "chillDown", "BULK")];
const OTHER = "# Kiln\n\nIt bakes clay, and glass too.\n\n";

test.each([
  [
    "its neighbour was mended",
    "Call `heatUp()`, then `coolDown()`.",
    "Call `warmUp()`, then `«coolDown»()`.",
  ],
  ["its twin was mended", "`heatUp()`, wait, `heatUp()`.", "`warmUp()`, wait, `«heatUp»()`."],
  ["its sentence was reworded", "Call `heatUp()` first.", "Always start with `«heatUp»()`."],
  [
    "its paragraph was wrapped anew",
    "Call `heatUp()` before\nyou bake.",
    "Call\n`«heatUp»()` before you bake.",
  ],
  [
    "its paragraph has moved",
    `Call \`heatUp()\` first.\n\n${OTHER.repeat(3)}`,
    `${OTHER.repeat(3)}Call \`«heatUp»()\` first.`,
  ],
  ["its heading has moved", `## heatUp\n\n${OTHER.repeat(3)}`, `${OTHER.repeat(3)}## «heatUp»`],
  ["a formatter has changed its example", fence("kiln.heatUp('a')"), fence('kiln.«heatUp»("a");')],
  ["its example is new", OTHER, OTHER + fence("kiln.«heatUp»();") + fence('{ "«heatUp»": 1 }', "json")],
])("a mention stays stale if %s", (_, before, after) => {
  expect(change({ ...OLD, "a.md": before }, { ...NEW, "a.md": unmarked(after) }).marked("a.md")).toBe(after);
});

test("a mention stays stale if it has moved to another page", () => {
  const sentence = "Call `heatUp()` before you bake.\n";
  const project = change({ ...OLD, "a.md": OTHER + sentence }, { ...NEW, "a.md": OTHER, "b.md": sentence });
  expect(project.lint("b.md")).toHaveLength(1);
});

test.each([
  ["a new sentence", OTHER, `${OTHER}Do you look for \`heatUp\`?`],
  ["a note on a mended line", "Call `heatUp()` first.", "Call `warmUp()` first. Look here for `heatUp` too."],
])("%s may name what is gone", (_, before, after) => {
  expect(change({ ...OLD, "a.md": before }, { ...NEW, "a.md": after }).lint("a.md")).toEqual([]);
});

test.each([
  "It is `warmUp` (formerly `heatUp`), and was renamed from `coolDown`.",
  "The `heatUp` option has been removed. `coolDown()` is now `chillDown()`.",
  "It was renamed from the first draft. Call `«heatUp»()` before the pot is removed.",
  "Call _«heatUp»_, __«coolDown»__ and «MAX\\_SIZE».",
  "先调用«heatUp»方法。サーバーで«coolDown»を呼ぶ。",
  "Text[^1].\n\n[^1]: Call `«heatUp»()`.\n\n[link]: ./heatUp",
  "---\n---\n\n`«heatUp»`\n\n---\n",
  '+++\ntitle = "Migrating from v1"\n+++\n\n`heatUp`',
  "<h2>Changelog</h2>\n\n`heatUp`\n\n<h2 id='use'>Use</h2>\n\n`«heatUp»`",
  "## Migration {#migration}\n\n`heatUp`\n\n## Use {#heatUp}\n\n`«heatUp»`",
  "## Set the opacity to 0.5\n\n`«heatUp»`\n\n## From 1.0 to 2.0\n\n`heatUp`\n\n## Moving to v2\n\n`heatUp`",
  fence(
    'import { connect } from "other";\nconst db = await connect({ coolDown: 1 });\ndb.table().heatUp();\nkiln.«heatUp»();',
  ),
  `${fence('import * as other from "other";')}\n\`other.heatUp()\`\n\n${fence("<other.Box heatUp />", "jsx")}`,
  fence('import { kiln } from "@/set-up";\nconst heatUp = kiln.«heatUp»;'),
])("an unchanged page is read as %j", (page) => {
  expect(change({ ...OLD, "a.md": unmarked(page) }, NEW).marked("a.md")).toBe(page);
});

test("a source that was only written again keeps its reports", () => {
  const comment = { "src/bake.js": "/** After heatUp. */\nexport const a = 1;\n" };
  expect(change({ ...OLD, ...comment }, { ...NEW, ...comment }).lint("src/bake.js")).toHaveLength(1);
});
