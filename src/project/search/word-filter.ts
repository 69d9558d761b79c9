import { EMPTY_HASH, extendHash, isWordCode } from "../scanner/hashes.js";

/** Calls `visit` with the hash of each word of a text. */
function forEachHash(text: string, visit: (hash: number) => void): void {
  let hash = EMPTY_HASH;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // Any character outside ASCII parts words, since not all scripts put spaces between them.
    if (code < 128 && isWordCode(code)) hash = extendHash(hash, code);
    else if (hash !== EMPTY_HASH) {
      visit(hash);
      hash = EMPTY_HASH;
    }
  }
  if (hash !== EMPTY_HASH) visit(hash);
}

/**
 * A Bloom filter of the words of a text. It never denies a word that is there, and admits few
 * that are not. It takes about a bit for each character.
 */
export class WordFilter {
  readonly #cells: Int32Array;

  constructor(text: string) {
    const cells = new Int32Array(2 ** Math.ceil(Math.log2(8 + text.length / 32)));
    forEachHash(text, (hash) => {
      const cell = cellOf(hash, cells);
      cells[cell] = (cells[cell] ?? 0) | bitsOf(hash);
    });
    this.#cells = cells;
  }

  /** Returns a test for whether the text of a filter may have a word. */
  static testFor(word: string): (filter: WordFilter) => boolean {
    const hashes: number[] = [];
    forEachHash(word, (hash) => hashes.push(hash));
    return (filter) =>
      hashes.every((hash) => (~(filter.#cells[cellOf(hash, filter.#cells)] ?? 0) & bitsOf(hash)) === 0);
  }
}

function cellOf(hash: number, cells: Int32Array): number {
  return (hash >>> 15) & (cells.length - 1);
}

/** Three bits of a cell. A shift counts only the lowest five bits of its distance. */
function bitsOf(hash: number): number {
  return (1 << hash) | (1 << (hash >> 5)) | (1 << (hash >> 10));
}
