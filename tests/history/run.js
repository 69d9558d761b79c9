// Measures no-removed-names on real history. See docs/accuracy.md.
import { parseArgs } from "node:util";

import { measureCommits } from "./commits.js";
import { measureHalfYear } from "./half-year.js";

const { values: flags, positionals: projects } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, list: { type: "boolean" } },
});
const isChosen = (project) => projects.length === 0 || projects.includes(project);

const parts = { commits: measureCommits, "half-year": measureHalfYear };
for (const [name, measure] of Object.entries(parts)) {
  if ((flags.only ?? name) === name && !(await measure(isChosen, flags.list))) process.exitCode = 1;
}
