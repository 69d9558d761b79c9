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
import { ASSIGNS, clueTo } from "../outline/facts.js";
import { type Outline, outlineOf } from "../outline/index.js";
import type { SourceFiles } from "./source-files.js";
import { TextSearch } from "./text-search.js";

/**
 * Tells which files of a package may declare a name. Each question searches the text first, and then asks the
 * outlines of the files that have the word. Nothing is parsed here.
 */
export class NameIndex {
  readonly listing: () => SourceFiles;
  readonly text = new TextSearch(() => this.listing().files);

  /** Whether it lacks some of the sources, because they are too many, too large or unreadable. */
  readonly isPartial = once(() => {
    const { files, isPartial } = this.listing();
    const lacking = files.find(
      (file) => isUnreadable(file) || (stampOf(file)?.size ?? 0) > LIMITS.indexedBytes,
    );
    if (lacking !== undefined) warn(isUnreadable(lacking) ? "unreadable" : "indexedBytes", lacking);
    return isPartial || lacking !== undefined;
  });

  /** The keys that start with one of the prefixes in `facts.ts`. */
  readonly keysOf = memoize((prefix: string) => {
    const keys = this.outlinesWith(clueTo(prefix)).flatMap((outline) => [...this.#keysIn(outline)]);
    return [...new Set(keys.filter((key) => key.startsWith(prefix)))];
  });

  /** The files whose code has a word. */
  readonly filesWithWord = memoize((word: string) => this.#filesWhere(word, ({ words }) => words.has(word)));

  /** The files in which a tag declares a name. */
  readonly filesWithTag = memoize((name: string) =>
    this.#filesWhere(name, ({ taggedNames }) => taggedNames.has(name)),
  );

  /** The files that may give a class or interface a member of this name. */
  readonly filesWithMember = memoize((name: string) =>
    this.filesWithWord(name).filter((file) => {
      const { isBalanced, declared = [] } = this.#sourceAt(file)?.facts ?? {};
      return (
        !isBalanced ||
        declared.some(({ members, statics }) => members?.includes(name) === true || statics?.includes(name))
      );
    }),
  );

  /** What the examples in its comments show. Those in tests do not count. */
  readonly examples = memoize(
    (root: string) =>
      new ExampleIndex(
        this.outlinesWith(/@example|Example|```|~~~/).filter(
          ({ file }) => !isTestFile(pathBelow(root, file)),
        ),
      ),
  );

  /** The outline of a listed file, unless a build wrote it. */
  readonly #sourceAt = memoize((file: string) => {
    const outline = outlineOf(file);
    return outline?.facts.isBuilt === false ? outline : undefined;
  });

  readonly #keysIn = memoize((outline: Outline) => new Set(outline.possibleNames(this.packageName)));

  /** A file that declares a name settles most questions about it, so it comes before those that only mention it. */
  readonly #filesWithKey = memoize((key: string): ReadonlySet<string> => {
    const outlines = this.outlinesWith(clueTo(key)).filter((outline) => this.#keysIn(outline).has(key));
    const declaring = outlines.filter((outline) => outline.surelyDeclares(key));
    const named = (this.#filesByModuleName().get(key) ?? []).flatMap((file) => this.#sourceAt(file) ?? []);
    return new Set([...declaring, ...outlines, ...named].map(({ file }) => file));
  });

  /** `door.js` and `door/index.js` both go by the name `door`, which their text need not have. */
  readonly #filesByModuleName = once(() => {
    const files = new Map<string, string[]>();
    for (const file of this.listing().files) {
      const stem = baseNameOf(file);
      append(files, stem, file);
      if (stem === "index") append(files, path.basename(path.dirname(file)), file);
    }
    return files;
  });

  readonly #wordsByShape = once(() => {
    const words = new Map<string, string[]>();
    for (const word of [...this.text.words(), ...this.#filesByModuleName().keys()]) {
      for (const shape of shapesOf(word)) append(words, shape, word);
    }
    return words;
  });

  readonly #listed = once(() => new Set(this.listing().files));

  constructor(
    list: () => SourceFiles,
    private readonly packageName?: string,
  ) {
    this.listing = once(list);
  }

  has(file: string): boolean {
    return this.#listed().has(file) && this.#sourceAt(file) !== undefined;
  }

  /** The outlines of the files whose text may have a word or a match. */
  outlinesWith(clue: string | RegExp): Outline[] {
    return this.text.filesWith(clue).flatMap((file) => this.#sourceAt(file) ?? []);
  }

  /**
   * The files that may declare a name, or that have a key of `facts.ts`. The likeliest come first: those inside
   * the folder `near`, and those that also have the name `hint`. It is lazy, because the first is mostly enough.
   */
  *filesWith(name: string, near = "", hint = name): Generator<string> {
    // Most classes stand in a file of their name, and finding one there spares a search of all the others.
    const first = this.filesCalled(name).filter((file) => file.startsWith(near) && this.has(file));
    yield* first;
    const files = this.#filesWithKey(name);
    const hints = hint === name || files.size < 2 ? [] : [ASSIGNS + hint, hint];
    const hinted = hints.flatMap((key) => [...this.#filesWithKey(key)]).filter((file) => files.has(file));
    const rest = [...new Set([...hinted, ...files])].filter((file) => !first.includes(file));
    yield* rest.filter((file) => file.startsWith(near));
    yield* rest.filter((file) => !file.startsWith(near));
  }

  /** The files that have each of some words, in their code or as a name that a tag declares. */
  filesWithWords([first = "", ...others]: readonly string[]): string[] {
    const hasOthers = (file: string): boolean => others.every((word) => this.#sourceAt(file)?.mentions(word));
    return [...new Set([...this.filesWithWord(first), ...this.filesWithTag(first)])].filter(hasOthers);
  }

  /** Whether a file has a word, in its code or in a tag. It stops at the first. */
  hasWord(word: string): boolean {
    return this.text.filesWith(clueTo(word)).some((file) => this.#sourceAt(file)?.mentions(word));
  }

  /** The files that are called `name`, whatever their extension. */
  filesCalled(name: string): readonly string[] {
    return (
      this.#filesByModuleName()
        .get(name)
        ?.filter((file) => baseNameOf(file) === name) ?? []
    );
  }

  countOf(name: string): number {
    return this.#filesWithKey(name).size;
  }

  /**
   * The words of its text that `written` could be a misspelling of: about as long, with the same first or last
   * letter. Most of them name nothing, so the caller looks up those that it wants.
   */
  wordsLike(written: string): string[] {
    const shapes = [-2, -1, 0, 1, 2].flatMap((change) => shapesOf(written, written.length + change));
    return shapes.flatMap((shape) => this.#wordsByShape().get(shape) ?? []);
  }

  /**
   * Whether a name that is not listed is really absent, as seen from `file`. It is not if `file` lies in a build
   * folder, since the files beside it are not listed.
   */
  isCompleteFor(file: string): boolean {
    if (this.isPartial() || this.has(file)) return !this.isPartial();
    const { skipped } = this.listing();
    return !this.#listed().has(file) && !ancestorsOf(file).some((part) => skipped.has(part));
  }

  #filesWhere(word: string, fits: (outline: Outline) => boolean): string[] {
    return this.outlinesWith(clueTo(word))
      .filter(fits)
      .map(({ file }) => file);
  }
}

function shapesOf(name: string, length = name.length): string[] {
  return [`${name.charAt(0).toLowerCase()} ${length}`, `${length} ${name.slice(-1).toLowerCase()}`];
}
