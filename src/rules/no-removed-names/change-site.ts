import { between, lineStartsOf, type Span } from "../../jsdoc/span.js";
import { WORD } from "../../jsdoc/characters.js";
import { append } from "../../multimap.js";
import { align } from "./alignment.js";

const COMMENT = /^\s*(?:\*|\/[/*])/;

/** Finds the places in today's text of a source at which its names were changed. */
export class ChangeSites {
  readonly #lines: readonly string[];
  readonly #lineStarts: readonly number[];
  /** For each word of a line that is gone, that line and the index of the first line of today that comes in its place. */
  readonly #removed = new Map<string, { readonly text: string; readonly index: number }[]>();
  /** For each word of a new line, the indexes of such lines. */
  readonly #added = new Map<string, number[]>();

  constructor(before: string, after: string) {
    const oldLines = before.split(/\r\n?|\n/);
    this.#lines = after.split(/\r\n?|\n/);
    this.#lineStarts = lineStartsOf(after);
    const kept = align(
      oldLines.map((line) => line.trim()),
      this.#lines.map((line) => line.trim()),
    );
    let [oldNext, newNext] = [0, 0];
    for (const [newIndex, oldIndex] of [...kept, oldLines.length].entries()) {
      if (oldIndex < 0) {
        for (const word of this.#lines[newIndex]?.match(WORD) ?? []) append(this.#added, word, newIndex);
        continue;
      }
      for (const text of oldLines.slice(oldNext, oldIndex)) {
        for (const word of text.match(WORD) ?? []) append(this.#removed, word, { text, index: newNext });
      }
      [oldNext, newNext] = [oldIndex + 1, newIndex + 1];
    }
  }

  /** The successor of a name, or else the line that stands where the name stood. */
  of(name: string, successor: string | undefined): Span {
    const added = (this.#added.get(lastWordOf(successor ?? "")) ?? []).map((index) => ({
      index,
      text: this.#lines[index] ?? "",
    }));
    const heir = successor === undefined ? undefined : likeliestDeclaration(added, successor);
    if (heir && successor !== undefined) {
      const start = (this.#lineStarts[heir.index] ?? 0) + columnOf(successor, heir.text);
      return between(start, start + successor.length);
    }
    const { index = 0 } = likeliestDeclaration(this.#removed.get(lastWordOf(name)) ?? [], name) ?? {};
    const next = this.#lines.findIndex((line, other) => other >= index && line.trim() !== "");
    const nearest =
      next >= 0
        ? next
        : Math.max(
            0,
            this.#lines.findLastIndex((line) => line.trim() !== ""),
          );
    const [line = "", start = 0] = [this.#lines[nearest], this.#lineStarts[nearest]];
    return between(start + line.length - line.trimStart().length, start + line.trimEnd().length);
  }
}

function lastWordOf(text: string): string {
  return text.match(WORD)?.at(-1) ?? "";
}

/** Where a line has a name as a whole word, or -1. */
function columnOf(name: string, line: string): number {
  return line.search(new RegExp(String.raw`(?<![\w$])${name.replace(/[$.]/g, "\\$&")}(?![\w$])`));
}

/** Of the lines with a name, the first that neither is a comment, imports it nor takes it from an object. */
function likeliestDeclaration<Line extends { readonly text: string }>(
  lines: readonly Line[],
  name: string,
): Line | undefined {
  const all = lines.filter(({ text }) => columnOf(name, text) >= 0);
  const code = all.filter(({ text }) => !COMMENT.test(text));
  const declares = ({ text }: Line): boolean =>
    !/^\s*import\b/.test(text) && text[columnOf(name, text) - 1] !== ".";
  const afterKeyword = ({ text }: Line): boolean =>
    /\b(?:function\*?|class|const|let|var|type|interface|enum) $/.test(text.slice(0, columnOf(name, text)));
  return code.find(afterKeyword) ?? code.find(declares) ?? code[0] ?? all[0];
}
