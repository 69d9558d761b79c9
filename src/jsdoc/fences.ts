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
const LINE = /^.*$/gm;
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

/**
 * The fences of a page, or of a comment whose margins are blanked. It takes them at any indentation, since MDX
 * components indent theirs. One that nothing closes ends with its quotation, or with the text.
 */
export function findFences({ text, start: offset }: Pick<Word, "text" | "start">): Fence[] {
  const fences: Fence[] = [];
  let open: { opener: Opener; info: string; start: number; codeStart: number; code: string } | undefined;
  const close = (end: number): void => {
    if (!open) return;
    const start = offset + open.codeStart;
    const code = { start, end: start + open.code.length, text: open.code };
    fences.push({ start: offset + open.start, end: offset + end, info: open.info, code });
    open = undefined;
  };

  for (const { 0: line, index } of text.matchAll(LINE)) {
    // Between the two characters of a CRLF, the pattern sees an empty line.
    if (text[index - 1] === "\r" && text[index] === "\n") continue;
    const content = open && unquoted(line, open.opener);
    if (open && content !== undefined) {
      const codeEnd = open.codeStart + open.code.length;
      if (closes(open.opener, line) && content.search(/\S/) <= open.opener.column + MAX_EXTRA_INDENT) {
        close(index + line.length);
      } else open.code += text.slice(codeEnd, index) + content;
      continue;
    }
    close(index);
    const opener = openerIn(line);
    if (!opener) continue;
    const info = line.slice(opener.column + opener.mark.length).trim();
    open = { opener, info, start: index, codeStart: index + line.length, code: "" };
  }
  close(text.length);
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
