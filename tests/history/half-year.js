// Lints each project of the ecosystem against its state half a year before, and holds the names against labels.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

import plugin from "../../dist/index.js";
import { addHistory, documentsOf } from "../corpus/fetching.js";
import { isFalse } from "../ecosystem/labels.js";
import { fetchProject } from "../ecosystem/projects.js";
import { createLinter, rangeOf } from "../support/linter.js";
import { isScript, wordsIn } from "./lines.js";

const readJson = (name) => JSON.parse(fs.readFileSync(new URL(name, import.meta.url), "utf8"));
const BASES = readJson("bases.json");
/** They are by name, and have the form of the ecosystem's labels. */
const LABELS = readJson("labels.json");
const LEAST_SHARE = 0.9;
const SCRIPTS = ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx", "vue", "svelte"].map(
  (ending) => `*.${ending}`,
);

/** Parsing takes most of a run. A file needs none unless it has a word that left a script, and that no plain code has. */
function suspectsIn({ root, commit, files }, base) {
  // A local copy may lack large files. Git then fails, and every file is linted.
  const diff = ["-C", root, "diff-tree", "-r", "-p", "--unified=0", base, commit, "--", ...SCRIPTS];
  const { status, stdout } = spawnSync("git", diff, { encoding: "utf8", maxBuffer: 2 ** 30 });
  if (status !== 0) return undefined;
  const diffs = stdout.split(/^diff --git a\//m);
  const removed = diffs
    .filter((diff) => !/^\S*\b(?:tests?|__tests__|fixtures)\//.test(diff))
    .flatMap((diff) => diff.match(/^-(?!.*@typedef \{import\([^{}]*\} ).*/gm) ?? []);
  // Comments declare names only in tags, and a tag that imports declares none.
  const suspects = wordsIn(
    removed.flatMap((line) =>
      /^-\s*(?:\*|\/[/*])/.test(line)
        ? (/@\w+ +(?:\{.*\} +)?\S+/.exec(line) ?? [])
        : line.replace(/(["'`])[^"'`]* [^"'`]*\1/g, ""),
    ),
  );
  for (const file of files.filter((one) => isScript(path.relative(root, one)))) {
    const code = fs.readFileSync(file, "utf8").replace(/\/\*[^]*?\*\/|`[^`]*`|["'/<].*/g, " ");
    for (const word of code.match(/[\w$]+/g) ?? []) suspects.delete(word);
  }
  return suspects;
}

function mayHaveReport(file, text, suspects) {
  const docs = /\.mdx?$/.test(file) ? text : (text.match(/\/\*\*[^]*?\*\//g) ?? []).join();
  return docs.match(/[\w$]+/g)?.some((word) => suspects.has(word));
}

async function reportsOf(name) {
  const project = fetchProject(name);
  addHistory(project, BASES[name]);
  const suspects = suspectsIn(project, BASES[name]);
  const { lint } = createLinter(plugin, {
    cwd: project.root,
    rules: { "no-removed-names": [{ since: BASES[name] }] },
    leading: [{ ignores: ["!**/node_modules/"] }],
  });
  const reports = [];
  for (const file of suspects?.size === 0 ? [] : [...project.files, ...documentsOf(project)]) {
    const text = fs.readFileSync(file, "utf8").replace(/^\ufeff/, "");
    if (suspects && !mayHaveReport(file, text, suspects)) continue;
    for (const report of lint(text, file).filter(({ fatal }) => !fatal)) {
      const line = text.split("\n")[report.line - 1].trim().slice(0, 140);
      const where = `${path.relative(project.root, file)}:${report.line}  ${line}`;
      reports.push({ name: text.slice(...rangeOf(text, report)), message: report.message, where });
    }
    await null;
  }
  return reports;
}

/** Prints the names that are reported, and says whether enough of them are worth acting on. */
export async function measureHalfYear(isChosen, listsReports) {
  const labels = [];
  const projects = Object.keys(BASES).filter(isChosen);
  let count = 0;
  for (const project of projects) {
    const reports = await reportsOf(project);
    count += reports.length;
    for (const name of new Set(reports.map((report) => report.name))) {
      const own = reports.filter((report) => report.name === name);
      const label = LABELS[`${project} ${name}`];
      labels.push(label);
      console.log(
        `${project} ${name}: ${own.length} places, ${label === true ? "stale" : (label ?? "NEEDS A LABEL")}`,
      );
      if (label !== undefined && !listsReports) continue;
      console.log(
        [own[0].message, ...own.slice(0, 3).map(({ where }) => where)]
          .map((line) => `    ${line}`)
          .join("\n"),
      );
    }
  }
  const wanted = labels.filter((label) => label === true).length;
  console.log(
    `${projects.length} projects, ${count} reports of ${labels.length} names. ${wanted} names are worth acting on, and ${labels.filter(isFalse).length} are false.`,
  );
  return !labels.includes(undefined) && wanted >= LEAST_SHARE * labels.length;
}
