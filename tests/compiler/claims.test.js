import path from "node:path";

import { afterAll, beforeAll, describe, expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { COMPILERS } from "../support/compilers.js";
import { applyFix, createLinter } from "../support/linter.js";
import { createProject, removeProject, writeFiles } from "../support/temporary-project.js";
import { CLAIMS } from "./claims.js";

const root = createProject({
  "shared.js":
    "/** @typedef {{ size: 1 }} Shared */\n/** @typedef {{ size: 4 }} Range */\nexport default class Main { size = /** @type {const} */ (2); }",
  "legacy.cjs": "class Legacy { size = /** @type {const} */ (3); }\nmodule.exports = Legacy;",
  "globals.d.ts": `declare const input: any;
declare function work(): void;
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`,
});
afterAll(() => removeProject(root));

/** The compilers check these files, which no config says. */
const CHECKED = { settings: { "jsdoc-integrity": { dialect: "typescript" } } };

const cases = Object.entries(CLAIMS).flatMap(([rule, claims]) =>
  Object.entries(claims).map(([title, claim], index) => {
    const { lint, fix } = createLinter(plugin, {
      cwd: root,
      rules: { [rule]: claim.options ?? [] },
      ...CHECKED,
    });
    const bad = (claim.prelude ?? "") + claim.code;
    const reports = lint(bad);
    let fixed = fix(bad);
    if (claim.suggestion !== undefined) fixed = applyFix(bad, reports[0].suggestions[claim.suggestion].fix);
    if (claim.byHand) {
      fixed = Object.entries(claim.byHand).reduce((code, [from, to]) => code.replace(from, to), bad);
    }
    return {
      ...claim,
      rule,
      title,
      id: `${rule}-${index}`,
      forms: { bad, fixed },
      reports,
      reportsAfter: lint(fixed),
    };
  }),
);

const checkOf = (specifier, type, is) => `import type * as m from "${specifier}";
const isEqual: Equal<${type}, ${is}> = true;
// @ts-expect-error A type that failed to resolve is equal to every other, but only it passes here.
const isResolved: symbol = input as ${type};`;

const errors = {};
beforeAll(() => {
  const files = Object.fromEntries(
    cases.flatMap(({ id, forms, type, is }) =>
      Object.entries(forms).flatMap(([form, code]) => [
        [`${id}.${form}.js`, code],
        [`${id}.${form}.check.ts`, checkOf(`./${id}.${form}.js`, type, is)],
      ]),
    ),
  );
  writeFiles(root, files);
  const paths = ["globals.d.ts", ...Object.keys(files)].map((file) => path.join(root, file));
  for (const [version, compile] of Object.entries(COMPILERS)) errors[version] = compile(paths);
});

test("every kind of suggestion that a claim is offered is applied by one", () => {
  const applied = new Set(
    cases.flatMap(({ rule, reports, suggestion }) =>
      suggestion === undefined ? [] : `${rule} ${reports[0].suggestions[suggestion].messageId}`,
    ),
  );
  const offered = cases.flatMap(({ rule, reports }) =>
    (reports[0].suggestions ?? []).map(({ messageId }) => `${rule} ${messageId}`),
  );
  expect([...new Set(offered)].filter((id) => !applied.has(id))).toEqual([]);
});

test("every rule that speaks for the compiler has claims", () => {
  expect(Object.keys(CLAIMS).sort()).toEqual(
    Object.keys(plugin.rules).filter(
      (rule) => !["no-unresolved-links", "no-stale-examples", "no-removed-names"].includes(rule),
    ),
  );
});

describe.each(cases)("$rule: $title", ({ id, reports, reportsAfter, lostOn = ["6", "7"], isRejected }) => {
  test("is reported until it is fixed", () => {
    expect(reports).not.toEqual([]);
    expect(reportsAfter).toEqual([]);
  });

  test.each(Object.keys(COMPILERS))("on TypeScript %s", (version) => {
    const errorsIn = (suffix) => errors[version].get(path.join(root, `${id}.${suffix}`));
    // Where the compiler recovers the type, the cost is its error.
    expect(errorsIn(isRejected ? "bad.js" : "bad.check.ts").length > 0).toBe(lostOn.includes(version));
    expect([...errorsIn("fixed.js"), ...errorsIn("fixed.check.ts")]).toEqual([]);
  });
});
