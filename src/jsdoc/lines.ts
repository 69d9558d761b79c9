import { parse } from "comment-parser";

import { type Span, textOf } from "./span.js";

/** The content of one line of a comment: what is left without margin and outer blanks. */
export interface Line extends Span {
  readonly hasMargin: boolean;
}

/** What may stand between two words of a sentence in a comment, as the source of a pattern. */
export const WORD_GAP = String.raw`(?: |\r?\n[ \t]*\* *)`;

/** Only the lines are wanted. `tag-header.ts` reads the tags, since it must follow TypeScript and keep offsets. */
const LINES_ONLY = { tokenizers: [] };
const [OPENER, CLOSER] = ["/** ", " */"];

/** Splits the body of a comment into its lines. The first has no margin. */
export function readLines(source: string, body: Span): Line[] {
  // comment-parser takes only `/**` comments, and only line feeds. Neither change moves an offset in the body.
  const text = OPENER + textOf(source, body).replace(/\r(?!\n)/g, "\n") + CLOSER;
  let lineStart = body.start - OPENER.length;
  return (parse(text, LINES_ONLY)[0]?.source ?? []).map(({ source: line, tokens }) => {
    const margin = tokens.start.length + tokens.delimiter.length + tokens.postDelimiter.length;
    const start = Math.min(lineStart + margin, body.end);
    lineStart += line.length + 1;
    return { start, end: start + tokens.description.trimEnd().length, hasMargin: tokens.delimiter === "*" };
  });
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
