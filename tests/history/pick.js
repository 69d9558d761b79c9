// Lists commits that may have renamed or removed a public name and mended the docs. It does not use the plugin, so
// that the plugin's definition of a removed name has no say in the sample. It needs ECOSYSTEM_MIRROR.
import { spawnSync } from "node:child_process";

import { gitIn, mirrorOf } from "../corpus/fetching.js";
import { PROJECTS } from "../ecosystem/projects.js";
import { isCommentLine, isPage, isScript, wordsIn } from "./lines.js";

const COMMITS_TO_SEARCH = 700;
const MAX_FILES = 80;
const PER_PROJECT = 2;

const DECLARATION = String.raw`(?:export (?:default |declare |async |abstract )*(?:function\*? ?|class |const |let |interface |type |enum )|\.prototype\.|exports\.)NAME\b|^\s*(?:(?:public|static|async|readonly|get) )*NAME(?:\??: |(?:<.*>)?\(.*\)(?:: .*| \{)$)`;
const ANY_DECLARATION = new RegExp(DECLARATION.replaceAll("NAME", "([A-Za-z][\\w$]{3,})"));

function changedLines(clone, commit, files) {
  const lines = gitIn(clone, "show", "--format=", "--unified=0", commit, "--", ...files).split("\n");
  const marked = (mark) =>
    lines.filter((line) => line[0] === mark && line[1] !== mark).map((line) => line.slice(1));
  return { removed: marked("-"), added: marked("+") };
}

function isStillDeclared(clone, commit, name) {
  const { stdout } = spawnSync(
    "git",
    ["-C", clone, "grep", "-wzF", name, commit, "--", "*.js", "*.mjs", "*.ts", "*.tsx"],
    {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    },
  );
  const declaration = new RegExp(DECLARATION.replaceAll("NAME", name.replaceAll("$", "\\$")));
  return stdout
    .split("\n")
    .map((line) => line.slice(commit.length + 1).split("\0"))
    .some(([file, text]) => isScript(file) && declaration.test(text));
}

function namesRemovedBy(clone, commit, files) {
  const [scripts, pages] = [files.filter(isScript), files.filter(isPage)];
  if (scripts.length === 0 || pages.length === 0 || files.length > MAX_FILES) return [];
  const [code, docs] = [changedLines(clone, commit, scripts), changedLines(clone, commit, pages)];
  const written = wordsIn([...code.added.filter((line) => !isCommentLine(line)), ...docs.added]);
  const mended = wordsIn(docs.removed);
  const declared = code.removed.flatMap((line) => ANY_DECLARATION.exec(line)?.slice(1).filter(Boolean) ?? []);
  return [...new Set(declared)].filter(
    (name) => mended.has(name) && !written.has(name) && !isStillDeclared(clone, commit, name),
  );
}

for (const project of process.argv.slice(2)) {
  const { repository, commit: pinned } = PROJECTS[project];
  const clone = mirrorOf(repository);
  const log = gitIn(
    clone,
    "log",
    "--no-merges",
    "--no-renames",
    "--name-only",
    `-${COMMITS_TO_SEARCH}`,
    "--format=%x00%H %P %s",
    pinned,
  );
  let count = 0;
  for (const entry of log.split("\0").slice(1)) {
    const [head, ...files] = entry.split("\n").filter(Boolean);
    const [commit, parent, ...subject] = head.split(" ");
    const names = namesRemovedBy(clone, commit, files);
    if (names.length > 0) {
      console.log(JSON.stringify({ project, commit, parent, names, subject: subject.join(" ") }));
    }
    if (names.length > 0 && ++count === PER_PROJECT) break;
  }
}
