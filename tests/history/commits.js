// Takes commits that renamed or removed a name and mended the docs, puts the old docs back, and lints those.
import fs from "node:fs";
import path from "node:path";

import plugin from "../../dist/index.js";
import { addHistory, fetchSources, gitIn } from "../corpus/fetching.js";
import { PROJECTS } from "../ecosystem/projects.js";
import { createLinter, rangeOf, rulesOf } from "../support/linter.js";
import { isCommentLine, isPage, isScript } from "./lines.js";
import { WITHOUT_PARSE } from "./without-parse.js";

const readJson = (name) => JSON.parse(fs.readFileSync(new URL(name, import.meta.url), "utf8"));
/** Each sample has the least shares of its commits and of its places that must be found. They guard against a decline. */
const SAMPLES = {
  "picked by message": {
    entries: readJson("commits-by-message.json"),
    least: { commits: 0.775, places: 0.74 },
  },
  "picked by a lost declaration": {
    entries: readJson("commits.json"),
    least: { commits: 0.83, places: 0.51 },
  },
};
const LEAST_SHARE_OF_FIXES = 0.975;
const HUNK = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@.*\n((?:[-+\\].*\n)*)/gm;

/** The text of a script after the commit, with the old lines of each hunk that changed only a stale comment. */
function withOldComments(root, { commit, parent }, file, pattern) {
  const lines = gitIn(root, "show", `${commit}:${file}`).split("\n");
  const hunks = [
    ...gitIn(root, "diff", "--unified=0", parent, commit, "--", file).replaceAll("\r", "").matchAll(HUNK),
  ];
  const restorable = hunks.filter(
    ([, , , body]) =>
      body.match(pattern) && body.match(/^[-+].*/gm).every((line) => isCommentLine(line.slice(1))),
  );
  let isRestored = false;
  for (const [, start, count = 1, body] of restorable.reverse()) {
    const old = body.match(/(?<=^-).*/gm) ?? [];
    const first = Number(count) === 0 ? Number(start) : Number(start) - 1;
    // A whole comment that went with its code has no place to go back to.
    if (
      Number(count) === 0 &&
      !(isCommentLine(lines[first - 1] ?? "") && isCommentLine(lines[first] ?? ""))
    ) {
      continue;
    }
    lines.splice(first, Number(count), ...old);
    isRestored = true;
  }
  return isRestored ? lines.join("\n") : undefined;
}

/** Writes the old docs into the tree, and returns them. */
function restoreDocs(root, entry, pattern) {
  const changes = gitIn(root, "diff", "--name-status", "--no-renames", entry.parent, entry.commit)
    .trim()
    .split("\n");
  return changes.flatMap((line) => {
    const [status, file] = line.split("\t");
    let text;
    if (isPage(file) && status !== "A") text = gitIn(root, "show", `${entry.parent}:${file}`);
    else if (isScript(file) && status === "M") text = withOldComments(root, entry, file, pattern);
    if (!text?.match(pattern)) return [];
    const mended = status === "D" ? "" : gitIn(root, "show", `${entry.commit}:${file}`);
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
    return { file, text: text.replace(/^\ufeff/, ""), keptLines: new Set(mended.split(/\r?\n/)) };
  });
}

