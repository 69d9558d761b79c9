import { LRUCache } from "lru-cache";

import type { ModuleSymbols } from "../../declarations/declaration.js";
import { LIMITS } from "../../limits.js";
import { type FileStamp, isSameStamp, readText, stampOf } from "../disk/files.js";
import { type ExampleFacts, harvestExamples } from "./examples.js";
import { harvestMembers, harvestNames, type Names } from "./names.js";
import { outlineTopLevel } from "./top-level.js";
import { WordSet } from "./word-set.js";
import { wordsOf } from "./words.js";

/**
 * What the text of a file shows without a parse. It settles most questions, and says which files to read in
 * full for the rest. Each part is worked out at its first use, and none keeps the text.
 */
export class Outline {
  #names: Names | undefined;
  #topLevel: ModuleSymbols | undefined;
  #examples: ExampleFacts | undefined;
  #members: WordSet | undefined;
  #words: WordSet | undefined;

  constructor(
    readonly file: string,
    readonly stamp: FileStamp,
  ) {}

  /** What it may declare. This errs towards too much. */
  get names(): Names {
    return (this.#names ??= harvestNames(this.#read()));
  }

  /** What it certainly declares and exports. This errs towards too little. */
  get topLevel(): ModuleSymbols {
    return (this.#topLevel ??= outlineTopLevel(this.file, this.#read()));
  }

  get examples(): ExampleFacts {
    return (this.#examples ??= harvestExamples(this.#read()));
  }

  mayHaveMember(name: string): boolean {
    return (this.#members ??= new WordSet([], harvestMembers(this.#read()))).has(name);
  }

  hasWord(word: string): boolean {
    return (this.#words ??= wordsOf(this.#read())).has(word);
  }

  #read(): string {
    return (this.stamp.size > LIMITS.indexedBytes ? undefined : readText(this.file)) ?? "";
  }
}

const cache = new LRUCache<string, Outline>({ maxSize: LIMITS.projectFiles, sizeCalculation: () => 1 });

/** `undefined` if there is no such file. `isUnchanged` spares a look at the disk. */
export function outlineOf(file: string, isUnchanged = false): Outline | undefined {
  const cached = cache.get(file);
  if (cached && isUnchanged) return cached;
  const stamp = stampOf(file);
  if (cached && isSameStamp(cached.stamp, stamp)) return cached;
  const outline = stamp && new Outline(file, stamp);
  cache.set(file, outline);
  return outline;
}
