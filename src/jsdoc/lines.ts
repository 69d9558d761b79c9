import { isBlank } from "./characters.js";
import { type Span, textOf } from "./span.js";

/** The content of one line of a comment: what is left without margin and outer blanks. */
export interface Line extends Span {
  readonly hasMargin: boolean;
}

/** What may stand between two words of a sentence in a comment, as the source of a pattern. */
export const WORD_GAP = String.raw`(?: |\r?\n[ \t]*\* *)`;

const REST_OF_LINE = /[^\r\n]*/y;

/** Splits the body of a comment into its lines. The first has no margin. */
export function readLines(source: string, body: Span): Line[] {
  const text = textOf(source, body);
  const lines: Line[] = [];
  for (let start = 0; start <= text.length;) {
    REST_OF_LINE.lastIndex = start;
    REST_OF_LINE.test(text);
    const limit = REST_OF_LINE.lastIndex;
    let end = limit;
    while (start < end && isBlank(text[start])) start++;
    const hasMargin = lines.length > 0 && text[start] === "*";
    if (hasMargin) start++;
    while (start < end && isBlank(text[start])) start++;
    while (start < end && isBlank(text[end - 1])) end--;
    lines.push({ start: body.start + start, end: body.start + end, hasMargin });
    start = limit + (text.startsWith("\r\n", limit) ? 2 : 1);
  }
  return lines;
}

/** Text from inside a comment on one line, without margins. */
export function withoutMargins(text: string): string {
  if (!/[\r\n]/.test(text)) return text.trim();
  return text
    .split(/[\r\n]+/)
    .map((line, index) => (index > 0 ? line.trimStart().replace(/^\*/, "") : line).trim())
    .filter(Boolean)
    .join(" ");
}
