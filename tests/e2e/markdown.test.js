import fs from "node:fs";
import path from "node:path";

import { expect, inject, onTestFinished, test } from "vitest";

import { removeProject } from "../support/temporary-project.js";
import { CHECKOUT, ESLINT, install } from "./installation.js";

const fences = fs.readFileSync(path.join(CHECKOUT, "README.md"), "utf8").matchAll(/^```js\n([^]*?)^```/gm);
const [, config] = [...fences].find(([code]) => code.includes("@eslint/markdown"));

test.each([
  [ESLINT[10], "@eslint/markdown@9.0.0"],
  [ESLINT[9], "@eslint/markdown@6.6.0"],
])("the README's set-up checks a README, with %s and %s", (...packages) => {
  const project = install(inject("tarball"), ...packages);
  onTestFinished(() => removeProject(project.root));
  const stale = '# Doors\n\n```js\nimport { Door } from "doors";\nnew Door().opne();\n```\n';
  project.write({
    "package.json": '{ "name": "doors", "type": "module", "exports": "./src/door.js" }',
    "eslint.config.js": config,
    "README.md": stale,
    "CHANGELOG.md": stale,
  });
  expect(project.lint(["README.md", "CHANGELOG.md"])).toEqual(["5:12 no-stale-examples"]);
});
