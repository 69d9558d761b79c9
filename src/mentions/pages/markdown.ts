import { type Fence, fenceAt, lineAt } from "../../jsdoc/fences.js";
import type { Word } from "../../jsdoc/span.js";

/** A block of Markdown. A list, a quotation, a table and an element are all paragraphs here. */
export type MarkdownBlock =
  | (Word & { readonly kind: "paragraph" | "comment" })
  | (Word & { readonly kind: "heading"; readonly depth: number; readonly title: string })
  | (Word & Fence & { readonly kind: "fence" });

const HASHES = /^ {0,3}(#{1,6})(?:[ \t]|$)/;
const HEADING_ELEMENT = /^ {0,3}<h([1-6])(?:\s[^<>]*)?>((?:(?!\n\s*\n)[^])*?)<\/h\1>.*/i;
const MAX_ELEMENT_LENGTH = 2000;
/** An id such as `{#usage}`, and the tags of HTML. A tag in upper case is kept, since it may name a component. */
const NOT_SHOWN = /\{:? ?#[^{}]*\}|\{\/\*[^{}]*\*\/\}|<\/?[a-z][^<>]*>/g;
const UNDERLINE = /^ {0,3}(?:=+|-+)[ \t]*$/;
const THEMATIC_BREAK = /^ {0,3}([-*_])[ \t]*(?:\1[ \t]*){2,100}$/;
/** A line of dashes under a quotation, a list item or an element makes no heading. */
const STARTS_CONTAINER = /^ {0,3}(?:>|[-+*][ \t]|\d{1,9}[.)][ \t]|<\/?[a-z][\w-]*(?:[\s>/]|$))/i;
const INDENTED = /^(?: {4}|\t)/;
const COMMENT_OPENER = /^[ \t>]*(<!--|\{\/\*)/;

/**
 * Splits a page into blocks as CommonMark does, from `start` on. Unlike CommonMark, it also finds the fences that
 * are indented or stand inside an element, because MDX does. Only MDX has comments in braces.
 */
export function readBlocks(text: string, start: number, isMdx: boolean): MarkdownBlock[] {
  const blocks: MarkdownBlock[] = [];
  const wordOf = (from: number, end: number): Word => ({ start: from, end, text: text.slice(from, end) });
  let paragraph: { start: number; end: number; mayBeHeading: boolean } | undefined;

  function endParagraph(): void {
    if (paragraph) blocks.push({ ...wordOf(paragraph.start, paragraph.end), kind: "paragraph" });
    paragraph = undefined;
  }

  /** A heading, a fence or a comment that starts on a line. Each ends the paragraph before it. */
  function blockAt(position: number, line: string): MarkdownBlock | undefined {
    const hashes = HASHES.exec(line)?.[1];
    if (hashes !== undefined) {
      const title = titleIn(
        line
          .trim()
          .slice(hashes.length)
          .replace(/[ \t]#+$/, ""),
      );
      return { ...wordOf(position, position + line.length), kind: "heading", depth: hashes.length, title };
    }
    const element = HEADING_ELEMENT.exec(
      /^ {0,3}<h/i.test(line) ? text.slice(position, position + MAX_ELEMENT_LENGTH) : "",
    );
    if (element) {
      const [whole, depth, content = ""] = element;
      return {
        ...wordOf(position, position + whole.length),
        kind: "heading",
        depth: Number(depth),
        title: titleIn(content),
      };
    }
    const opener = COMMENT_OPENER.exec(line)?.[1];
    if (opener === "<!--" || (opener !== undefined && isMdx)) {
      const closer = text.indexOf(opener === "<!--" ? "-->" : "*/", position + line.indexOf(opener) + 2);
      const end = closer < 0 ? text.length : closer + lineAt(text, closer)[0].length;
      return { ...wordOf(position, end), kind: "comment" };
    }
    const fence = fenceAt(text, position);
    return fence && { ...fence, ...wordOf(fence.start, fence.end), kind: "fence" };
  }

  for (let position = start; position < text.length;) {
    const [line] = lineAt(text, position);
    const block = blockAt(position, line);
    const end = block?.end ?? position + line.length;
    if (paragraph?.mayBeHeading && UNDERLINE.test(line)) {
      const title = titleIn(text.slice(paragraph.start, paragraph.end));
      blocks.push({
        ...wordOf(paragraph.start, end),
        kind: "heading",
        depth: line.includes("=") ? 1 : 2,
        title,
      });
      paragraph = undefined;
    } else if (block || line.trim() === "" || THEMATIC_BREAK.test(line)) {
      endParagraph();
      if (block) blocks.push(block);
    } else {
      // Indented code ends at the first line that is not indented.
      if (
        paragraph &&
        INDENTED.test(text.slice(paragraph.start, paragraph.start + 4)) &&
        !INDENTED.test(line)
      ) {
        endParagraph();
      }
      paragraph ??= { start: position, end, mayBeHeading: !INDENTED.test(line) };
      paragraph.end = end;
      paragraph.mayBeHeading &&= !STARTS_CONTAINER.test(line);
    }
    [, position] = lineAt(text, end);
  }
  endParagraph();
  return blocks;
}

function titleIn(content: string): string {
  return content.replace(NOT_SHOWN, "").trim();
}
