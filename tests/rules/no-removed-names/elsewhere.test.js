// The report at the change, for docs that nothing lints.
import fs from "node:fs";
import path from "node:path";

import { expect, onTestFinished, test, vi } from "vitest";

import { doc } from "../../support/blocks.js";
import { writeFiles } from "../../support/temporary-project.js";
import { captureWarnings } from "../../support/warnings.js";
import { change, unmarked } from "./change.js";

const SENTENCE = "Call `heatUp()` first.\n";
const OLD = { "src/kiln.js": "export function heatUp() {}\n" };
const NEW = { "src/kiln.js": "export function warmUp() {}\n" };
const TOLD = "`heatUp` is now `warmUp`, but the docs still say it in a.md:1. Update that mention.";

test("one report for a name has the count and the first places", () => {
  const docs = {
    "a.md": SENTENCE.repeat(2),
    "docs/b.mdx": `# B\n\n${SENTENCE}`,
    "src/bake.js": doc("After heatUp."),
  };
  expect(change({ ...OLD, ...docs }, NEW).messages("src/kiln.js")).toEqual([
    "`heatUp` is now `warmUp`, but the docs still say it in 4 places: a.md:1, a.md:2, docs/b.mdx:3 and more. Update those mentions.",
  ]);
});

test.each([
  [
    "on the successor, and not on a use above it",
    "kiln.heatUp();\nexport function heatUp() {}\n",
    "kiln.warmUp();\nexport function «warmUp»() {}\n",
  ],
  [
    "on the line that has taken its place",
    "let a;\nexport function heatUp() {}\n  let b;\n",
    "let a;\n  «let b;»\n",
  ],
  ["on the last line, if it stood at the end", "let a;\nexport function heatUp() {}\n", "«let a;»\n"],
  ["at the start of a file that is empty now", "export function heatUp() {}\n", "«»"],
])("it stands %s", (_, before, after) => {
  const project = change({ "a.md": SENTENCE, "src/kiln.js": before }, { "src/kiln.js": unmarked(after) });
  expect(project.marked("src/kiln.js")).toBe(after);
});

test("the linted file's own comment has its own report, and no second one", () => {
  const comment = doc("Like heatUp.");
  const project = change(
    { "src/kiln.js": comment + OLD["src/kiln.js"] },
    { "src/kiln.js": comment + NEW["src/kiln.js"] },
  );
  expect(project.lint("src/kiln.js").map(({ messageId }) => messageId)).toEqual(["removed"]);
});

test.each([
  ["by name", 'export { heatUp } from "./kiln.js";\nexport const a = 1;\n'],
  ["with a star", 'export * from "./kiln.js";\nexport const a = 1;\n'],
])("a deleted file's name goes to the file that exported it %s", (_, barrel) => {
  const warnings = captureWarnings();
  const project = change(
    { ...OLD, "a.md": SENTENCE, "src/index.js": barrel },
    { "src/kiln.js": null, "src/index.js": "export const a = 1;\n" },
  );
  expect(project.messages("src/index.js")).toEqual([expect.stringMatching(/^`heatUp` is gone, .* a\.md:1/)]);
  expect(warnings()).toEqual([]);
});

test("a file that has moved reports its rename", () => {
  const rest = "export const a = 1;\nexport const b = 2;\n";
  const project = change(
    { "a.md": SENTENCE, "src/kiln.js": OLD["src/kiln.js"] + rest },
    { "src/kiln.js": null, "src/oven.js": NEW["src/kiln.js"] + rest },
  );
  expect(project.messages("src/oven.js")).toEqual([TOLD]);
});

test("a deleted file that nothing exported gives one warning", () => {
  const warnings = captureWarnings();
  const project = change(
    { ...OLD, "a.md": SENTENCE, "src/a.js": "", "src/b.js": "" },
    { "src/kiln.js": null },
  );
  expect([...project.lint("src/a.js"), ...project.lint("src/b.js")]).toEqual([]);
  expect(warnings()).toEqual([
    expect.stringContaining("`heatUp` is gone, but the docs still say it in a.md:1"),
  ]);
});

test("a barrel does not repeat the report of the file that declares the name", () => {
  const barrel = (name) => ({ "src/index.js": `export { ${name} } from "./kiln.js";\n` });
  const project = change({ ...OLD, ...barrel("heatUp"), "a.md": SENTENCE }, { ...NEW, ...barrel("warmUp") });
  expect([project.messages("src/kiln.js"), project.messages("src/index.js")]).toEqual([[TOLD], []]);
});