/** How a place names the old name. It is absent for a URL and an anchor, and in the code of a script. */
function formAt(file, text, offset) {
  const lineStart = text.lastIndexOf("\n", offset) + 1;
  const [line] = /.*/.exec(text.slice(lineStart));
  const before = text.slice(lineStart, offset);
  const above = text.slice(isPage(file) ? 0 : text.lastIndexOf("/**", offset), lineStart);
  if ((!isPage(file) && !isCommentLine(line)) || /(?:https?:|\]\(|\]: |href=|name=)\S*$/.test(before)) {
    return undefined;
  }
  if (/\{@link\w* [^}]*$|@see +\S*$/.test(before)) return "link";
  const isInFence = (above.match(/^[\s*>]*```/gm) ?? []).length % 2 === 1;
  if (isInFence || (!isPage(file) && /@example(?![^]*\* @\w)/.test(above) && !above.includes("```"))) {
    const isImport = /\bimport\b|\brequire\(/.test(line) || /\bimport (?:type )?\{[^}]*$/.test(above);
    return isImport ? "import" : "example";
  }
  if (/^#{1,6} /.test(line)) return "heading";
  if (/^\s*\|/.test(line)) return "table";
  return before.split("`").length % 2 === 0 ? "backticks" : "prose";
}

/** Whether the commit wrote a fix's text in place of its line. It is `undefined` if the commit kept or only deleted the line. */
function agreesWithCommit(root, { parent, commit }, { file, text }, { line, fix }) {
  const written = text.split(/\r?\n/)[line - 1];
  // A page may have been renamed with its subject.
  const renames = gitIn(root, "diff", "--name-status", "--find-renames=30%", parent, commit).split("\n");
  const [, , renamed = file] = renames.map((row) => row.split("\t")).find(([, old]) => old === file) ?? [];
  const diff = gitIn(
    root,
    "diff",
    "--unified=0",
    "--find-renames=30%",
    parent,
    commit,
    "--",
    file,
    renamed,
  ).replaceAll("\r", "");
  const hunk = [...diff.matchAll(HUNK)].find(([, , , body]) => body.split("\n").includes(`-${written}`))?.[3];
  const added = hunk?.match(/^\+.*\w.*/gm);
  return added ? added.join("\n").includes(fix.text) : undefined;
}

function measure(entry) {
  const origin = { sources: ".", ...PROJECTS[entry.project], ...entry };
  const { root } = fetchSources(origin);
  addHistory({ ...origin, root }, entry.parent);
  const pattern = new RegExp(`(?<![\\w$])(?:${entry.names.join("|").replaceAll("$", "\\$")})(?![\\w$])`, "g");
  const docs = restoreDocs(root, entry, pattern);
  const renames = { "no-removed-names": [{ since: entry.parent, autofix: true }] };
  const { lint } = createLinter(plugin, {
    cwd: root,
    rules: { ...rulesOf(plugin.configs.recommended, plugin.configs.examples), ...renames },
  });
  const [places, fixes] = [[], []];
  for (const doc of docs) {
    const { file, text, keptLines } = doc;
    const reports = lint(text, file).filter(({ fatal, messageId }) => !fatal && messageId !== "elsewhere");
    const whereIs = (line) => `${file}:${line}  ${text.split(/\r?\n/)[line - 1].trim().slice(0, 120)}`;
    const isOurs = ({ ruleId }) => ruleId.endsWith("no-removed-names");
    for (const report of reports.filter((one) => isOurs(one) && one.fix)) {
      fixes.push({
        agrees: agreesWithCommit(root, entry, doc, report),
        where: `${report.fix.text} for ${whereIs(report.line)}`,
      });
    }
    for (const { index } of text.matchAll(pattern)) {
      const form = formAt(file, text, index);
      const covering = reports.filter(
        (report) => rangeOf(text, report)[0] <= index && index < rangeOf(text, report)[1],
      );
      const line = text.slice(0, index).split("\n").length;
      // A line that the commit left as it was may use the word in another sense.
      if (!form || keptLines.has(text.split(/\r?\n/)[line - 1])) continue;
      places.push({
        form,
        withoutGit: !covering.every(isOurs),
        withGit: covering.length > 0,
        where: whereIs(line),
      });
    }
  }
  const sources = gitIn(root, "diff", "--name-only", "--diff-filter=d", entry.parent, entry.commit)
    .split("\n")
    .filter(isScript);
  const { lint: lintText } = createLinter(plugin, { cwd: root, rules: renames, ...WITHOUT_PARSE });
  const isAtChange = sources.some((file) =>
    lintText(fs.readFileSync(path.join(root, file), "utf8"), file).some(
      ({ messageId }) => messageId === "elsewhere",
    ),
  );
  return { places, fixes, isAtChange };
}

function printSample(results) {
  const row = (items, isFound) => ({
    all: items.length,
    "without no-removed-names": items.filter((item) => isFound(item, "withoutGit")).length,
    "with it": items.filter((item) => isFound(item, "withGit")).length,
  });
  const places = results.flatMap((result) => result.places);
  const placeRow = (some) => row(some, (place, key) => place[key]);
  const forms = [...new Set(places.map(({ form }) => form))].sort();
  const table = {
    commits: row(results, (result, key) => result.places.some((place) => place[key])),
    "commits, in a changed source": row(results, ({ isAtChange }, key) => isAtChange && key === "withGit"),
    places: placeRow(places),
    ...Object.fromEntries(
      forms.map((form) => [form, placeRow(places.filter((place) => place.form === form))]),
    ),
  };
  console.table(table);
  return table;
}

/** Prints the commits that alert, the places found and the fixes, and says whether none has declined. */
export async function measureCommits(isChosen, listsMisses) {
  const verdicts = [];
  const fixes = [];
  for (const [title, { entries, least }] of Object.entries(SAMPLES)) {
    const results = [];
    for (const entry of entries) {
      const name = entry.project ?? entry.repository.split("/")[1];
      if (!isChosen(name)) continue;
      const result = measure(entry);
      const missed = result.places.filter(({ withGit }) => !withGit);
      const { length } = result.places;
      console.log(
        `${name} ${entry.commit.slice(0, 8)} (${entry.names.join(", ")}): ${length - missed.length} of ${length} places`,
      );
      for (const { form, where } of listsMisses ? missed : []) console.log(`    ${form}: ${where}`);
      for (const { agrees, where } of result.fixes) {
        if (agrees === false) console.log(`    The commit did not write ${where}`);
      }
      results.push(result);
      fixes.push(...result.fixes);
      await null;
    }
    console.log(`Commits ${title}:`);
    const table = printSample(results);
    verdicts.push(
      ...Object.entries(least).map(([row, share]) => table[row]["with it"] >= share * table[row].all),
    );
  }
  const [right, wrong, untold] = [true, false, undefined].map(
    (verdict) => fixes.filter(({ agrees }) => agrees === verdict).length,
  );
  console.log(
    `${right} fixes write what the commit wrote, and ${wrong} do not. ${untold} more are on lines that it kept or deleted.`,
  );
  return verdicts.every(Boolean) && right >= LEAST_SHARE_OF_FIXES * (right + wrong);
}
