// Lints one project in a process of its own, and sends the result to run.js.
import fs from "node:fs";
import path from "node:path";

import plugin from "../../dist/index.js";
import { documentsOf } from "../corpus/fetching.js";
import { createLinter, rangeOf } from "../support/linter.js";
import { checkedFilesOf, findContradictions } from "./judge.js";
import { plantImports } from "./planted.js";
import { fetchProject } from "./projects.js";
import { setUp } from "./setups.js";

const { name, setup, rules, asksCompiler } = JSON.parse(process.argv[2]);
const project = setUp(fetchProject(name), setup);
const isChecked = checkedFilesOf(project);

let spent = 0;
const timed =
  (action) =>
  (...values) => {
    const start = performance.now();
    const result = action(...values);
    spent += performance.now() - start;
    return result;
  };
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const timedPlugin = {
  rules: mapValues(plugin.rules, (rule) => ({
    ...rule,
    create: timed((context) => mapValues(rule.create(context), timed)),
  })),
};

const linterFor = (chosen) =>
  createLinter(timedPlugin, {
    cwd: project.root,
    rules: chosen,
    // One project keeps its own packages in a folder of this name.
    leading: [{ ignores: ["!**/node_modules/"] }],
  });
const scripts = linterFor(rules);
const example = rules["no-stale-examples"];
const documents = example && linterFor({ "no-stale-examples": example });

function kindOf({ ruleId, messageId }) {
  const rule = ruleId.replace("jsdoc-integrity/", "");
  const [kind] = Object.entries(plugin.rules[rule].meta.docs.kinds).find(([, ids]) =>
    ids.includes(messageId),
  );
  return `${rule}/${kind}`;
}

const MAY_HAVE_REPORTS = Object.keys(rules).join() === "no-stale-examples" ? /example|```/i : /\/\*|@|\[/;
// A name that is nowhere has the whole project listed and searched, so that no real file is charged for that.
scripts.lint("/** @deprecated Use `vanishedName()`. {@link VanishedName} */", project.files[0]);
const indexing = spent;
await null;

const reports = [];
const times = [];
for (const file of [...project.files, ...(documents ? documentsOf(project) : [])]) {
  const code = fs.readFileSync(file, "utf8").replace(/^\ufeff/, "");
  const isDocument = /\.mdx?$/.test(file);
  // Parsing takes most of a run, and a file without these has nothing to report.
  if (!(isDocument ? /(?:```|~~~) *[cm]?[jt]|^import /im : MAY_HAVE_REPORTS).test(code)) continue;
  const before = spent;
  const messages = (isDocument ? documents : scripts).lint(code, file);
  times.push([spent - before, path.relative(project.root, file)]);
  for (const message of messages.filter(({ fatal }) => !fatal)) {
    reports.push({
      project: name,
      isChecked: isChecked(file, code),
      kind: kindOf(message),
      messageId: message.messageId,
      message: message.message,
      file: path.relative(project.root, file),
      line: message.line,
      column: message.column,
      range: rangeOf(code, message),
      text: code.split("\n")[message.line - 1].trim().slice(0, 160),
      fix: message.fix?.text,
    });
  }
  // The plugin tidies up after a lint as ESLint's own loop lets it.
  await null;
}

const planted = documents && setup === "fetched" ? await plantImports(project, documents) : [];
const contradictions = asksCompiler ? findContradictions(project, reports) : [];
const slowest = times.toSorted(([a], [b]) => b - a).slice(0, 3);
process.send({
  name,
  files: times.length,
  milliseconds: spent,
  indexing,
  slowest,
  reports,
  contradictions,
  planted,
});
