import fs from "node:fs";
import path from "node:path";

import { onTestFinished } from "vitest";

import plugin from "../../../src/index.ts";
import { commit } from "../../support/git.js";
import { createLinter, rangeOf } from "../../support/linter.js";
import { createProject, removeProject, writeFiles } from "../../support/temporary-project.js";

export const fence = (code, info = "ts") => `\`\`\`${info}\n${code}\n\`\`\`\n`;
export const unmarked = (text) => text.replace(/[«»]/g, "");

/** Writes each underlined text as «text». */
export const marked = (text, reports) =>
  reports
    .map((report) => rangeOf(text, report))
    .reduceRight(
      (rest, [start, end]) => `${rest.slice(0, start)}«${rest.slice(start, end)}»${rest.slice(end)}`,
      text,
    );

/** A repository that has committed `before`, and has `after` written over it. A file that is `null` there is deleted. */
export function change(before, after, options = {}) {
  const root = createProject({});
  onTestFinished(() => removeProject(root));
  commit(root, before);
  for (const [file, text] of Object.entries(after)) {
    if (text === null) fs.rmSync(path.join(root, file));
    else writeFiles(root, { [file]: text });
  }
  const linter = createLinter(plugin, {
    cwd: root,
    rules: { "no-removed-names": [{ since: "HEAD", ...options }] },
  });
  const read = (file) => fs.readFileSync(path.join(root, file), "utf8");
  const lint = (file) => linter.lint(read(file), file);
  return {
    root,
    lint,
    messages: (file) => lint(file).map(({ message }) => message),
    marked: (file) => marked(read(file), lint(file)),
    fix: (file) => linter.fix(read(file), file),
  };
}
