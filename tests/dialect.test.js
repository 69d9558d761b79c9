import { describe, expect, test } from "vitest";

import plugin from "../src/index.ts";
import { createLinter, rulesWithoutGit } from "./support/linter.js";
import { withProject } from "./support/temporary-project.js";

/** Only TypeScript minds a cast without parentheses. */
const CAST = "export const a = /** @type {1} */ b;";
const manifest = (fields) => JSON.stringify({ name: "demo", ...fields });
const GENERATOR = { "package.json": manifest({ devDependencies: { jsdoc: "4" } }) };
const tsconfig = (compilerOptions, fields) => JSON.stringify({ compilerOptions, ...fields });

function dialectIn(files, { file = "src/main.js", code = CAST, ...overrides } = {}) {
  return withProject({ [file]: code, ...files }, (cwd) =>
    createLinter(plugin, { cwd, ...overrides }).lint(code, file).length > 0 ? "typescript" : "jsdoc",
  );
}

describe("the automatic dialect", () => {
  test.each([
    ["a generator among the dependencies", GENERATOR],
    ["a generator's config file", { "jsdoc.json": "{}" }],
    ["allowJs that only transpiles", { ...GENERATOR, "tsconfig.json": tsconfig({ allowJs: true }) }],
    ["a tsconfig that takes no JavaScript", { ...GENERATOR, "tsconfig.json": "{}" }],
    [
      "a tsconfig for another folder",
      { ...GENERATOR, "tsconfig.json": tsconfig({ allowJs: true }, { include: ["test"] }) },
    ],
  ])("is jsdoc with %s", (_, files) => {
    expect(dialectIn(files)).toBe("jsdoc");
  });

  test("is jsdoc with a generator at the root of the workspace", () => {
    const files = {
      "package.json": manifest({ workspaces: ["src"], devDependencies: { docdash: "2" } }),
      "src/package.json": manifest({ name: "inner" }),
    };
    expect(dialectIn(files)).toBe("jsdoc");
  });

  test.each([
    ["no generator", {}],
    [
      "only eslint-plugin-jsdoc",
      { "package.json": manifest({ devDependencies: { "eslint-plugin-jsdoc": "1" } }) },
    ],
    [
      "allowJs that builds declarations",
      { ...GENERATOR, "tsconfig.json": tsconfig({ allowJs: true, declaration: true }) },
    ],
    [
      "checkJs in the config of one build",
      { ...GENERATOR, "tsconfig.types.json": tsconfig({ checkJs: true }) },
    ],
    ["a jsconfig", { ...GENERATOR, "jsconfig.json": "{}" }],
    [
      "a script that builds declarations",
      {
        "jsdoc.json": "{}",
        "package.json": manifest({ scripts: { types: "tsc src/main.js --allowJs -d" } }),
      },
    ],
  ])("is typescript with %s", (_, files) => {
    expect(dialectIn(files)).toBe("typescript");
  });

  test("is typescript under @ts-check", () => {
    expect(dialectIn(GENERATOR, { code: `// @ts-check\n${CAST}` })).toBe("typescript");
  });
});

test("a setting wins over the project", () => {
  const settings = (dialect) => ({ settings: { "jsdoc-integrity": { dialect } } });
  expect(dialectIn(GENERATOR, settings("typescript"))).toBe("typescript");
  expect(dialectIn({ "jsconfig.json": "{}" }, settings("jsdoc"))).toBe("jsdoc");
});

describe("an idiom of generators", () => {
  const IDIOMS = `/** @callback Pool~done */
/** @param {Pool~done | Pool<int>} a */
export class Pool { constructor(a) {} }
/** @param {1} a */
/** @param {2} a */
export function f(a) {}`;
  const countIn = (files, overrides) =>
    withProject({ "main.js": IDIOMS, ...files }, (cwd) => {
      const rules = rulesWithoutGit(plugin).filter((rule) => rule !== "no-legacy-syntax");
      return createLinter(plugin, { cwd, rules, ...overrides }).lint(IDIOMS).length;
    });
  const READ = { ...GENERATOR, "jsconfig.json": "{}" };

  test("stays where TypeScript reads the file and checks nothing", () => {
    expect(countIn(READ)).toBe(0);
  });

  test("is reported under checkJs, or if the dialect is set", () => {
    expect(countIn({ ...GENERATOR, "tsconfig.json": tsconfig({ checkJs: true }) })).toBe(6);
    expect(countIn(READ, { settings: { "jsdoc-integrity": { dialect: "typescript" } } })).toBe(6);
  });
});
