import path from "node:path";

import { baseNameOf, isTestFile } from "../../declarations/file-names.js";
import { LIMITS } from "../../limits.js";
import { memoize } from "../../memoize.js";
import { append } from "../../multimap.js";
import { once } from "../../once.js";
import { warn } from "../../warnings.js";
import { isUnreadable, stampOf } from "../disk/files.js";
import { ancestorsOf, pathBelow } from "../disk/paths.js";
import { ExampleIndex } from "../outline/examples.js";
import { ASSIGNS } from "../outline/facts.js";
import { Outline, outlineOf } from "../outline/index.js";
import { WordSet } from "../outline/word-set.js";
import type { SourceFiles } from "./source-files.js";

/** Which files may declare a name. It is built from outlines at its first use, so that few files need parsing. */
export class NameIndex {
  readonly listing: () => SourceFiles;

  readonly outlines = once(() => {
    const all = this.listing().files.flatMap((file) => outlineOf(file) ?? []);
    return new Map(all.filter(isSource).map((one) => [one.file, one]));
  });

  /** Whether it lacks some of the sources, because they are too many, too large or unreadable. */
  readonly isPartial = once(() => {
    const { files, isPartial } = this.listing();
    const lacking = files.find(
      (file) => isUnreadable(file) || (stampOf(file)?.size ?? 0) > LIMITS.indexedBytes,
    );
    if (lacking !== undefined) warn(isUnreadable(lacking) ? "unreadable" : "indexedBytes", lacking);
    return isPartial || lacking !== undefined;
  });

  /** The keys that start with a prefix. */
  readonly keysOf = memoize((prefix: string) =>
    [...this.#filesByName().keys()].filter((key) => key.startsWith(prefix)),
  );

  /** The files whose code has a word. */
  readonly filesWithWord = memoize((word: string) =>
    this.#anyHasWord()(word) ? this.#filesWhere(({ words }) => words.has(word)) : [],
  );

  /** The files in which a tag declares a name. */
  readonly filesWithTag = memoize((name: string) => this.#filesByTag().get(name) ?? []);

  /** The files that may give a class or interface a member of this name. */
  readonly filesWithMember = memoize((name: string) =>
    this.filesWithWord(name).filter((file) => {
      const { isBalanced, declared = [] } = this.outlines().get(file)?.facts ?? {};
      return (
        !isBalanced ||
        declared.some(({ members, statics }) => members?.includes(name) === true || statics?.includes(name))
      );
    }),
  );

  /** What the examples of its files show. Those of tests show nothing. */
  readonly examples = memoize(
    (root: string) =>
      new ExampleIndex(
        [...this.outlines().values()].filter(({ file }) => !isTestFile(pathBelow(root, file))),
      ),
  );

  readonly #filesByName = once(() => {
    const filesByName = new Map<string, string[]>();
    const likely = new Map(
      [...this.outlines()].map(([file, outline]) => [file, new Set(outline.likelyNames())]),
    );
    // A file that declares a name settles most questions about it, so it comes before those that mention it.
    for (const [file, names] of likely) for (const name of names) append(filesByName, name, file);
    for (const [file, outline] of this.outlines()) {
      const stem = baseNameOf(file);
      const names = new Set(outline.possibleNames(this.packageName)).add(stem);
      if (stem === "index") names.add(path.basename(path.dirname(file)));
      for (const name of names) {
        if (name !== "" && !likely.get(file)?.has(name)) append(filesByName, name, file);
      }
    }
    return filesByName;
  });

  readonly #filesByStem = once(() => {
    const filesByStem = new Map<string, string[]>();
    for (const file of this.listing().files) append(filesByStem, baseNameOf(file), file);
    return filesByStem;
  });

  readonly #filesByTag = once(() => {
    const filesByTag = new Map<string, string[]>();
    for (const [file, { taggedNames }] of this.outlines()) {
      for (const name of taggedNames) append(filesByTag, name, file);
    }
    return filesByTag;
  });

  readonly #namesByShape = once(() => {
    const namesByShape = new Map<string, string[]>();
    for (const name of this.#filesByName().keys()) {
      for (const shape of shapesOf(name)) append(namesByShape, shape, name);
    }
    return namesByShape;
  });

  readonly #setOf = memoize((name: string) => new Set(this.#filesByName().get(name)));
  readonly #anyHasWord = once(() => WordSet.unionOf([...this.outlines().values()].map(({ words }) => words)));

  constructor(
    list: () => SourceFiles,
    private readonly packageName?: string,
  ) {
    this.listing = once(list);
  }

  has(file: string): boolean {
    return this.outlines().has(file);
  }

  /**
   * The likeliest come first: those inside the folder `near`, and those that also have the name `hint`. It is
   * lazy, since a namespace can be in thousands of files, of which the first mostly settles it.
   */
  *filesWith(name: string, near = "", hint = name): Generator<string> {
    const seen = new Set<string>();
    // Most classes stand in a file of their name, and finding one there spares reading all the others.
    for (const file of this.filesCalled(name)) {
      if (file.startsWith(near) && isSource(outlineOf(file)) && seen.size < seen.add(file).size) yield file;
    }
    const filesByName = this.#filesByName();
    const files = filesByName.get(name) ?? [];
    const hints = hint === name || files.length < 2 ? [] : [ASSIGNS + hint, hint];
    const both = hints
      .flatMap((key) => filesByName.get(key) ?? [])
      .filter((file) => this.#setOf(name).has(file));
    for (const isNear of [true, false]) {
      for (const list of [both, files]) {
        for (const file of list) {
          if (file.startsWith(near) === isNear && seen.size < seen.add(file).size) yield file;
        }
      }
    }
  }

  /** The files that have each of some words, in their code or as a name that a tag declares. */
  filesWithWords([first = "", ...others]: readonly string[]): string[] {
    const hasOthers = (file: string): boolean =>
      others.every((word) => this.outlines().get(file)?.mentions(word));
    return [...new Set([...this.filesWithWord(first), ...this.filesWithTag(first)])].filter(hasOthers);
  }

  /** The files that are called `name`, whatever their extension. */
  filesCalled(name: string): readonly string[] {
    return this.#filesByStem().get(name) ?? [];
  }

  countOf(name: string): number {
    return this.#filesByName().get(name)?.length ?? 0;
  }

  /** The few names that `written` could be a misspelling of: about as long, with the same first or last letter. */
  namesLike(written: string): string[] {
    const shapes = [-2, -1, 0, 1, 2].flatMap((change) => shapesOf(written, written.length + change));
    return shapes.flatMap((shape) => this.#namesByShape().get(shape) ?? []);
  }

  /** Whether a name that is not listed is really absent, as seen from `file`. A built file's kin are not listed. */
  isCompleteFor(file: string): boolean {
    if (this.isPartial() || this.has(file)) return !this.isPartial();
    const { skipped, files } = this.listing();
    return !files.includes(file) && !ancestorsOf(file).some((part) => skipped.has(part));
  }

  #filesWhere(fits: (outline: Outline) => boolean): string[] {
    return [...this.outlines().values()].filter(fits).map(({ file }) => file);
  }
}

function isSource(outline: Outline | undefined): boolean {
  return outline?.facts.isBuilt === false;
}

function shapesOf(name: string, length = name.length): string[] {
  return [`${name.charAt(0).toLowerCase()} ${length}`, `${length} ${name.slice(-1).toLowerCase()}`];
}
