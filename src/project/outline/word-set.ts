import { hashOf } from "../scanner/hashes.js";

const SEARCHES_WORTH_COMPACTING = 50;

/**
 * A set of words, kept as their hashes. If two words share a hash, an absent word seems present, which can only
 * silence a report.
 */
export class WordSet {
  #hashes: Int32Array;
  #searches = 0;

  constructor(hashes: ArrayLike<number>) {
    this.#hashes = new Int32Array(hashes);
  }

  /** Returns a test for the words of many sets, which takes no longer for more of them. */
  static unionOf(sets: Iterable<WordSet>): (word: string) => boolean {
    const all = new Set<number>();
    for (const set of sets) set.#hashes.forEach((hash) => all.add(hash));
    return (word) => all.has(hashOf(word));
  }

  has(word: string): boolean {
    // Most sets are asked a few times at most, so the repeats are dropped only from those that are asked often.
    if (++this.#searches === SEARCHES_WORTH_COMPACTING) this.#hashes = Int32Array.from(new Set(this.#hashes));
    return this.#hashes.includes(hashOf(word));
  }
}
