import path from "node:path";

import { baseNameOf, isTestFile } from "../../declarations/file-names.js";
import { LIMITS } from "../../limits.js";
import { memoize } from "../../memoize.js";
import { append } from "../../multimap.js";
import { ancestorsOf, isDependency, namesPackage, pathBelow } from "../disk/paths.js";
import { Lessons } from "../outline/examples.js";
import { type Outline, outlineOf } from "../outline/index.js";
import { ASSIGNS } from "../outline/names.js";
import type { SourceFiles } from "./source-files.js";

/**
 * Which files may declare a name. It is built from outlines, so that few files need parsing.
 * It goes back to the disk only when what it remembers is out of date and was not enough.
 */
export class NameIndex {
  /** Without the files that a compiler wrote, which are in `#built`. */
  #outlines = new Map<string, Outline>();
  #built = new Set<string>();
  #tests = new Set<string>();
  #filesByName = new Map<string, string[]>();
  #listing: SourceFiles = { files: [], skipped: new Set(), ignored: [], isPartial: false };
  #keysOf: (prefix: string) => readonly string[] = () => [];
  #setOf: (name: string) => ReadonlySet<string> = () => new Set();
  #lessons: Lessons | undefined;
  #isCurrent = false;

  constructor(
    private readonly list: () => SourceFiles,
    private readonly directory = "",
    private readonly packageName?: string,
  ) {}

  get size(): number {
    return this.#outlines.size;
  }

  get listing(): SourceFiles {
    this.#update();
    return this.#listing;
  }

  has(file: string): boolean {
    this.#update();
    return this.#outlines.has(file);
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
      for (const file of this.#ranked(name, near, hint)) if (seen.size < seen.add(file).size) yield file;
    } while (this.#update());
  }

  /** It is lazy and may repeat a file: a namespace can be in thousands, of which the first mostly settles it. */
  *#ranked(name: string, near: string, hint: string): Generator<string> {
    const files = this.#filesByName.get(name) ?? [];
    const hints = hint === name || files.length < 2 ? [] : [ASSIGNS + hint, hint];
    const hinted = hints.flatMap((key) => this.#filesByName.get(key) ?? []);
    const both = hinted.filter((file) => this.#setOf(name).has(file));
    for (const isNear of [true, false]) {
      for (const list of [both, files]) {
        for (const file of list) if (file.startsWith(near) === isNear) yield file;
      }
    }
  }

  countOf(name: string): number {
    this.#update();
    return this.#filesByName.get(name)?.length ?? 0;
  }

  /** The files that may give a class or interface a member of this name. Only the first call reads them all. */
  filesWithMember(name: string): string[] {
    this.#update();
    return [...this.#outlines.values()]
      .filter((outline) => outline.mayHaveMember(name))
      .map(({ file }) => file);
  }

  /** The files whose code has a word. A file is read for this only when the search gets to it. */
  *filesWithWord(word: string, withTests: boolean): Generator<string> {
    this.#update();
    for (const outline of this.#outlines.values()) {
      if ((withTests || !this.#tests.has(outline.file)) && outline.hasWord(word)) yield outline.file;
    }
  }

  /** What the examples of its files show. */
  get lessons(): Lessons {
    this.#update();
    return (this.#lessons ??= new Lessons(
      [...this.#outlines.values()]
        .filter(({ file }) => !this.#tests.has(file))
        .map(({ file, examples }) => [file, examples]),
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
    const isLeftOut = this.#built.has(file) || ancestorsOf(file).some((part) => skipped.has(part));
    return !isPartial && (this.#outlines.has(file) || !isLeftOut);
  }

  /** Lists the files again if it has expired, reads those that changed, and says whether any did. */
  #update(): boolean {
    if (this.#isCurrent) return false;
    this.#isCurrent = true;
    const listing = (this.#listing = this.list());
    const all = listing.isPartial ? [] : listing.files.flatMap((file) => outlineOf(file) ?? []);
    listing.isPartial ||= all.some(({ stamp }) => stamp.size > LIMITS.indexedBytes);
    // The declarations of a dependency are built too, and they are all that there is of it.
    const isBuilt = ({ file, names }: Outline): boolean => names.isBuilt && !isDependency(file);
    const outlines = new Map(all.filter((one) => !isBuilt(one)).map((one) => [one.file, one]));
    this.#built = new Set(all.filter(isBuilt).map(({ file }) => file));
    const isSame = [...outlines].every(([file, outline]) => this.#outlines.get(file) === outline);
    if (isSame && outlines.size === this.#outlines.size) return false;

    this.#outlines = outlines;
    this.#tests = new Set([...outlines.keys()].filter((file) => isTestFile(pathBelow(this.directory, file))));
    this.#lessons = undefined;
    this.#filesByName = new Map();
    this.#setOf = memoize((name: string) => new Set(this.#filesByName.get(name)));
    this.#keysOf = memoize((prefix: string) =>
      [...this.#filesByName.keys()].filter((key) => key.startsWith(prefix)),
    );
    // A file that declares a name settles most questions about it, so it comes before those that mention it.
    for (const { file, names } of outlines.values()) {
      for (const name of new Set(names.likely)) append(this.#filesByName, name, file);
    }
    for (const outline of outlines.values()) {
      for (const key of this.#otherKeysOf(outline)) append(this.#filesByName, key, outline.file);
    }
    return true;
  }

  #otherKeysOf({ file, names: { possible, likely, imports } }: Outline): Set<string> {
    const name = baseNameOf(file);
    const keys = new Set(possible).add(name);
    if (name === "index") keys.add(path.basename(path.dirname(file)));
    for (const [specifier, imported] of imports) {
      // What a demo imports from the package itself is declared in its sources.
      if (!namesPackage(specifier, this.packageName)) for (const key of imported) keys.add(key);
    }
    for (const listed of likely) keys.delete(listed);
    return keys;
  }
}
