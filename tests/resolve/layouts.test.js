// Projects whose layout hid a name, or made the plugin hang or crash.
import { execFileSync } from "node:child_process";
import path from "node:path";

import markdown from "@eslint/markdown";
import { Linter } from "eslint";
import { describe, expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { listPackages } from "../../src/project/packages/workspace.ts";
import { createLinter, rangeOf } from "../support/linter.js";
import { withProject } from "../support/temporary-project.js";

const json = JSON.stringify;
const ROW = "export interface Row {}\n";
const manifest = (fields) => json({ type: "module", ...fields });
const tsconfig = (fields) => json({ compilerOptions: { checkJs: true, module: "nodenext" }, ...fields });

function unresolvedIn(comment, files, file = "main.js", prepare = () => {}) {
  const code = `/** ${comment} */\nexport let a;`;
  return withProject({ [file]: code, ...files }, (cwd) => {
    prepare(cwd);
    const { lint } = createLinter(plugin, {
      cwd,
      rules: ["no-unresolved-types"],
      settings: { "jsdoc-integrity": { dialect: "typescript" } },
    });
    return lint(code, file).map((report) => code.slice(...rangeOf(code, report)));
  });
}

describe("a specifier leads to its source", () => {
  const sibling = (fields, files) => ({
    "package.json": manifest({ workspaces: ["app", "kit"] }),
    "app/package.json": manifest({ name: "app" }),
    "kit/package.json": manifest({ name: "kit", ...fields }),
    ...files,
  });

  test.each(
    Object.entries({
      "declarations beside an empty script": sibling(
        { exports: "./index.js" },
        { "kit/index.js": "export {};", "kit/index.d.ts": ROW },
      ),
      "past a condition for old compilers": sibling(
        { exports: { "types@<5.0": "./old.d.ts", default: "./dist/index.js" } },
        { "kit/old.d.ts": "export type Gone = 1;", "kit/src/index.ts": ROW },
      ),
      "output beside the sources": sibling(
        { exports: { types: "./_types/index.d.ts" } },
        { "kit/index.ts": ROW },
      ),
      "from a workspace inside a workspace": sibling(
        {},
        { "app/package.json": manifest({ name: "app", workspaces: ["demos/*"] }), "kit/index.ts": ROW },
      ),
      "into a workspace inside a workspace": {
        "package.json": manifest({ workspaces: ["app", "group"] }),
        "app/package.json": manifest({ name: "app" }),
        "group/package.json": manifest({ workspaces: ["kit"] }),
        "group/kit/package.json": manifest({ name: "kit" }),
        "group/kit/index.ts": ROW,
      },
      "in a Deno workspace": {
        "deno.jsonc": '{ /* Members. */ "workspace": ["./app", "./lib"] }',
        "app/deno.json": json({ imports: { kit: "jsr:@acme/lib@^1/rows" } }),
        "lib/deno.json": json({ name: "@acme/lib", exports: { "./rows": "./rows.ts" } }),
        "lib/rows.ts": ROW,
      },
      "through an import map": {
        "deno.json": json({ importMap: "maps/imports.json" }),
        "maps/imports.json": json({ imports: { kit: "../rows.ts" } }),
        "rows.ts": ROW,
      },
      "by the paths of an installed base config": {
        "tsconfig.json": json({ extends: ["@acme/config", "./tsconfig.json"] }),
        "node_modules/@acme/config/tsconfig.json": json({
          compilerOptions: { paths: { kit: ["${configDir}/rows"] } },
        }),
        "rows.ts": ROW,
      },
    }),
  )("%s", (_, files) => {
    expect(unresolvedIn('@import { Row, Gone } from "kit"', files, "app/main.js")).toEqual(["Gone"]);
  });

  test.each([
    '@import { Row, Gone } from "kit" with { "resolution-mode": "require" }',
    `@type {${["Row", "Gone"].map((name) => `import("kit", { with: { "resolution-mode": "require" } }).${name}`).join("|")}}`,
  ])("in the mode of %s", (comment) => {
    const files = {
      "node_modules/kit/package.json": json({ exports: { import: "./a.d.mts", require: "./a.d.cts" } }),
      "node_modules/kit/a.d.mts": "export type Gone = 1;",
      "node_modules/kit/a.d.cts": ROW,
    };
    expect(unresolvedIn(comment, files)).toEqual(["Gone"]);
  });
});

test.each(
  Object.entries({
    "a hidden folder": {
      "app/tsconfig.json": tsconfig({ include: ["*.js", ".gen/*"] }),
      "app/.gen/a.d.ts": "type Row = 1;",
    },
    "a built folder": {
      "app/tsconfig.json": tsconfig({ include: ["*.js", "dist"] }),
      "app/dist/a/b.d.ts": "type Row = 1;",
    },
    "an outer folder": {
      "app/tsconfig.json": tsconfig({ include: [".", "../types/**/*.ts"] }),
      "types/a/b.ts": "export {};\ndeclare global { type Row = 1 }",
    },
    "beyond a nested manifest": { "tsconfig.json": tsconfig(), "types/a.d.ts": "type Row = 1;" },
  }),
)("a tsconfig brings globals from %s", (_, files) => {
  const all = { "app/package.json": manifest({ private: true }), ...files };
  expect(unresolvedIn("@type {Row | Gone}", all, "app/main.js")).toEqual(["Gone"]);
});

test("typesVersions that lead back to their folder find nothing, as in TypeScript", () => {
  const files = {
    "node_modules/kit/package.json": json({
      main: "./",
      typesVersions: { "*": { "*": ["./dist/*", "./*"] } },
    }),
    "node_modules/kit/index.d.ts": ROW,
  };
  expect(unresolvedIn('@type {import("kit").Any | Gone}', files)).toEqual(["Gone"]);
});

test("a pattern of `declare module` stands in for a file", () => {
  const files = { "assets.d.ts": 'declare module "*.svg" {}' };
  expect(unresolvedIn('@type {import("./a.svg") | import("./a.png")}', files)).toEqual(['"./a.png"']);
});

test("the types of TypeScript 7's libraries exist", () => {
  expect(unresolvedIn("@type {SerialOptions | RawJSON | Gone}", { "tsconfig.json": tsconfig() })).toEqual([
    "Gone",
  ]);
});

test("no pipe is read, whatever its name", () => {
  const pipes = ["node_modules/kit/package.json", "base.json", "deno.json", "app/package.json"];
  const files = { "node_modules/kit/index.d.ts": ROW, "tsconfig.json": json({ extends: "./base.json" }) };
  const prepare = (cwd) => execFileSync("mkfifo", pipes, { cwd });
  expect(unresolvedIn('@import { Row, Gone } from "kit"', files, "app/main.js", prepare)).toEqual(["Gone"]);
});

test("packages that link to each other are listed once", () => {
  const names = Array.from({ length: 12 }, (_, index) => `p${index}`);
  const files = Object.fromEntries(
    names.flatMap((name) => [
      [`packages/${name}/package.json`, json({ name })],
      ...names.map((other) => [`packages/${name}/links/${other}`, { linkTo: `../../${other}` }]),
    ]),
  );
  const patterns = ["packages/**", "!packages/p0"];
  withProject({ ...files, "package.json": json({ name: "root", workspaces: patterns }) }, (root) => {
    expect(listPackages(root).map(({ name }) => name)).toEqual(["root", ...names.slice(1).sort()]);
  });
});

test("a code block of a README has no unknown names, and gets no import", () => {
  const blocks = [
    "/** @typedef {1} Size */",
    "/** {@link Size}\n@type {Size | Door} */\nexport let a = /** @type {1} */ b;",
  ];
  const text = blocks.map((code) => `\`\`\`js\n${code}\n\`\`\`\n`).join("\n");
  withProject({ "door.js": "export class Door {}" }, (cwd) => {
    const config = [{ files: ["**/*.md"], processor: markdown.processors.markdown }, plugin.configs.strict];
    const messages = new Linter({ cwd }).verify(text, config, path.join(cwd, "README.md"));
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(["jsdoc-integrity/no-ignored-casts"]);
  });
});
