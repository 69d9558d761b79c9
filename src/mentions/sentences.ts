import type { Span } from "../jsdoc/span.js";

/** A full stop, an empty line, or the start of a tag, of an item in a list or of a row in a table. */
const SENTENCE_END = /(?<!e\.g)[.!?]\s|[。！？]|\n[ \t]*\*?[ \t]*(?:\r?\n|@|\||(?:[-+]|\d+\.) )/;
const MAX_HALF_LENGTH = 300;

const CHANGED = "(?:renamed|removed|replaced|dropped|superseded)";
/** These words tell of a change wherever they stand in a sentence. */
const TELLS_OF_CHANGE = new RegExp(
  String.raw`\b(?:formerly|renamed (?:from|to)|used to be|previously (?:known|called|named)|no longer exists?|${CHANGED} (?:in|since|as of) (?:version |v)?\d)`,
  "i",
);
/** These do so right before a name, and the next ones right after it. */
const LEADS_TO_OLD_NAME = new RegExp(
  String.raw`(?:\b(?:previously|(?:was|were) (?:called|named|known as)|old name(?: is| was)?|(?:replaces|supersedes|renamed)(?: the)?(?: old)?)|\(was):? [*_[\x60]*[\w$.#]*$`,
  "i",
);
const FOLLOWS_OLD_NAME = new RegExp(
  String.raw`^\S*(?: \w+)? (?:(?:was|were|got|(?:has|have) been) ${CHANGED}|(?:is|are) now (?:called |named )?\x60|is gone\b)`,
  "i",
);

/** The text of a sentence before and after a span in it, on one line. */
export function sentenceAround(
  text: string,
  { start, end }: Span,
  within: Span,
): [before: string, after: string] {
  const before =
    text
      .slice(Math.max(within.start, start - MAX_HALF_LENGTH), start)
      .split(SENTENCE_END)
      .at(-1) ?? "";
  const [after = ""] = text.slice(end, Math.min(within.end, end + MAX_HALF_LENGTH)).split(SENTENCE_END);
  return [onOneLine(before), onOneLine(after)];
}

/** Whether a sentence, given as its text before and after a name, says that the name is an old one. */
export function tellsOfChange([before, after]: readonly [string, string]): boolean {
  return (
    TELLS_OF_CHANGE.test(before + after) || LEADS_TO_OLD_NAME.test(before) || FOLLOWS_OLD_NAME.test(after)
  );
}

function onOneLine(text: string): string {
  return text.replace(/\s*\n[ \t]*\*?\s*/g, " ");
}
