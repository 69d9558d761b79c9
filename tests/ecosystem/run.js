// Lints real projects, and holds the reports against the baseline and the compiler. See docs/ecosystem.md.
import { fork } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

import plugin from "../../dist/index.js";
import { rulesOf } from "../support/linter.js";
import { compare, countByKind, updated } from "./baseline.js";
import { judgeKinds, labelsOf, sampleOf } from "./labels.js";
import { PROJECTS } from "./projects.js";
import { missingFrom } from "./setups.js";

const BASELINE = fileURLToPath(new URL("baseline.json", import.meta.url));

const LABELS = fileURLToPath(new URL("labels.json", import.meta.url));

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rule: { type: "string", multiple: true },
    strict: { type: "boolean" },
    "no-setups": { type: "boolean" },
    "no-compiler": { type: "boolean" },
    list: { type: "boolean" },
    update: { type: "boolean" },
    json: { type: "string" },
  },
});

function chosenRules() {
  const { strict, recommended, examples } = plugin.configs;
  const options = flags.strict ? rulesOf(strict) : rulesOf(recommended, examples);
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

const show = ({ project, file, line, column, message, text }) =>
  console.log(`      ${project} ${file}:${line}:${column}  ${message}\n        ${text}`);

/** Prints a project's result, and says whether all is as it should be. */
function print({ name, files, milliseconds, indexing, slowest, reports, contradictions, planted }, rows) {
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
  const missed = planted.filter(({ outcome }) => outcome === "missed");
  for (const { name } of missed) {
    console.log(`  An invented import from ${name} is neither reported nor warned of.`);
  }
  return (
    missed.length === 0 &&
    contradictions.length === 0 &&
    rows.every(({ count, before, isUnexplained }) => !isUnexplained && (flags.update || count === before))
  );
}

/** What is installed, and what was built last, must cause no report. Says whether that holds. */
async function checkSetups({ name, reports: fetched }) {
  const lint = async (setup) => (await lintProject({ name, setup, rules })).reports;
  const installed = await lint("installed");
  const built = PROJECTS[name].oldBuild ? await lint("built") : installed;
  const faults = {
    "go when the dependencies are installed": missingFrom(installed, fetched),
    "go with an old build": missingFrom(built, installed),
    "come with an old build": missingFrom(installed, built),
  };
  const added = { "come with the dependencies, as they may": missingFrom(fetched, installed) };
  console.log(
    `${name}, installed${PROJECTS[name].oldBuild ? " and built" : ""}: ${installed.length} reports`,
  );
  for (const [change, reports] of Object.entries({ ...faults, ...added })) {
    if (reports.length > 0) console.log(`  These ${change}:`);
    reports.forEach(show);
  }
  return Object.values(faults).every(({ length }) => length === 0);
}

/** Prints each kind's share of reports that are worth acting on, and says whether all are good enough. */
function printShares(rows) {
  const share = ({ good, wrong, all }) =>
    all === 0 ? "" : `${good} of ${all} (${Math.round((100 * good) / all)}%), ${wrong} false`;
  const sum = (side) => ({
    good: rows.reduce((total, row) => total + row[side].good, 0),
    wrong: rows.reduce((total, row) => total + row[side].wrong, 0),
    all: rows.reduce((total, row) => total + row[side].all, 0),
  });
  const table = [...rows, { kind: "All samples", checked: sum("checked"), unchecked: sum("unchecked") }];
  console.table(
    Object.fromEntries(
      table.map(({ kind, checked, unchecked }) => [
        kind,
        { checked: share(checked), unchecked: share(unchecked) },
      ]),
    ),
  );
  for (const { kind, unlabelled, isTooNoisy } of rows) {
    if (isTooNoisy) console.log(`${kind} is under 90%, without a reason in the baseline.`);
    if (unlabelled.length > 0) console.log(`${kind} needs labels for these:`);
    unlabelled.forEach(show);
  }
  return rows.every(({ unlabelled, isTooNoisy }) => unlabelled.length === 0 && !isTooNoisy);
}

const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));
const writeJson = (file, value) => fs.writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);

const rules = chosenRules();
const hasRun = (kind) => kind.split("/")[0] in rules;
// The baseline is that of `recommended` and `examples`.
const isComparable = !flags.strict;
const { noisyKinds, projects: baseline } = readJson(BASELINE);
const queue = positionals.length > 0 ? [...positionals] : Object.keys(PROJECTS);
const results = [];

async function work() {
  for (let name = queue.shift(); name; name = queue.shift()) {
    const result = await lintProject({ name, setup: "fetched", rules, asksCompiler: !flags["no-compiler"] });
    const counts = countByKind(result.reports);
    if (!print(result, compare(counts, isComparable ? baseline[name] : { counts }, hasRun))) {
      process.exitCode = 1;
    }
    baseline[name] = updated(counts, baseline[name], hasRun);
    results.push(result);
    if (PROJECTS[name].installs && !flags["no-setups"] && !(await checkSetups(result))) process.exitCode = 1;
  }
}
await Promise.all(Array.from({ length: os.availableParallelism() }, work));

const outcomes = results.flatMap(({ planted }) => planted.map(({ outcome }) => outcome));
const countOf = (wanted) => outcomes.filter((outcome) => outcome === wanted).length;
console.log(
  `Of ${outcomes.length} invented imports, ${countOf("reported")} are reported and ${countOf("warned")} warned of.`,
);

if (flags.json) fs.writeFileSync(flags.json, JSON.stringify(results));
if (flags.update && isComparable) {
  const entries = Object.keys(PROJECTS).flatMap((name) => (baseline[name] ? [[name, baseline[name]]] : []));
  writeJson(BASELINE, { noisyKinds, projects: Object.fromEntries(entries) });
}
// The sample is drawn from all projects.
if (isComparable && positionals.length === 0) {
  const sample = sampleOf(results.flatMap(({ reports }) => reports));
  const labels = readJson(LABELS);
  if (!printShares(judgeKinds(sample, labels, noisyKinds))) process.exitCode = 1;
  if (flags.update && !flags.rule) writeJson(LABELS, labelsOf(sample, labels));
}
