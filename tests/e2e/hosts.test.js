import fs from "node:fs";
import path from "node:path";

import { afterAll, beforeAll, expect, inject, test } from "vitest";

import { removeProject } from "../support/temporary-project.js";
import { CONFIG, ESLINT, install, run, SAMPLE, SAMPLE_REPORTS } from "./installation.js";

let project;
const read = (file) => fs.readFileSync(path.join(project.root, file), "utf8");
beforeAll(() => {
  project = install(
    inject("tarball"),
    ESLINT[10],
    "vue-eslint-parser@10.5.1",
    "svelte-eslint-parser@1.13.0",
    "svelte@5.61.1",
    "oxlint@1.98.0",
  );
});
afterAll(() => removeProject(project.root));

test.each([
  ["vue", "<template><p>😀</p></template>"],
  ["svelte", "<p>😀</p>"],
])("the script of a .%s file", (extension, markup) => {
  const file = `src/Panel.${extension}`;
  const component = (attributes) => `<script${attributes}>${SAMPLE["src/main.js"]}</script>\n${markup}\n`;
  project.write({
    "component.config.js": `import parser from "${extension}-eslint-parser";\n${CONFIG.replace("];", `, { files: ["**/*.${extension}"], languageOptions: { parser } }];`)}`,
    [file]: component(""),
  });
  const lint = (...args) => project.lint(["--config", "component.config.js", file, ...args]);
  expect(lint()).toEqual(SAMPLE_REPORTS);
  lint("--fix");
  expect(read(file)).toBe(component("").replace("@property", "@param"));

  project.write({ [file]: component(' lang="ts"') });
  expect(lint()).toEqual([SAMPLE_REPORTS[0]]);
});

test("oxlint gives the reports and fixes that ESLint gives", () => {
  const sample = fs.readFileSync(new URL("../rules/fixtures/every-rule.js.txt", import.meta.url), "utf8");
  const names = fs
    .readdirSync(new URL("../../docs/rules", import.meta.url))
    .filter((page) => page !== "no-removed-names.md")
    .map((page) => path.basename(page, ".md"));
  project.write({
    ".oxlintrc.json": JSON.stringify({
      jsPlugins: ["eslint-plugin-jsdoc-integrity"],
      categories: { correctness: "off" },
      rules: Object.fromEntries(names.map((name) => [`jsdoc-integrity/${name}`, "error"])),
    }),
    "strict.config.js": CONFIG.replace("recommended", "strict"),
    "faults/a.js": sample,
    "faults/b.js": sample,
  });
  const oxlint = (...args) =>
    JSON.parse(run(project.root, project.bin("oxlint"), ["--format", "json", ...args]).stdout)
      .diagnostics.map(
        ({ code, labels: [{ span }] }) => `${span.line}:${span.column} ${/\((.*)\)/.exec(code)[1]}`,
      )
      .sort();

  expect(oxlint("src/main.js")).toEqual(SAMPLE_REPORTS);
  expect(oxlint("faults")).toEqual(project.lint(["--config", "strict.config.js", "faults"]).sort());
  // Twice, for fixes that overlap.
  oxlint("--fix", "faults/a.js");
  oxlint("--fix", "faults/a.js");
  project.lint(["--config", "strict.config.js", "--fix", "faults/b.js"]);
  expect(read("faults/a.js")).toBe(read("faults/b.js"));
});
