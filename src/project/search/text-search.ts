import { LIMITS } from "../../limits.js";
import { memoize } from "../../memoize.js";
import { readOptional, stampOf } from "../disk/files.js";
import { isWordCode } from "../scanner/hashes.js";

/** About this many searches of a text take as long as making its outline. */
const MAX_SEARCHES = 100;

type Texts = readonly { readonly file: string; readonly text: string }[];

/**
 * A plain search of some files, comments and strings included. It tells which files are worth an outline, so that
 * a lint with one dead link does not outline a whole package.
 */
export class TextSearch {
  /**
   * The files that may have a whole word, or a match of a pattern. A long run has outlined most files after a
   * while, and their outlines answer faster, so from then on every file counts as having a word.
   */
  readonly filesWith = memoize((clue: string | RegExp): readonly string[] => {
    if (typeof clue === "string" && ++this.#searches > MAX_SEARCHES) return this.files();
    return this.#texts()
      .filter(({ text }) => (typeof clue === "string" ? hasWord(text, clue) : clue.test(text)))
      .map(({ file }) => file);
  });

  #searches = 0;
  /** Reading them again is cheap, so they are left to the garbage collector between lints. */
  #lastRead: WeakRef<Texts> | undefined;

  constructor(private readonly files: () => readonly string[]) {}

  /** Each different match of a global pattern, with the first file that has it. */
  matchesOf(pattern: RegExp): Map<string, string> {
    const firstFiles = new Map<string, string>();
    for (const { file, text } of this.#texts()) {
      for (const match of text.match(pattern) ?? []) if (!firstFiles.has(match)) firstFiles.set(match, file);
    }
    // It is copied, because a substring would keep its whole file alive.
    return structuredClone(firstFiles);
  }

  #texts(): Texts {
    const texts = this.#lastRead?.deref() ?? this.files().map((file) => ({ file, text: textOf(file) }));
    this.#lastRead = new WeakRef(texts);
    return texts;
  }
}

function textOf(file: string): string {
  return (stampOf(file)?.size ?? 0) > LIMITS.indexedBytes ? "" : (readOptional(file) ?? "");
}

function hasWord(text: string, word: string): boolean {
  if (word === "") return true;
  // Other scripts than Latin have punctuation that `isWordCode` does not know.
  const goesOn = (offset: number): boolean =>
    text.charCodeAt(offset) < 128 && isWordCode(text.charCodeAt(offset));
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!goesOn(at - 1) && !goesOn(at + word.length)) return true;
  }
  return false;
}
