// Lints real projects, and holds the reports against the baseline and the compiler. See docs/ecosystem.md.
import { fork } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

import plugin from "../../dist/index.js";
import { compare, countByKind, updated } from "./baseline.js";
import { PROJECTS } from "./projects.js";

const BASELINE = fileURLToPath(new URL("baseline.json", import.meta.url));

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rule: { type: "string", multiple: true },
    strict: { type: "boolean" },
    "held-back": { type: "boolean" },
    "no-compiler": { type: "boolean" },
    list: { type: "boolean" },
    update: { type: "boolean" },
    json: { type: "string" },
  },
});

function chosenRules() {
  const configured = flags.strict
    ? plugin.configs.strict.rules
    : { ...plugin.configs.recommended.rules, ...plugin.configs.examples.rules };
  const options = Object.fromEntries(
    Object.entries(configured).map(([id, entry]) => [id.split("/")[1], [entry].flat().slice(1)]),
  );
  const unknown = flags.rule?.find((rule) => !plugin.rules[rule]);
  if (unknown) throw new Error(`Unknown rule "${unknown}".`);
  return flags.rule ? Object.fromEntries(flags.rule.map((rule) => [rule, options[rule] ?? []])) : options;
}

function lintProject(task) {
  return new Promise((resolve, reject) => {
    fork(new URL("lint-project.js", import.meta.url), [JSON.stringify(task)])
      .on("message", resolve)
      .on("close", () => reject(new Error(`Linting ${task.name} failed.`)));
  });
}

const show = ({ file, line, message, text }) =>
  console.log(`      ${file}:${line}  ${message}\n        ${text}`);

/** Prints a project's result, and says whether all is as it should be. */
function print({ name, files, milliseconds, indexing, slowest, reports, contradictions }, rows) {
  const [time, file] = slowest[0] ?? [0, ""];
  console.log(
    `${name} (${PROJECTS[name].sort}): ${files} files, ${reports.length} reports, ` +
      `${Math.round(milliseconds)} ms in the plugin, ${Math.round(indexing)} of them indexing, at most ${Math.round(time)} ms (${file})`,
  );
  for (const { kind, count, before, isWall, isUnexplained } of rows) {
    const change = count === before ? "" : `  was ${before}`;
    const wall = isUnexplained ? "  WALL without a reason in the baseline" : isWall ? "  wall" : "";
    console.log(`  ${String(count).padStart(4)} ${kind}${change}${wall}`);
    if (flags.list || (change && !flags.update)) reports.filter((one) => one.kind === kind).forEach(show);
  }
  if (contradictions.length > 0) console.log("  TypeScript finds what these deny:");
  contradictions.forEach(show);
  return (
    contradictions.length === 0 &&
    rows.every(({ count, before, isUnexplained }) => !isUnexplained && (flags.update || count === before))
  );
}

const rules = chosenRules();
const hasRun = (kind) => kind.split("/")[0] in rules;
// The baseline is that of `recommended` and `examples`.
const isComparable = !flags.strict;
const baseline = JSON.parse(fs.readFileSync(BASELINE, "utf8"));
const queue =
  positionals.length > 0
    ? positionals
    : Object.keys(PROJECTS).filter((name) => !!PROJECTS[name].isHeldBack === !!flags["held-back"]);
const results = [];

async function work() {
  for (let name = queue.shift(); name; name = queue.shift()) {
    const result = await lintProject({ name, rules, asksCompiler: !flags["no-compiler"] });
    const counts = countByKind(result.reports);
    if (!print(result, compare(counts, isComparable ? baseline[name] : { counts }, hasRun))) {
      process.exitCode = 1;
    }
    baseline[name] = updated(counts, baseline[name], hasRun);
    results.push(result);
  }
}
await Promise.all(Array.from({ length: os.availableParallelism() }, work));

if (flags.json) fs.writeFileSync(flags.json, JSON.stringify(results));
if (flags.update && isComparable) {
  const entries = Object.keys(PROJECTS).flatMap((name) => (baseline[name] ? [[name, baseline[name]]] : []));
  fs.writeFileSync(BASELINE, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}
