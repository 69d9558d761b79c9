import { isBlank } from "./characters.js";
import type { Line } from "./lines.js";
import { type Word, wordAt } from "./span.js";

/** A position in a comment that steps over margins. */
export class Cursor {
  position: number;
  line: Line;
  /** The end of the last content that was passed. */
  contentEnd: number;
  #index = 0;

  constructor(
    readonly source: string,
    private readonly lines: readonly Line[],
    readonly end: number,
  ) {
    this.line = lines[0] ?? { start: end, end, hasMargin: false };
    this.position = this.contentEnd = this.line.start;
  }

  get character(): string | undefined {
    return this.position < this.line.end ? this.source[this.position] : undefined;
  }

  get nextLine(): Line | undefined {
    return this.lines[this.#index + 1];
  }

  /** Passes everything before `position`, which may be on a later line. */
  advanceTo(position: number): void {
    while (position > this.line.end && this.#enterNextLine());
    this.position = this.contentEnd = position;
  }

  /** Moves to the next content, on this line or a later one. False at the end of the comment. */
  skipBlanks(): boolean {
    while (this.position < this.line.end && isBlank(this.source[this.position])) this.position++;
    while (this.position >= this.line.end) {
      if (!this.#enterNextLine()) return false;
    }
    return true;
  }

  take(character: string): boolean {
    if (this.character !== character) return false;
    this.advanceTo(this.position + 1);
    return true;
  }

  takeWord(pattern: RegExp): Word | undefined {
    const word = wordAt(pattern, this.source, this.position);
    if (!word || word.end > this.line.end) return undefined;
    this.advanceTo(word.end);
    return word;
  }

  #enterNextLine(): boolean {
    const next = this.nextLine;
    if (!next) return false;
    this.#index++;
    this.line = next;
    this.position = next.start;
    return true;
  }
}
