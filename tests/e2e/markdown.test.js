import fs from "node:fs";
import path from "node:path";

import { expect, inject, onTestFinished, test } from "vitest";

import { removeProject } from "../support/temporary-project.js";
import { CHECKOUT, ESLINT, install } from "./installation.js";

const STALE = '# Doors\n\n```js\nimport { Door } from "doors";\nnew Door().opne();\n```\n';
const MDX = `import { Gate } from "doors";\n\n<Gate>\n${STALE}</Gate>\n`;

function configFor(plugin) {
  const page = "docs/rules/no-stale-examples.md";
  const fences = fs.readFileSync(path.join(CHECKOUT, page), "utf8").matchAll(/^```js\n([^]*?)^```/gm);
  return [...fences].find(([code]) => code.includes(`"${plugin}"`))[1];
}

test.each([
  [ESLINT[10], "@eslint/markdown", "9.0.0"],
  [ESLINT[9], "@eslint/markdown", "6.6.0"],
  [ESLINT[10], "eslint-plugin-mdx", "3.10.1"],
])("the documented set-up checks Markdown and MDX, with %s and %s %s", (eslint, plugin, version) => {
  const project = install(inject("tarball"), eslint, `${plugin}@${version}`);
  onTestFinished(() => removeProject(project.root));
  project.write({
    "package.json": '{ "name": "doors", "type": "module", "exports": "./src/door.js" }',
    "eslint.config.js": configFor(plugin),
    "README.md": STALE,
    "CHANGELOG.md": STALE,
    "use.mdx": MDX,
  });
  expect(project.lint(["README.md", "CHANGELOG.md"])).toEqual(["5:12 no-stale-examples"]);
  expect(project.lint(["use.mdx"])).toEqual(["1:10 no-stale-examples", "8:12 no-stale-examples"]);
});
