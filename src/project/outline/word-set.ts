import { countBefore } from "../../jsdoc/span.js";

/**
 * A set of words, kept as their hashes. A project's code has millions of words, and making a string of each
 * would take longer than all else that is done with its text. Two words share a hash about once in a billion
 * pairs, and then a report is left out.
 */
export class WordSet {
  readonly #hashes: Int32Array;

  /** It holds each word of the `texts`, and each of the `keys` as it is. */
  constructor(texts: Iterable<string>, keys: Iterable<string>) {
    const hashes = new Set<number>();
    for (const text of texts) {
      for (let start = 0, end = 0; start < text.length; start = ++end) {
        while (isWordCharacter(text.charCodeAt(end))) end++;
        if (end > start) hashes.add(hashOf(text, start, end));
      }
    }
    for (const key of keys) hashes.add(hashOf(key));
    this.#hashes = Int32Array.from(hashes).sort();
  }

  has(word: string): boolean {
    const hash = hashOf(word);
    return this.#hashes[countBefore(this.#hashes, hash)] === hash;
  }
}

const IS_WORD_CHARACTER = Array.from({ length: 128 }, (_, code) => /[\w$]/.test(String.fromCharCode(code)));

/** Past the end of a text, the code is `NaN`. */
function isWordCharacter(code: number): boolean {
  return code < IS_WORD_CHARACTER.length
    ? IS_WORD_CHARACTER[code] === true
    : code >= IS_WORD_CHARACTER.length;
}

/** FNV-1a, cut to the 30 bits that V8 stores without an allocation. */
function hashOf(text: string, start = 0, end = text.length): number {
  let hash = 0x811c9dc5;
  for (let index = start; index < end; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >> 2;
}
