// Only the product declares a name, and only the product keeps one alive.
import { expect, test } from "vitest";

import { change } from "./change.js";

const DECLARATION = "export function heatUp() {}\n";
const PAGE = { "a.md": "`heatUp`" };
const published = (name) => JSON.stringify({ name, exports: "./a.js" });

const FILES = [
  ...[
    "examples/app/a.js",
    "playground/a.js",
    "packages/a/demo/a.js",
    "src/a/demo.vue",
    "src/a.stories.js",
  ].map((file) => [file, false]),
  ...["test-node/a.js", "unit_tests/a.js", "src/__snapshots__/a.d.ts", "src/a/test.ts", "a.test-d.ts"].map(
    (file) => [file, false],
  ),
  ...["website/a.js", "docs-next/a.js", "scripts/a.js", "vite.config.js", "dist/a.js"].map((file) => [
    file,
    false,
  ]),
  ...["kiln.browser.js", "src/app.config.js", "src/sandbox/a.js", "src/snapshot.js", "lib/test.js"].map(
    (file) => [file, true],
  ),
  ["test-utils/a.js", true, { "test-utils/package.json": published("test-utils") }],
  [
    "src/test-utils/a.js",
    true,
    { "package.json": '{ "name": "demo", "exports": { "./test-utils": "./dist/a.js" } }' },
  ],
];
const scriptFor = (file) => (file.endsWith(".vue") ? `<script>${DECLARATION}</script>` : DECLARATION);

test.each(FILES)("%s keeps a name alive: %s", (file, isProduct, manifests) => {
  const project = change(
    { ...PAGE, ...manifests, [file]: scriptFor(file), "src/kiln.js": DECLARATION },
    { "src/kiln.js": "" },
  );
  expect(project.lint("a.md")).toHaveLength(isProduct ? 0 : 1);
});

test.each(FILES)("%s declares a name: %s", (file, isProduct, manifests) => {
  const project = change({ ...PAGE, ...manifests, [file]: scriptFor(file) }, { [file]: "" });
  expect(project.lint("a.md")).toHaveLength(isProduct ? 1 : 0);
});

test.each([
  ["a comment in a component", "a.vue", "<script>\n// heatUp\n</script>\n<!-- heatUp -->", 1],
  ["the markup of a component", "a.vue", '<template><a @click="heatUp" /></template>', 0],
  ["a stale dotted tag", "a.js", "/** @param {1} o.heatUp */\nexport function f(o) {}", 1],
  ["a key of a typedef", "a.js", "/** @typedef {{ heatUp: 1 }} A */", 0],
])("a name that is left in %s", (_, file, text, count) => {
  expect(
    change({ ...PAGE, [file]: text, "kiln.js": DECLARATION }, { "kiln.js": "" }).lint("a.md"),
  ).toHaveLength(count);
});

test("an option that only a tag declares is gone with that tag", () => {
  const source = (tag) => ({
    "a.js": `/**\n * @param {object} o\n * @param {1} o.${tag}\n */\nexport function f(o) {}\n`,
  });
  expect(change({ ...PAGE, ...source("heatUp") }, source("warmUp")).lint("a.md")).toHaveLength(1);
  expect(change({ ...PAGE, ...source("heatUp") }, source("heatUp - More.")).lint("a.md")).toEqual([]);
});

test.each([
  ["a function that its file keeps", "function simmer() {}", 0],
  ["a private member", "export class Pot { private simmer() {} }", 0],
  ["a member of a class that is never used", "class Pot { simmer() {} }", 0],
  ["an export that no entry point passes on", "export function simmer() {}", 0],
  ["a public member", "export class Pot { simmer() {} }", 1],
  ["a key of what a factory returns", "export function pot() { return { simmer() {} }; }", 1],
])("a plain word that was %s", (_, code, count) => {
  const files = { "package.json": published("demo"), "a.js": "export const a = 1;", "a.md": "`simmer`" };
  expect(change({ ...files, "pot.ts": `${code}\nexport {};` }, { "pot.ts": "" }).lint("a.md")).toHaveLength(
    count,
  );
});
