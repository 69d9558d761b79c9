import plugin from "../../src/index.ts";
import { createLinter, rangeOf } from "./linter.js";
import { withProject } from "./temporary-project.js";

/** Returns a function from code to the texts that `no-unresolved-links` underlines in it. */
export function createLinkFinder(cwd, { options = {}, ...config } = {}) {
  const { lint } = createLinter(plugin, { cwd, rules: { "no-unresolved-links": [options] }, ...config });
  return (code, file) =>
    lint(code, file).map((report) => (report.fatal ? report.message : code.slice(...rangeOf(code, report))));
}

export function deadLinksIn({ files, code, file, options }) {
  return withProject(files, (cwd) => createLinkFinder(cwd, { options })(code, file));
}
