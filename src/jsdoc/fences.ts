import type { Span, Word } from "./span.js";

/** A fenced block of Markdown, from the start of its first line to the end of its last. */
export interface Fence extends Span {
  /** What follows the opening backticks, such as the language. */
  readonly info: string;
  /** The marks of quotations around it are blanks here, so that offsets stay as they are. */
  readonly code: Word;
}

/** The line that opens a fence. */
export interface Opener {
  /** Its backticks or tildes. */
  readonly mark: string;
  readonly column: number;
  /** How many quotations it stands in. */
  readonly quotes: number;
}

/** It starts its line, a list item or a quotation. After backticks, no other may follow. */
const OPENER = /^([ \t]*(?:(?:>|(?:[-+*]|\d{1,9}[.)])[ \t])[ \t]*){0,8})(`{3,}(?!.*`)|~{3,})/;
const CLOSER = /^(?:`+|~+)$/;
const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/y;
/** A line of backticks that is indented further than this below its opener is part of the code. */
const MAX_EXTRA_INDENT = 3;

export function openerIn(line: string): Opener | undefined {
  const [, prefix, mark] = OPENER.exec(line) ?? [];
  if (prefix === undefined || mark === undefined) return undefined;
  return { mark, column: prefix.length, quotes: prefix.split(">").length - 1 };
}

export function closes(opener: Opener, line: string): boolean {
  const text = unquoted(line, opener)?.trim() ?? "";
  return text.startsWith(opener.mark) && CLOSER.test(text);
}

/** The line that starts at an offset, without its line break, and the offset of the next one. */
export function lineAt(text: string, start: number): [line: string, next: number] {
  LINE.lastIndex = start;
  return [LINE.exec(text)?.[1] ?? "", LINE.lastIndex];
}

/**
 * The fence that opens on the line at `start`, at any indentation, since MDX components indent theirs. One that
 * nothing closes ends with its quotation, or with the text. `offset` is where the text stands in its file.
 */
export function fenceAt(text: string, start: number, offset = 0): Fence | undefined {
  const [first, second] = lineAt(text, start);
  const opener = openerIn(first);
  if (!opener) return undefined;
  const codeStart = start + first.length;
  let [code, end] = ["", codeStart];
  for (let position = second; position < text.length;) {
    const [line, next] = lineAt(text, position);
    const content = unquoted(line, opener);
    if (content === undefined) break;
    const lineBreak = text.slice(end, position);
    end = position + line.length;
    if (closes(opener, line) && content.search(/\S/) <= opener.column + MAX_EXTRA_INDENT) break;
    code += lineBreak + content;
    position = next;
  }
  return {
    start: offset + start,
    end: offset + end,
    info: first.slice(opener.column + opener.mark.length).trim(),
    code: { start: offset + codeStart, end: offset + codeStart + code.length, text: code },
  };
}

/** The fences of a comment whose margins are blanked. */
export function findFences({ text, start: offset }: Pick<Word, "text" | "start">): Fence[] {
  const fences: Fence[] = [];
  for (let position = 0; position < text.length;) {
    const fence = fenceAt(text, position, offset);
    if (fence) fences.push(fence);
    [, position] = lineAt(text, fence ? fence.end - offset : position);
  }
  return fences;
}

/** The line with blanks for the marks of the fence's quotations, or nothing if it has left them. */
function unquoted(line: string, { quotes }: Opener): string | undefined {
  let rest = line;
  for (let level = 0; level < quotes; level++) {
    if (!rest.trimStart().startsWith(">")) return undefined;
    rest = rest.replace(">", " ");
  }
  return rest;
}
