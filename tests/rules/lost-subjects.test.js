// A block that new code has parted from its declaration gets one report, from `no-ignored-blocks`.
import { expect, test } from "vitest";

import { doc } from "../support/blocks.js";
import { run } from "../support/project-run.js";

const idsIn = (code) => run(code, { file: "main.ts" }).ids;

test.each(
  Object.entries({
    "the keys of a pattern": `${doc("@param options", "@param options.gap")}const a = (sizes) => sizes;\nexport function b({ gap }) {}`,
    "type parameters": `${doc("@template A", "@template B")}type Ready<A> = A;\nexport class Batch<A, B> {}`,
    "@typeParam": `${doc("@typeParam Item - it")}const LIMIT = 1;\nfunction first<Item>() {}`,
    "a helper that shares a parameter": `${doc("@param path", "@param mode")}function isSafe(path) {}\nexport function open(path, mode) {}`,
    "a helper without parameters": `${doc("@param path")}function now() { work(); }\nexport function open(path) {}`,
    "a newcomer with a block of its own": `${doc("@param path")}const A = 1;\n/** B. */\nconst B = 2;\nfunction open(path) {}`,
  }),
)("%s", (_, code) => {
  expect(idsIn(code)).toEqual(["orphaned"]);
});

test.each(
  Object.entries({
    "a function that has lost a parameter": `${doc("@param path", "@param mode")}export function a(path) { work(); }\nexport function b(path, mode) {}`,
    "a later function with a block": `${doc("@param mode")}function a(path) { work(); }\n/** B. */\nexport function b(mode) {}`,
  }),
)("%s has a stale tag", (_, code) => {
  expect(idsIn(code)).toEqual(["noSuchParameter"]);
});
