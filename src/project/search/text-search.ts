import { LIMITS } from "../../limits.js";
import { memoize } from "../../memoize.js";
import { once } from "../../once.js";
import { readOptional, stampOf } from "../disk/files.js";
import { hashOf, isWordCode } from "../scanner/hashes.js";
import { WordFilter } from "./word-filter.js";

type Texts = readonly { readonly file: string; readonly text: string }[];

/**
 * A plain search of some files, comments and strings included. It tells which files are worth an outline, so that
 * a lint with one dead link does not outline a whole package.
 */
export class TextSearch {
  /** The files that may have a whole word, or that have a match of a pattern. */
  readonly filesWith = memoize((clue: string | RegExp): readonly string[] => {
    if (typeof clue !== "string") {
      return this.#texts().flatMap(({ file, text }) => (clue.test(text) ? file : []));
    }
    const mayHaveWord = WordFilter.testFor(clue);
    return this.#filters()
      .filter(({ words }) => mayHaveWord(words))
      .map(({ file }) => file);
  });

  readonly #filters = once(() =>
    this.#texts().map(({ file, text }) => ({ file, words: new WordFilter(text) })),
  );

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

  /** Each different word, apart from numbers. */
  words(): string[] {
    const words = new Map<number, string>();
    for (const { text } of this.#texts()) {
      for (let start = 0, end = 0; start < text.length; start = ++end) {
        while (end < text.length && isWordCode(text.charCodeAt(end))) end++;
        if (end === start) continue;
        // Comparing hashes spares a string for each repeat of a word.
        const hash = hashOf(text, start, end);
        if (!words.has(hash)) words.set(hash, text.slice(start, end));
      }
    }
    return structuredClone([...words.values()].filter((word) => !/^\d/.test(word)));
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
