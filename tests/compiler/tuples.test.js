// consistent-tuple-labels against both compilers, on tuples that are drawn from a seed.
import path from "node:path";

import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { seeded } from "../support/arbitraries.js";
import { COMPILERS } from "../support/compilers.js";
import { applyFix, createLinter } from "../support/linter.js";
import { createProject, removeProject, writeFiles } from "../support/temporary-project.js";

const SINGLE = ["number", "Date", "string | 1", "() => 1", "number[]"];
const LISTS = ["string[]", "Array<1>", "readonly Date[]", "[]"];
const element = fc.oneof(
  fc.tuple(
    fc.constantFrom("$", "$", "($)?", "L: $", "L: $", "L?: $", "L: ($)?", "L?: ($)?"),
    fc.constantFrom(...SINGLE),
  ),
  fc.tuple(
    fc.constantFrom("...$", "...L: $", "L: ...$", "...L?: $", "...L: ($)?", "L?: ...$"),
    fc.constantFrom(...LISTS),
  ),
  fc.tuple(fc.constantFrom("L: $?", "L: ...$"), fc.constantFrom("number", "Date")),
);
const tuple = fc
  .array(fc.tuple(element, fc.constantFrom("a", "b", "c", "d")), { minLength: 1, maxLength: 3 })
  .map(
    (elements) =>
      `[${elements.map(([[form, type], label]) => form.replace("L", label).replace("$", type)).join(", ")}]`,
  );

const root = createProject({});
afterAll(() => removeProject(root));
const lineOf = (type) => `/** @typedef {${type}} Row */`;
const linters = ["consistent", "always", "never"].map((labels) =>
  createLinter(plugin, {
    cwd: root,
    rules: { "consistent-tuple-labels": [{ labels }] },
    settings: { "jsdoc-integrity": { dialect: "typescript" } },
  }),
);

const originals = [...new Set(fc.sample(tuple, seeded(500)))].map(lineOf);
const edited = originals.flatMap((line) =>
  linters
    .flatMap(({ lint }) => lint(line))
    .flatMap(({ fix, suggestions = [] }) => [fix ?? [], ...suggestions.map((one) => one.fix)].flat())
    .map((fix) => applyFix(line, fix)),
);

describe.each(Object.keys(COMPILERS))("on TypeScript %s", (version) => {
  const lines = [...new Set([...originals, ...edited])];
  let codesOf;
  beforeAll(() => {
    const names = lines.map((_, index) => `row${index}.js`);
    writeFiles(root, Object.fromEntries(lines.map((line, index) => [names[index], `${line}\nexport {};\n`])));
    const errors = [...COMPILERS[version](names.map((name) => path.join(root, name))).values()];
    codesOf = (line) => errors[lines.indexOf(line)].map(({ code }) => code);
  });

  test("no fix and no suggestion gives a tuple that it rejects", () => {
    expect(edited.length).toBeGreaterThan(200);
    expect(edited.filter((line) => codesOf(line).length > 0)).toEqual([]);
  });

  test("an order is reported only if it rejects the tuple, and always if it rejects the order", () => {
    const isReported = (line) =>
      linters[0].lint(line).some(({ messageId }) => /After|optionalRest/.test(messageId));
    expect(originals.filter((line) => isReported(line) && codesOf(line).length === 0)).toEqual([]);
    const misordered = originals.filter(
      (line) =>
        codesOf(line).length > 0 && codesOf(line).every((code) => [1257, 1265, 1266, 5085].includes(code)),
    );
    expect(misordered.length).toBeGreaterThan(10);
    expect(misordered.filter((line) => !isReported(line))).toEqual([]);
  });
});
