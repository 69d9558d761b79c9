import fs from "node:fs";
import path from "node:path";

import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";

import { removeProject } from "../support/temporary-project.js";
import { ESLINT, install, SAMPLE, SAMPLE_REPORTS, succeed } from "./installation.js";

describe.each(Object.entries(ESLINT))("under ESLint %s", (_, eslint) => {
  let project;
  const read = (file) => fs.readFileSync(path.join(project.root, file), "utf8");
  beforeAll(() => {
    project = install(
      inject("tarball"),
      eslint,
      "typescript@7.1.2",
      "jiti@2.6.1",
      "eslint-plugin-jsdoc@65.8.6",
    );
  });
  afterAll(() => removeProject(project.root));

  test("an ESM config, in a project on TypeScript 7", () => {
    expect(project.lint()).toEqual(SAMPLE_REPORTS);
  });

  test("a CommonJS config", () => {
    project.write({
      "other.config.cjs": `const plugin = require("eslint-plugin-jsdoc-integrity");
        module.exports = [{ plugins: { "jsdoc-integrity": plugin } }, plugin.configs.recommended];`,
    });
    expect(project.lint(["--config", "other.config.cjs", "src"])).toEqual(SAMPLE_REPORTS);
  });

  test("a type-checked TypeScript config", () => {
    project.write({
      "other.config.ts": `import { defineConfig } from "eslint/config";
        import plugin from "eslint-plugin-jsdoc-integrity";
        // @ts-expect-error The names of the configs are typed.
        plugin.configs.absent;
        export default defineConfig(plugin.configs.typescript7, { plugins: { "jsdoc-integrity": plugin }, extends: ["jsdoc-integrity/recommended"] });`,
    });
    succeed(
      project.root,
      project.bin("tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "other.config.ts",
    );
    expect(project.lint(["--config", "other.config.ts", "src"])).toEqual(SAMPLE_REPORTS);
  });

  test("worker threads", () => {
    expect(project.lint(["--concurrency", "2", "src"])).toEqual(SAMPLE_REPORTS);
  });

  test.each([[["--stdin"]], [["--stdin", "--stdin-filename", "src/unsaved/new.js"]]])(
    "standard input: %j",
    (args) => {
      expect(project.lint(args, { input: SAMPLE["src/main.js"] })).toEqual(SAMPLE_REPORTS);
    },
  );

  test("beside eslint-plugin-jsdoc, the two sets of fixes settle", () => {
    project.write({
      "both.config.js": `import jsdoc from "eslint-plugin-jsdoc";
        import plugin from "eslint-plugin-jsdoc-integrity";
        export default [jsdoc.configs["flat/recommended-typescript-flavor"], plugin.configs.strict];`,
      "plain.config.js": `import jsdoc from "eslint-plugin-jsdoc";
        import plugin from "eslint-plugin-jsdoc-integrity";
        export default [jsdoc.configs["flat/recommended"], plugin.configs.strict];`,
    });
    for (const config of ["both.config.js", "plain.config.js"]) {
      project.write({
        "faults/all.js": fs.readFileSync(new URL("../rules/fixtures/every-rule.js.txt", import.meta.url)),
      });
      const fix = () => project.lint(["--config", config, "--fix", "faults"]);
      const left = fix();
      const once = read("faults/all.js");
      // These three have only suggestions.
      expect(
        left.filter(
          (report) => !report.includes("jsdoc/") && !/signature|unresolved-types|examples/.test(report),
        ),
      ).toEqual([]);
      expect(fix()).toEqual(left);
      expect(read("faults/all.js")).toBe(once);
    }
  });
});
