// Lists commits that may have renamed or removed something and mended the docs: node pick.js owner/name...
// It goes by the message and by what the diffs replaced. It never asks whether the code still has a word, so that
// what the plugin can find has no say in the sample. It needs ECOSYSTEM_MIRROR.
import { gitIn, mirrorOf } from "../corpus/fetching.js";
import { isCommentLine, isPage, isScript } from "./lines.js";

const TELLS_OF_CHANGE = /\b(?:renam|remov|breaking)|^\w+(?:\(.*\))?!:/i;
const COMMITS_TO_SEARCH = 2500;
const MAX_FILES = 80;
const PER_REPOSITORY = 7;

/** A name, a flag, an event or a package. */
const TERM = /@[\w-]+\/[\w-]+|--[a-z][\w-]+|[A-Za-z_$][\w$]*(?:[:-][\w$]+)*/g;

function changedLines(clone, commit, files) {
  const lines = gitIn(clone, "show", "--format=", "--unified=0", commit, "--", ...files).split("\n");
  const marked = (mark) =>
    lines.filter((line) => line[0] === mark && line[1] !== mark).map((line) => line.slice(1));
  return { removed: marked("-"), added: marked("+") };
}

const termsIn = (lines) => new Set(lines.flatMap((line) => line.match(TERM) ?? []));

/** The terms that left the lines of the docs and stood on removed lines of code, if the message names them too. */
function termsReplacedBy(clone, commit, files, subject) {
  const scripts = files.filter((file) => isScript(file) || file.endsWith("package.json"));
  const pages = files.filter(isPage);
  if (scripts.length === 0 || pages.length === 0 || files.length > MAX_FILES) return [];
  const docs = changedLines(clone, commit, pages);
  const inCode = termsIn(changedLines(clone, commit, scripts).removed.filter((line) => !isCommentLine(line)));
  const [written, named] = [termsIn(docs.added), termsIn([subject])];
  return [...termsIn(docs.removed)].filter(
    (term) => term.length > 2 && inCode.has(term) && named.has(term) && !written.has(term),
  );
}

for (const repository of process.argv.slice(2)) {
  const clone = mirrorOf(repository);
  const format = "--format=%x00%H %P %s";
  const log = gitIn(
    clone,
    "log",
    "--no-merges",
    "--no-renames",
    "--name-only",
    `-${COMMITS_TO_SEARCH}`,
    format,
  );
  let count = 0;
  for (const entry of log.split("\0").slice(1)) {
    const [head, ...files] = entry.split("\n").filter(Boolean);
    const [commit, parent, ...words] = head.split(" ");
    const subject = words.join(" ");
    const names = TELLS_OF_CHANGE.test(subject) ? termsReplacedBy(clone, commit, files, subject) : [];
    if (names.length > 0) console.log(JSON.stringify({ repository, commit, parent, names, subject }));
    if (names.length > 0 && ++count === PER_REPOSITORY) break;
  }
}
