import { isBlank } from "./characters.js";
import type { Cursor } from "./cursor.js";
import { closes, type Opener, openerIn } from "./fences.js";
import { type Span, wordAt } from "./span.js";

/** An inline `{@link}`, `{@linkcode}` or `{@linkplain}`. If it is not closed, it ends with its line. */
export interface InlineLink extends Span {
  /** The target and label. */
  readonly body: Span;
  readonly isClosed: boolean;
}

const LINK_OPENER = /\{@link(?:code|plain)?(?![\p{ID_Continue}-])/uy;
/** A wrapped link may go on with `@scope/package`, which is no tag. */
const BLOCK_TAG = /@\w+\s/y;
const BACKTICKS = /`+/y;
const CLOSING_LINE = /^[ \t]*(?:\*[ \t>]*)?(?:`{3,}|~{3,})[ \t]*$/m;
const NONE = -1;
const MAY_OPEN_FENCE = /[-+*>\d`~]/;

/** Walks description text to the next tag, collecting links and keeping track of Markdown code. */
export class ProseScanner {
  readonly links: InlineLink[] = [];
  /** Code spans, and fences with their backticks. */
  readonly code: { start: number; end: number }[] = [];
  readonly #cursor: Cursor;
  /** What opened the fence that the cursor is in. */
  #fence: Opener | undefined;
  #codeSpanEnd = 0;
  /** Where the next line stands that could close a fence, once someone has looked. */
  #nextCloser = 0;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
  }

  get inCode(): boolean {
    return this.#fence !== undefined || this.#cursor.position < this.#codeSpanEnd;
  }

  /**
   * Stops at the `@` of the next tag; false if there is none.
   * TypeScript 6 lets backticks hide a tag only in the description of another tag.
   */
  skipToTag(backticksHideTags: boolean): boolean {
    const cursor = this.#cursor;
    while (cursor.skipBlanks()) {
      if (cursor.character === "@") this.#endUnclosedFence();
      if (cursor.character === "@" || this.#scanLine(backticksHideTags)) return true;
    }
    return false;
  }

  #scanLine(backticksHideTags: boolean): boolean {
    const cursor = this.#cursor;
    const { source, line } = cursor;
    let isHidden = false;
    this.#passFence();

    for (let position = cursor.position; position < line.end; position++) {
      const character = source[position];
      if (character === "`") {
        const { length } = this.#passBackticks(position);
        if (backticksHideTags && length % 2 === 1) isHidden = !isHidden;
        position += length - 1;
      } else if (character === "{") {
        if (!isHidden) position = this.#passLink(position) - 1;
      } else if (character === "@" && !isHidden && isBlank(source[position - 1])) {
        if (isBlank(source[position + 1])) continue;
        let contentEnd = position;
        while (isBlank(source[contentEnd - 1])) contentEnd--;
        cursor.advanceTo(contentEnd);
        return cursor.skipBlanks();
      }
    }
    cursor.advanceTo(line.end);
    return false;
  }

  #passBackticks(start: number): string {
    const { source, line, nextLine } = this.#cursor;
    const run = wordAt(BACKTICKS, source, start)?.text ?? "`";
    if (start >= this.#codeSpanEnd) {
      const mayWrap = nextLine && source[nextLine.start] !== "@" && !this.#fence;
      const closing = source.slice(start + run.length, (mayWrap ? nextLine : line).end).indexOf(run);
      if (closing >= 0) this.#codeSpanEnd = start + closing + 2 * run.length;
      if (closing >= 0 && !this.#fence) this.code.push({ start, end: this.#codeSpanEnd });
    }
    return run;
  }

  /** In CommonMark a fence that nothing closes ends with its container, which here is a description. */
  #endUnclosedFence(): void {
    const { source, position, end, contentEnd } = this.#cursor;
    const open = this.code.at(-1);
    if (!this.#fence || !open || position < this.#nextCloser) return;
    const closer = this.#nextCloser === NONE ? null : CLOSING_LINE.exec(source.slice(position, end));
    this.#nextCloser = closer ? position + closer.index : NONE;
    if (closer) return;
    open.end = contentEnd;
    this.#fence = undefined;
  }

  /** Opens or closes a fence if the text from the cursor to the end of its line does. */
  #passFence(): void {
    const { source, position, line, end } = this.#cursor;
    const open = this.code.at(-1);
    if (this.#fence && open) {
      const text = source.slice(position, line.end);
      if (position !== line.start || !closes(this.#fence, text)) return;
      open.end = this.#codeSpanEnd = line.end;
      this.#fence = undefined;
    } else if (position >= this.#codeSpanEnd && MAY_OPEN_FENCE.test(source[position] ?? "")) {
      this.#fence = openerIn(source.slice(position, line.end));
      if (this.#fence) this.code.push({ start: position + this.#fence.column, end });
    }
  }

  /** Returns where scanning goes on: a link hides tags up to its brace or the end of its first line. */
  #passLink(start: number): number {
    const { source, line } = this.#cursor;
    const opener = wordAt(LINK_OPENER, source, start);
    if (!opener) return start + 1;

    const stop = this.#linkStop(opener.end);
    const isClosed = source[stop] === "}";
    const bodyEnd = isClosed ? stop : Math.min(stop, line.end);
    const end = isClosed ? stop + 1 : bodyEnd;
    if (!this.#fence && start >= this.#codeSpanEnd && source[start - 1] !== "\\") {
      this.links.push({ start, end, body: { start: opener.end, end: bodyEnd }, isClosed });
    }
    return Math.min(end, line.end);
  }

  /** The closing brace, or else the next inline tag, block tag or the end of the comment. */
  #linkStop(start: number): number {
    const { source, line, end } = this.#cursor;
    let position = start;
    for (; position < end && source[position] !== "}"; position++) {
      if (source.startsWith("{@", position)) break;
      if (position > line.end && isBlank(source[position - 1]) && wordAt(BLOCK_TAG, source, position)) break;
    }
    return position;
  }
}