test.each([
  ["the kind is ignored", { "a.md": SENTENCE }, { ignore: ["elsewhere"] }],
  ["the kind of the mention is ignored", { "a.md": SENTENCE }, { ignore: ["name"] }],
  ["the name is external", { "a.md": SENTENCE }, { externalNames: ["heat*"] }],
  ["a glob leaves the page out", { "attic/old/a.md": SENTENCE }, { ignoreFiles: ["attic/**"] }],
  ["the name of a folder does", { "attic/old/a.md": SENTENCE }, { ignoreFiles: ["attic/"] }],
  ["git ignores the page", { ".gitignore": "api", "api/a.md": SENTENCE }],
  ["the page is the data of a test", { "tests/fixtures/a.md": SENTENCE }],
  [
    "the page is that of another package",
    { "other/package.json": '{ "name": "other" }', "other/a.md": SENTENCE },
  ],
  [
    "a comment turns the rule off there",
    { "a.md": `<!-- eslint-disable-next-line jsdoc-integrity/no-removed-names -->\n${SENTENCE}` },
  ],
  ["a comment turns all rules off", { "a.md": `<!-- eslint-disable -->\n\n${SENTENCE}` }],
])("there is none if %s", (_, files, options) => {
  expect(change({ ...OLD, ...files }, NEW, options).messages("src/kiln.js")).toEqual([]);
});

test("a comment that turns another rule off, or this one on again, hides nothing", () => {
  const page = `<!-- eslint-disable other -->\n<!-- eslint-disable -->\n<!-- eslint-enable -->\n\n${SENTENCE}`;
  expect(change({ ...OLD, "a.md": page }, NEW).messages("src/kiln.js")).toHaveLength(1);
});

test.each([
  ["a site with a manifest of its own", "website/package.json", "website/docs/a.md", "src/kiln.js"],
  ["the top of a repository that is no workspace", "library/package.json", "docs/a.md", "library/kiln.js"],
])("it finds a page in %s", (_, manifest, page, source) => {
  const project = change(
    { [manifest]: '{ "name": "inner" }', [page]: SENTENCE, [source]: OLD["src/kiln.js"] },
    { [source]: NEW["src/kiln.js"] },
  );
  expect(project.messages(source)).toEqual([expect.stringContaining(`${page}:1`)]);
});

test("an editor notices that a page is mended, and that another is made", () => {
  const project = change({ ...OLD, "a.md": SENTENCE }, NEW);
  expect(project.messages("src/kiln.js")).toEqual([TOLD]);
  writeFiles(project.root, { "a.md": "Call `warmUp()`.\n" });
  expect(project.messages("src/kiln.js")).toEqual([]);
  writeFiles(project.root, { "b.md": "```js\nheatUp();\n```\n" });
  expect(project.messages("src/kiln.js")).toEqual([expect.stringContaining("b.md:2")]);
});

test("if no name was lost, no page is read", () => {
  const project = change(
    { ...OLD, "a.md": SENTENCE },
    { "src/kiln.js": `${OLD["src/kiln.js"]}export const more = 1;\n` },
  );
  const read = vi.spyOn(fs, "readFileSync");
  onTestFinished(() => read.mockRestore());
  expect(project.lint("src/kiln.js")).toEqual([]);
  const names = read.mock.calls.map(([file]) => path.basename(String(file)));
  expect(names).toContain("kiln.js");
  expect(names).not.toContain("a.md");
});

test("a page that has the word but no stale mention is not read again for each linted source", () => {
  const sources = Object.fromEntries(Array.from({ length: 5 }, (_, n) => [`src/s${n}.js`, ""]));
  const project = change(
    { ...OLD, ...sources, "a.md": "```diff\n- heatUp();\n```\n" },
    { "src/kiln.js": null },
  );
  project.lint("src/s0.js");
  const read = vi.spyOn(fs, "readFileSync");
  onTestFinished(() => read.mockRestore());
  expect(Object.keys(sources).flatMap(project.lint)).toEqual([]);
  expect(read.mock.calls.filter(([file]) => String(file).endsWith("a.md"))).toEqual([]);
});

test("an example that is too long to follow is still searched, and gives no warning", () => {
  const warnings = captureWarnings();
  const page = `\`\`\`js\nnew Kiln().heatUp();\n${"bake();\n".repeat(3000)}\`\`\`\n`;
  const kiln = (method) => ({ "src/kiln.js": `export class Kiln { ${method}() {} }\n` });
  const project = change({ ...kiln("heatUp"), "a.md": page }, kiln("warmUp"));
  expect(project.messages("src/kiln.js")).toEqual([expect.stringContaining("a.md:2")]);
  expect(warnings()).toEqual([]);
});
