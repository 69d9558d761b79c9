// Lints each project of the ecosystem against its state half a year before, and holds the names against labels.
import fs from "node:fs";
import path from "node:path";

import plugin from "../../dist/index.js";
import { addHistory, documentsOf } from "../corpus/fetching.js";
import { isFalse } from "../ecosystem/labels.js";
import { fetchProject } from "../ecosystem/projects.js";
import { createLinter, rangeOf } from "../support/linter.js";
import { WITHOUT_PARSE } from "./without-parse.js";

const readJson = (name) => JSON.parse(fs.readFileSync(new URL(name, import.meta.url), "utf8"));
const BASES = readJson("bases.json");
/** They are by name, and have the form of the ecosystem's labels. */
const LABELS = readJson("labels.json");
const LEAST_SHARE = 0.87;

async function reportsOf(name) {
  const project = fetchProject(name);
  addHistory(project, BASES[name]);
  const { lint } = createLinter(plugin, {
    cwd: project.root,
    rules: { "no-removed-names": [{ since: BASES[name], ignore: ["elsewhere"] }] },
    ...WITHOUT_PARSE,
    leading: [{ ignores: ["!**/node_modules/"] }],
  });
  const reports = [];
  for (const file of [...project.files, ...documentsOf(project)]) {
    const text = fs.readFileSync(file, "utf8").replace(/^\ufeff/, "");
    for (const report of lint(text, file).filter(({ fatal }) => !fatal)) {
      const line = text.split("\n")[report.line - 1].trim().slice(0, 140);
      const where = `${path.relative(project.root, file)}:${report.line}  ${line}`;
      reports.push({
        name: text.slice(...rangeOf(text, report)),
        kind: report.messageId,
        message: report.message,
        where,
      });
    }
    await null;
  }
  return reports;
}

/** Prints the names that are reported, and says whether enough of them are worth acting on. */
export async function measureHalfYear(isChosen, listsReports) {
  const labels = [];
  const kinds = {};
  const projects = Object.keys(BASES).filter(isChosen);
  let count = 0;
  for (const project of projects) {
    const reports = await reportsOf(project);
    count += reports.length;
    for (const name of new Set(reports.map((report) => report.name))) {
      const own = reports.filter((report) => report.name === name);
      const label = LABELS[`${project} ${name}`];
      labels.push(label);
      (kinds[own[0].kind] ??= { names: 0, wanted: 0 }).names++;
      if (label === true) kinds[own[0].kind].wanted++;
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
  console.table(kinds);
  const wanted = labels.filter((label) => label === true).length;
  console.log(
    `${projects.length} projects, ${count} reports of ${labels.length} names. ${wanted} names are worth acting on, and ${labels.filter(isFalse).length} are false.`,
  );
  return !labels.includes(undefined) && wanted >= LEAST_SHARE * labels.length;
}
