import fc from "fast-check";
import { afterAll, expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { anyTag, blockOf, damagedBlock, seeded } from "../support/arbitraries.js";
import { codeShapeOf, syntaxErrorCountOf } from "../support/code-shape.js";
import { applyFix, createLinter, rangeOf, rulesWithoutGit } from "../support/linter.js";
import { createProject, removeProject } from "../support/temporary-project.js";
import { jsdocBlocksOf, parseWithTypeScript } from "../support/typescript-jsdoc.js";

const cwd = createProject({ "a.js": "export class Row {}\nexport class Unused {}" });
const rules = {
  ...Object.fromEntries(rulesWithoutGit(plugin).map((rule) => [rule, []])),
  "no-unresolved-types": [{ scope: "file" }],
};
const { lint, fix } = createLinter(plugin, { cwd, rules });
afterAll(() => removeProject(cwd));

const PRELUDE = "const row = { a: 1 };\n";
const place = fc.constantFrom(
  (block) => `${block}\nfunction f(a, b) { return a.b; }`,
  (block) => `${block}\nexport async function f({ b }, a = 1, ...c) { work(); }`,
  (block) => `${block}\n\nexport {};`,
  (block) => `${block}\nconst value = {};`,
  (block) => `${block}\n/** More. */\nclass A { constructor(a) {} }`,
  (block) => `work(${block} row.a);`,
  (block) => `class A { ${block} m({ a }) {} }`,
);
const programOf = (block) => fc.tuple(block, place).map(([comment, put]) => PRELUDE + put(comment));
const wordsOf = (code) => code.match(/\bw\d+\b/g)?.sort() ?? [];

function expectUnharmed(before, after) {
  expect(codeShapeOf(after)).toBe(codeShapeOf(before));
  expect(wordsOf(after)).toEqual(wordsOf(before));
}

test("fixes and suggestions keep the code and every word, and one --fix settles", () => {
  let fixedCount = 0;
  fc.assert(
    fc.property(programOf(blockOf(anyTag)), (code) => {
      for (const { suggestions = [] } of lint(code)) {
        for (const suggestion of suggestions) expectUnharmed(code, applyFix(code, suggestion.fix));
      }
      const fixed = fix(code);
      fixedCount += Number(fixed !== code);
      expectUnharmed(code, fixed);
      expect(fix(fixed)).toBe(fixed);
      // A block that TypeScript did not read before may hold errors that it could not see.
      const wasRead = jsdocBlocksOf(parseWithTypeScript(code)).length > 0;
      if (wasRead && syntaxErrorCountOf(code) === 0) expect(syntaxErrorCountOf(fixed)).toBe(0);
    }),
    seeded(600),
  );
  expect(fixedCount).toBeGreaterThan(150);
});

test("damaged blocks are reported inside their comment, and their fixes keep the code", () => {
  fc.assert(
    fc.property(programOf(damagedBlock), (code) => {
      for (const report of lint(code)) {
        const [start, end] = rangeOf(code, report);
        expect(start).toBeGreaterThanOrEqual(code.indexOf("/**"));
        expect(end).toBeLessThanOrEqual(code.indexOf("*/") + 2);
        expect(report.message).not.toMatch(/\{\{\w+\}\}/);
      }
      const fixed = fix(code);
      expect(codeShapeOf(fixed)).toBe(codeShapeOf(code));
      expect(fix(fixed)).toBe(fixed);
    }),
    seeded(600),
  );
});

test("in a TypeScript file, fixes keep the code and settle", () => {
  const placeInTypeScript = fc.constantFrom(
    (block) => `${block}\nexport function f<T>(a: 1, { b }: B): void;\nexport function f(c) {}`,
    (block) => `interface A<K> {\n${block}\nm(a: 1): void }`,
    (block) => `class A { @log\n${block}\nm(b = 1) {} }`,
    (block) => `${block}\ntype F<T> = (a: T) => void;`,
    (block) => `${block}\nexport { row };`,
  );
  let reportCount = 0;
  fc.assert(
    fc.property(fc.oneof(blockOf(anyTag), damagedBlock), placeInTypeScript, (block, put) => {
      const code = PRELUDE + put(block);
      reportCount += lint(code, "main.ts").length;
      const fixed = fix(code, "main.ts");
      expect(codeShapeOf(fixed, "main.ts")).toBe(codeShapeOf(code, "main.ts"));
      expect(fix(fixed, "main.ts")).toBe(fixed);
    }),
    seeded(200),
  );
  expect(reportCount).toBeGreaterThan(100);
});
