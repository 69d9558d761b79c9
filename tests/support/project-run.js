import plugin from "../../src/index.ts";
import { createLinter, rangeOf } from "./linter.js";
import { withProject } from "./temporary-project.js";

export const RECOMMENDED = Object.keys(plugin.configs.recommended.rules).map((id) => id.split("/")[1]);
export const IN_FILE = {
  "no-unresolved-types": [{ scope: "file" }],
  "no-unresolved-links": [{ scope: "file" }],
};

/** Lints one file of a new project. It gives the reports in three forms, and the text after `--fix`. */
export function run(code, { file = "main.js", files = {}, rules = RECOMMENDED, dialect } = {}) {
  return withProject({ [file]: code, ...files }, (cwd) => {
    const { lint, fix } = createLinter(plugin, { cwd, rules, settings: { "jsdoc-integrity": { dialect } } });
    const reports = lint(code, file);
    return {
      messages: reports.map(({ message }) => message),
      ids: reports.map(({ messageId, message }) => messageId ?? message),
      underlined: reports.map((report) => code.slice(...rangeOf(code, report))),
      output: reports.some((report) => report.fix) ? fix(code, file) : code,
    };
  });
}
