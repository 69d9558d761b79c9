import { between, type Span, textOf } from "../../jsdoc/span.js";

/** twoslash's marks for a sample that shows errors, and TypeScript's for one that is not to be checked. */
const EXCUSES_ALL = /\/\/\s*@(?:errors:|noErrors|ts-nocheck)/;
const MARKS_FAILURE =
  /@ts-(?:expect-error|ignore)|\[!code (?:--|error)|\b(?:\w*error|throws|undefined|wrong|invalid|removed|no longer|not exist|deprecated|obsolete)\b|[❌✗🚫]/iu;
const OLD_HALF =
  /^[^\p{L}\d]*(?:before|old|previous(?:ly)?|instead of|was|don't|do not|bad|incorrect|from|v\d+|\d+\.x)\b|❌/iu;
const NEW_HALF = /^[^\p{L}\d]*(?:after|new|now|do\b|good|correct|to\W*$)|✅/iu;

export function isMeantToFail(code: string): boolean {
  return EXCUSES_ALL.test(code);
}

/** Whether a heading, a remark or a lead-in starts the old or the new half of a comparison. */
export function halfStartedBy(text: string): "old" | "new" | undefined {
  if (OLD_HALF.test(text)) return "old";
  return NEW_HALF.test(text) ? "new" : undefined;
}

/** The parts of some code that its comments mark as failing on purpose, or as the old way. */
export function excusedSpansOf(code: string, comments: readonly Span[], startsOld: boolean): Span[] {
  const spans: Span[] = [];
  let oldSince = startsOld ? 0 : undefined;
  for (const comment of comments) {
    const text = textOf(code, comment);
    const lineStart = code.lastIndexOf("\n", comment.start) + 1;
    const trailsCode = code.slice(lineStart, comment.start).trim() !== "";
    const half = trailsCode ? undefined : halfStartedBy(text);
    if (half === "old") oldSince ??= comment.end;
    if (half === "new" && oldSince !== undefined) {
      spans.push(between(oldSince, comment.start));
      oldSince = undefined;
    }
    if (!MARKS_FAILURE.test(text) && !(trailsCode && /\b(?:before|old)\b/i.test(text))) continue;
    // A comment after code is about its own line, and any other about the next.
    const nextLine = /^\s*.*/.exec(code.slice(comment.end))?.[0] ?? "";
    spans.push(
      trailsCode ? between(lineStart, comment.start) : between(comment.end, comment.end + nextLine.length),
    );
  }
  return oldSince === undefined ? spans : [...spans, between(oldSince, code.length)];
}
