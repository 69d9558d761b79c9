import createLineParser from "comment-parser/parser/source-parser";

import type { Span } from "./span.js";

/** The content of one line of a comment: what is left without margin and outer blanks. */
export interface Line extends Span {
  readonly hasMargin: boolean;
}

const OPENER = "/** ";
const parseLine = createLineParser();

/** Has comment-parser split a comment's body into margins and content, and adds the offsets it lacks. */
export function readLines(source: string, body: Span): Line[] {
  // Fresh delimiters make `/*`, `//` and `/***` comments read like any other block.
  const text = `${OPENER}${source.slice(body.start, body.end)} */`;
  const rows = text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n");
  let parsed: ReturnType<typeof parseLine> = null;
  for (const row of rows) parsed = parseLine(row);

  const origin = body.start - OPENER.length;
  let offset = 0;
  return (parsed ?? []).map(({ source: row, tokens }) => {
    const margin = tokens.start.length + tokens.delimiter.length + tokens.postDelimiter.length;
    const start = Math.min(origin + offset + margin, body.end);
    offset += row.length + (text.startsWith("\r\n", offset + row.length) ? 2 : 1);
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
