import path from "node:path";

import { baseNameOf, isTestFile } from "../declarations/file-names.js";
import { LIMITS } from "../limits.js";
import { memoize } from "../memoize.js";
import { append } from "../multimap.js";
import { isSameStamp, readText, stampOf, type FileStamp } from "./disk.js";
import { harvestExamples, Lessons, type ExampleFacts } from "./example-harvest.js";
import { harvestMembers, harvestNames } from "./name-harvest.js";
import { ancestorsOf, pathBelow } from "./paths.js";
import type { SourceFiles } from "./source-files.js";
import { wordsOf } from "./words.js";

interface Entry {
  readonly stamp: FileStamp;
  /** Absent for a file that a compiler wrote. */
  readonly names: readonly string[] | undefined;
  readonly certain: readonly string[];
  readonly isTest: boolean;
  /** These two are read at their first use, and kept as one text with blanks around each name. */
  members?: string;
  words?: string;
  examples?: ExampleFacts;
}

const SOURCE_MAP_COMMENT = /\n\/\/# sourceMappingURL=\S*\s*$/;

/**
 * Which files may declare a name. It is built from text alone, so that few files need parsing.
 * It goes back to the disk only when what it remembers is out of date and was not enough.
 */
export class NameIndex {
  #entries = new Map<string, Entry>();
  #filesByName = new Map<string, string[]>();
  #listing: SourceFiles = { files: [], skipped: new Set(), ignored: [], isPartial: false };
  #keysOf: (prefix: string) => readonly string[] = () => [];
  #lessons: Lessons | undefined;
  #isCurrent = false;

  constructor(
    private readonly list: () => SourceFiles,
    private readonly directory = "",
    private readonly packageName?: string,
  ) {}

  get size(): number {
    return this.#entries.size;
  }

  get listing(): SourceFiles {
    this.#update();
    return this.#listing;
  }

  has(file: string): boolean {
    this.#update();
    return this.#entries.get(file)?.names !== undefined;
  }

  /** Tells it that the disk may have changed. */
  expire(): void {
    this.#isCurrent = false;
  }

