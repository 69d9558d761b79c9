import fs from "node:fs";
import path from "node:path";

import { afterEach, expect, inject, onTestFinished, test, vi } from "vitest";

import { commit, git, leaveCi } from "../support/git.js";
import { removeProject } from "../support/temporary-project.js";
import { CHECKOUT, ESLINT, install, run } from "./installation.js";

const README = fs.readFileSync(path.join(CHECKOUT, "README.md"), "utf8");
const fencesOf = (language) =>
  Array.from(README.matchAll(new RegExp(`^(\`{3,})${language}\n([^]*?)^\\1$`, "gm")), ([, , code]) => code);

afterEach(() => vi.unstubAllEnvs());

test("the README's config sees the README's rename, and prints the README's reports", () => {
  leaveCi();
  const packages = /^npm install --save-dev (.*)/m.exec(README)[1].split(" ");
  const pinned = {
    eslint: ESLINT[10],
    "eslint-plugin-jsdoc-integrity": inject("tarball"),
    "@eslint/markdown": "@eslint/markdown@9.0.0",
    typescript: "typescript@6.0.3",
    "typescript-eslint": "typescript-eslint@8.74.0",
  };
  const project = install(...packages.map((name) => pinned[name]));
  onTestFinished(() => removeProject(project.root));
  const { root } = project;
  fs.rmSync(path.join(root, "src"), { recursive: true });

  const [change] = fencesOf("diff");
  const withoutLines = (mark) => change.replace(new RegExp(`^\\${mark}.*\n`, "gm"), "").replace(/^./gm, "");
  commit(root, {
    ".gitignore": "node_modules",
    "package.json": '{ "name": "kiln", "type": "module", "exports": "./dist/kiln.js" }',
    "eslint.config.js": fencesOf("js")[0],
    "src/kiln.ts": withoutLines("+"),
    "docs/guide.md": fencesOf("md")[0],
  });
  expect(project.lint([])).toEqual([]);

  git(root, "switch", "--create", "rename");
  commit(root, { "src/kiln.ts": withoutLines("-") });
  const { stdout, stderr } = run(root, project.bin("eslint"), ["--no-color"]);
  const printed = stdout.replaceAll(root + path.sep, "").replace(/ +jsdoc-integrity\/.*|\n✖[^]*/g, "");
  expect(stderr).toBe("");
  expect(printed.trim()).toBe(fencesOf("text")[0].trim());
});
