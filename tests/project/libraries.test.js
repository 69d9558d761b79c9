import { afterEach, expect, test, vi } from "vitest";

import { library } from "../../src/project/libraries.ts";

afterEach(() => vi.restoreAllMocks());

test("a library that cannot load is named once, with what is lost", () => {
  const warn = vi.spyOn(process, "emitWarning").mockReturnValue();
  const absent = library("not-installed", "doors are not checked");
  expect([absent(), absent()]).toEqual([undefined, undefined]);
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    "eslint-plugin-jsdoc-integrity cannot load not-installed, so doors are not checked.",
  ]);
});
