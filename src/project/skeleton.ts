import { leavesOpen } from "../jsdoc/brackets.js";

/** The line that opens an indented method, other than a constructor. */
const METHOD_HEAD = /\n([ \t]+)(?!constructor\b)(?:\w+ ){0,5}[#\w$]+ ?\(.*\{(?=\r?\n)/g;
const INDENTED_TEXT = /\n[ \t]*(?=\S)/g;

/**
 * Cuts out the bodies of methods and of blocks that open alike, going by indentation. They are most
 * of what the parser would hand over, and an outline has no use for them.
 */
export function withoutMethodBodies(source: string): string {
  let skeleton = "";
  let copied = 0;
  METHOD_HEAD.lastIndex = 0;
  for (let head = METHOD_HEAD.exec(source); head; head = METHOD_HEAD.exec(source)) {
    const indentation = head[1] ?? "";
    const start = METHOD_HEAD.lastIndex;
    const end = endOfDeeperLines(source, start, indentation.length);
    // In a template or a comment, indentation and braces mean nothing.
    if (source.startsWith(`\n${indentation}}`, end) && !leavesOpen(source.slice(start, end), "/*", "*/")) {
      skeleton += source.slice(copied, start);
      copied = end;
    }
    METHOD_HEAD.lastIndex = end;
  }
  return skeleton + source.slice(copied);
}

/** The line break before the first line that is neither blank nor indented by more than `width`. */
function endOfDeeperLines(source: string, start: number, width: number): number {
  INDENTED_TEXT.lastIndex = start;
  for (let line = INDENTED_TEXT.exec(source); line; line = INDENTED_TEXT.exec(source)) {
    if (line[0].length - 1 <= width) return line.index;
  }
  return source.length;
}
