// Takes commits that renamed or removed a name and mended the docs, puts the old docs back, and lints those.
import fs from "node:fs";
import path from "node:path";

import plugin from "../../dist/index.js";
import { addHistory, fetchSources, gitIn } from "../corpus/fetching.js";
import { PROJECTS } from "../ecosystem/projects.js";
import { createLinter, rangeOf, rulesOf } from "../support/linter.js";
import { isCommentLine, isPage, isScript } from "./lines.js";

const COMMITS = JSON.parse(fs.readFileSync(new URL("commits.json", import.meta.url), "utf8"));
const LEAST_SHARE = 0.75;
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

function placesOf(entry) {
  const origin = { ...PROJECTS[entry.project], commit: entry.commit };
  const { root } = fetchSources(origin);
  addHistory({ ...origin, root }, entry.parent);
  const pattern = new RegExp(`(?<![\\w$])(?:${entry.names.join("|").replaceAll("$", "\\$")})(?![\\w$])`, "g");
  const docs = restoreDocs(root, entry, pattern);
  const rules = {
    ...rulesOf(plugin.configs.recommended, plugin.configs.examples),
    "no-removed-names": [{ since: entry.parent }],
  };
  const { lint } = createLinter(plugin, { cwd: root, rules });
  return docs.flatMap(({ file, text, keptLines }) => {
    const reports = lint(text, file).filter(({ fatal }) => !fatal);
    return [...text.matchAll(pattern)].flatMap(({ index }) => {
      const form = formAt(file, text, index);
      const covering = reports.filter(
        (report) => rangeOf(text, report)[0] <= index && index < rangeOf(text, report)[1],
      );
      const withoutGit = covering.some(({ ruleId }) => !ruleId.endsWith("no-removed-names"));
      const line = text.slice(0, index).split("\n").length;
      const written = text.split(/\r?\n/)[line - 1];
      const where = `${file}:${line}  ${written.trim().slice(0, 120)}`;
      // A line that the commit left as it was may use the word in another sense.
      return form && !keptLines.has(written) ? { form, withoutGit, withGit: covering.length > 0, where } : [];
    });
  });
}

/** Prints the commits that alert and the places found, and says whether enough commits do. */
export async function measureCommits(isChosen, listsMisses) {
  const results = [];
  for (const entry of COMMITS.filter(({ project }) => isChosen(project))) {
    const places = placesOf(entry);
    const found = (key) => places.filter((place) => place[key]).length;
    console.log(
      `${entry.project} ${entry.commit.slice(0, 8)} (${entry.names.join(", ")}): ${places.length} places, ${found("withoutGit")} found without the rule, ${found("withGit")} with it`,
    );
    if (listsMisses) {
      for (const { form, where } of places.filter(({ withGit }) => !withGit)) {
        console.log(`    ${form}: ${where}`);
      }
    }
    results.push(places);
    await null;
  }

  const row = (items, isFound) => ({
    all: items.length,
    "without no-removed-names": items.filter((item) => isFound(item, "withoutGit")).length,
    "with it": items.filter((item) => isFound(item, "withGit")).length,
  });
  const places = results.flat();
  const placeRow = (some) => row(some, (place, key) => place[key]);
  const forms = [...new Set(places.map(({ form }) => form))].sort();
  const commits = row(results, (some, key) => some.some((place) => place[key]));
  console.table({
    commits,
    places: placeRow(places),
    ...Object.fromEntries(
      forms.map((form) => [form, placeRow(places.filter((place) => place.form === form))]),
    ),
  });
  return commits["with it"] >= LEAST_SHARE * commits.all;
}
