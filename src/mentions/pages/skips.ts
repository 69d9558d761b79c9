// All that the rules skip on purpose in pages and examples. docs/skipped.md has the same list, and the two change together.
import { between, type Span, textOf } from "../../jsdoc/span.js";

const VERSION = String.raw`(?:v(?:ersion[- ])?\d[\d.x]*|\d+\.[\d.x]+)`;

/** A year alone, or a name that starts with a year and a month. */
const DATE = String.raw`20[0-3]\d(?:[-_.](?:0[1-9]|1[0-2])(?:\D.*)?)?`;

const HISTORY_NAMES = [
  "change-?logs?|changes|history|news|releases|release[-_]notes|breaking[-_]changes|\\.changeset",
  "blog|_posts|archived?|versioned_docs|(?:previous|old)[-_]versions|rfcs?|proposals?|decisions|adrs?|roadmap",
  "(?:migration|migrating|upgrade|upgrading)(?:[-_]guides?)?",
].join("|");
/** A whole name of a file or folder, which may go on with a version, or one that is a version or a date. */
const HISTORY_NAME = new RegExp(
  String.raw`^(?:(?:${HISTORY_NAMES})(?:[-_.](?:(?:to|from)[-_])?v?\d.*|\.mdx?)?|(?:docs|documentation|readme)[-_.]v\d.*|${VERSION}|${DATE})$`,
  "i",
);

const ABOUT_VERSIONS = new RegExp(
  [
    String.raw`\b(?:change ?log|release notes|breaking changes?|(?:migration|upgrade) guide)\b`,
    String.raw`\b(?:migrat|upgrad)(?:e|ing|ion) (?:from|to)\b`,
    String.raw`^(?:history|migrating|migration|upgrading|deprecated|deprecations)$`,
    String.raw`(?:^|\b(?:in|before|until) )${VERSION}(?![\w.]| \p{L})`,
    // "Set the opacity to 0.5" ends in a number, and "From 1.0 to 2.0" and "Moving to v2" in a version.
    String.raw`(?:\bto (?=v|\d+\.(?:x|\d+\.))|(?:^(?:from )?${VERSION}|\b(?:migrat|upgrad|updat|mov|switch|port)(?:e|ing)?) to )${VERSION}(?![\w.]| \p{L})`,
  ].join("|"),
  "iu",
);
const NOTICE_OF_VERSIONS =
  /\b(?:was|were|been) removed in\b|\b(?:page|section|guide|docs|documentation)\b[^.]{0,60}\b(?:older|previous|earlier) versions?\b/i;

/** A label is its word alone, perhaps with a version, or with more after a punctuation mark. */
const labelOf = (words: string): RegExp =>
  new RegExp(String.raw`^(?:${words})(?: (?:do )?this| way| ${VERSION})?\s*(?:$|[:,(!.]|[-–—] )`, "i");
const OLD_LABEL = labelOf(
  String.raw`before|old|previously|instead of|don['’]t|do not|bad|wrong|incorrect|v\d[\d.x]*|\d+\.x`,
);
const NEW_LABEL = labelOf("after|new|now|do|good|right|correct");

/** The mark of another tool, in a comment above a fence. A formatter's mark says nothing about the code. */
const ASKS_TO_SKIP =
  /(?:<!--|\{\/\*)(?!\s*prettier)[^>\n]{0,60}\b(?:skip|ignore|no-?check|expect-error)\b[^>\n]{0,20}(?:-->|\*\/\})\s*$/;
/** twoslash's marks for a sample that shows errors, and TypeScript's for one that is not to be checked. */
const EXCUSES_ALL = /\/\/\s*@(?:errors:|noErrors|ts-nocheck)/;
const MARKS_LINE = /@ts-(?:expect-error|ignore)|\[!code (?:--|error)|[❌✗🚫]/u;
const OUTCOME = /\b(?:\w*error|throws?|undefined)\b/i;

/** Whether a page records the past or a plan, by the names on its path. */
export function isHistoryFile(file: string): boolean {
  return file.split("/").some((name) => HISTORY_NAME.test(name));
}

export function isAboutOtherVersions(heading: string): boolean {
  return ABOUT_VERSIONS.test(withoutMarkup(heading));
}

/** Whether a notice says that what follows is gone, or is for older versions. */
export function isNoticeOfOtherVersions(paragraph: string): boolean {
  return NOTICE_OF_VERSIONS.test(paragraph.replace(/[*_]|<\/?\w+>/g, "").replace(/[\s>]+/g, " "));
}

export function asksToSkip(paragraph: string): boolean {
  return ASKS_TO_SKIP.test(paragraph.slice(-200));
}

export function isMeantToFail(code: string): boolean {
  return EXCUSES_ALL.test(code);
}

/** Whether some code has a line that a tool's mark or a label sets apart. */
export function hasMarkedLine(code: string): boolean {
  const remarks = code.match(/\/\/.*/g) ?? [];
  return remarks.some((remark) => MARKS_LINE.test(remark) || halfStartedBy(remark) === "old");
}

/** Whether a heading, a remark or a lead-in is the label of the old or the new half of a pair. */
export function halfStartedBy(text: string): "old" | "new" | undefined {
  const label = withoutMarkup(text);
  if (text.includes("❌") || OLD_LABEL.test(label)) return "old";
  return text.includes("✅") || NEW_LABEL.test(label) ? "new" : undefined;
}

function withoutMarkup(text: string): string {
  return text.replace(/^[^\p{L}\d]+|\*\/$|[*_`[\]]/gu, "").trim();
}

/** The parts of some code that its comments mark as failing on purpose, or as the old way. */
export function excusedSpansOf(code: string, comments: readonly Span[], startsOld: boolean): Span[] {
  const spans: Span[] = [];
  let oldSince = startsOld ? 0 : undefined;
  for (const comment of comments) {
    const text = textOf(code, comment);
    const half = halfStartedBy(text);
    const lineStart = code.lastIndexOf("\n", comment.start) + 1;
    // A comment after code is about its own line, and any other about what follows.
    if (code.slice(lineStart, comment.start).trim() !== "") {
      if (half === "old" || MARKS_LINE.test(text) || OUTCOME.test(text)) {
        spans.push(between(lineStart, comment.start));
      }
      continue;
    }
    if (half === "old") oldSince ??= comment.end;
    if (half === "new" && oldSince !== undefined) {
      spans.push(between(oldSince, comment.start));
      oldSince = undefined;
    }
    if (MARKS_LINE.test(text) || withoutMarkup(text).search(OUTCOME) === 0) {
      const nextLine = /^\s*.*/.exec(code.slice(comment.end))?.[0] ?? "";
      spans.push(between(comment.end, comment.end + nextLine.length));
    }
  }
  return oldSince === undefined ? spans : [...spans, between(oldSince, code.length)];
}
