import { posix, win32 } from "node:path";

import { expect, test } from "vitest";

import { ancestorsOf, isInside, pathBelow, relativeSpecifier } from "../../src/project/disk/paths.ts";

test("paths hold at the root of a drive", () => {
  expect(pathBelow("/", "/src/a.js", posix)).toBe("src/a.js");
  expect(pathBelow("C:\\", "C:\\src\\a.js", win32)).toBe("src/a.js");
  expect(pathBelow("C:\\app", "C:\\app\\src\\", win32)).toBe("src/");
  expect(ancestorsOf("C:\\app", win32)).toEqual(["C:\\app", "C:\\"]);
  expect([isInside("C:\\", "C:\\a", win32), isInside("C:\\a", "C:\\ab", win32)]).toEqual([true, false]);
});

test("no specifier leads to another drive", () => {
  expect(relativeSpecifier("C:\\app\\a.js", "C:\\lib\\b.js", win32)).toBe("../lib/b.js");
  expect(relativeSpecifier("C:\\app\\a.js", "D:\\lib\\b.js", win32)).toBeUndefined();
});
