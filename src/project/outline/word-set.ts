import { hashOf } from "../scanner/hashes.js";

/** A set of words, kept as their hashes. If two words share one, a report is left out. */
export class WordSet {
  readonly #hashes: Int32Array;

  constructor(hashes: ArrayLike<number>) {
    this.#hashes = new Int32Array(hashes);
  }

  /** Returns a test for the words of many sets, which takes no longer for more of them. */
  static unionOf(sets: Iterable<WordSet>): (word: string) => boolean {
    const all = new Set<number>();
    for (const set of sets) set.#hashes.forEach((hash) => all.add(hash));
    return (word) => all.has(hashOf(word));
  }

  with(words: Iterable<string>): WordSet {
    return new WordSet([...this.#hashes, ...Array.from(words, (word) => hashOf(word))]);
  }

  without(other: WordSet | undefined): WordSet {
    const kept = new Set(this.#hashes);
    for (const hash of other ? other.#hashes : []) kept.delete(hash);
    return new WordSet([...kept]);
  }

  /** Few sets are ever asked, so a search of the whole list is cheaper than sorting each. */
  has(word: string): boolean {
    return this.#hashes.includes(hashOf(word));
  }
}