  /**
   * First the files that it remembers, and then, for a caller who still wants more, any new ones.
   * The likeliest come first: those inside the folder `near`, and those that also have the name `hint`.
   */
  *filesWith(name: string, near = "", hint = name): Generator<string> {
    const seen = new Set<string>();
    do {
      let files = this.#filesByName.get(name) ?? [];
      if (files.length > 1) {
        const hinted = new Set(hint === name ? [] : this.#filesByName.get(hint));
        const ranks: string[][] = [[], [], [], []];
        for (const file of files) {
          ranks[(file.startsWith(near) ? 0 : 2) + (hinted.has(file) ? 0 : 1)]?.push(file);
        }
        files = ranks.flat();
      }
      for (const file of files) if (seen.size < seen.add(file).size) yield file;
    } while (this.#update());
  }

  /** Whether the file, as it is on disk now, is a module with `export class Name`, a typedef or the like. */
  plainlyDeclares(file: string, name: string): boolean {
    const entry = this.#entries.get(file);
    return !!entry?.certain.includes(name) && (this.#isCurrent || isSameStamp(entry.stamp, stampOf(file)));
  }

  /** The files that may give a class or interface a member of this name. Only the first call reads them all. */
  filesWithMember(name: string): string[] {
    this.#update();
    return [...this.#entries]
      .filter(
        ([file, entry]) => entry.names && (entry.members ??= readMembers(file, entry)).includes(` ${name} `),
      )
      .map(([file]) => file);
  }

  /** The files whose code has a word. A file is read for this only when the search gets to it. */
  *filesWithWord(word: string, withTests: boolean): Generator<string> {
    this.#update();
    const spaced = ` ${word} `;
    for (const [file, entry] of this.#entries) {
      if (
        entry.names &&
        (withTests || !entry.isTest) &&
        (entry.words ??= readWords(file, entry)).includes(spaced)
      )
        yield file;
    }
  }

  /** What the examples of its files show. */
  get lessons(): Lessons {
    this.#update();
    return (this.#lessons ??= new Lessons(
      [...this.#entries].flatMap(([file, entry]) =>
        entry.names && !entry.isTest
          ? [[file, (entry.examples ??= harvestExamples(textOf(file, entry.stamp)))]]
          : [],
      ),
    ));
  }

  names(): Iterable<string> {
    this.#update();
    return this.#filesByName.keys();
  }

  /** The keys that start with a prefix. */
  keysOf(prefix: string): readonly string[] {
    this.#update();
    return this.#keysOf(prefix);
  }

  /** Whether a name that is not listed is really absent, as seen from `file`. A built file's kin are not listed. */
  isCompleteFor(file: string): boolean {
    const { isPartial, skipped } = this.listing;
    const entry = this.#entries.get(file);
    return (
      !isPartial && (entry ? entry.names !== undefined : !ancestorsOf(file).some((part) => skipped.has(part)))
    );
  }

  /** Lists the files again if it has expired, reads those that changed, and says whether any did. */
  #update(): boolean {
    if (this.#isCurrent) return false;
    this.#isCurrent = true;
    const listing = (this.#listing = this.list());
    const entries = new Map<string, Entry>();
    let hasChanged = false;
    for (const file of listing.isPartial ? [] : listing.files) {
      const stamp = stampOf(file);
      if (!stamp) continue;
      listing.isPartial ||= stamp.size > LIMITS.indexedBytes;
      const known = this.#entries.get(file);
      const isUnchanged = known && isSameStamp(stamp, known.stamp);
      hasChanged ||= !isUnchanged;
      entries.set(
        file,
        isUnchanged
          ? known
          : {
              ...readEntry(file, stamp, this.packageName),
              isTest: isTestFile(pathBelow(this.directory, file)),
            },
      );
    }
    if (!hasChanged && entries.size === this.#entries.size) return false;

    this.#entries = entries;
    this.#lessons = undefined;
    this.#filesByName = new Map();
    this.#keysOf = memoize((prefix: string) =>
      [...this.#filesByName.keys()].filter((key) => key.startsWith(prefix)),
    );
    // A file that certainly declares a name settles most questions about it, so it comes before those that
    // only mention it.
    for (const [file, { certain }] of entries) {
      for (const name of certain) append(this.#filesByName, name, file);
    }
    for (const [file, { names = [], certain }] of entries) {
      const listed = new Set(certain);
      for (const name of names) if (!listed.has(name)) append(this.#filesByName, name, file);
    }
    return true;
  }
}

function textOf(file: string, { size }: FileStamp): string {
  return (size > LIMITS.indexedBytes ? undefined : readText(file)) ?? "";
}

function readEntry(file: string, stamp: FileStamp, packageName: string | undefined): Omit<Entry, "isTest"> {
  const text = textOf(file, stamp);
  const isBuilt = SOURCE_MAP_COMMENT.test(text.slice(text.lastIndexOf("\n", text.length - 3)));
  // The declarations of a dependency are built too, and they are all that there is of it.
  if (isBuilt && !file.includes("node_modules")) return { stamp, names: undefined, certain: [] };
  const { possible, certain } = harvestNames(text, packageName);
  const name = baseNameOf(file);
  possible.add(name === "index" ? path.basename(path.dirname(file)) : name);
  // Copied, because a substring would keep the whole file alive.
  return { stamp, ...structuredClone({ names: [...possible], certain }) };
}

function readMembers(file: string, { stamp }: Entry): string {
  return ["", ...harvestMembers(textOf(file, stamp)), ""].join(" ");
}

function readWords(file: string, { stamp }: Entry): string {
  return ["", ...wordsOf(textOf(file, stamp)), ""].join(" ");
}
