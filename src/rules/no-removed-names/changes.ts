import path from "node:path";

import { LRUCache } from "lru-cache";

import { lineAt } from "../../jsdoc/fences.js";
import { countBefore } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { memoize } from "../../memoize.js";
import { once } from "../../once.js";
import { decodeText, isFile, readOptional } from "../../project/disk/files.js";
import { isTracked, type Repository, repositoryAround } from "../../project/disk/repository.js";
import { Outline, outlineOf } from "../../project/outline/index.js";
import { WordSet } from "../../project/outline/word-set.js";
import { isSourceName } from "../../project/search/source-files.js";
import { warn } from "../../warnings.js";
import { namesDeclaredIn } from "./declared-names.js";
import { listChangedFiles, readBlobs } from "./git.js";
import { successorOf } from "./successor.js";

/** A file as the base has it. */
class OldFile {
  readonly outline = once(() => new Outline(this.file, this.text));
  readonly declaredNames = once(() => namesDeclaredIn(this.file, this.text, this.outline()));
  readonly lines = once(() => linesOf(this.text));

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}
}

/** An editor asks again after each save, and a blob never changes. */
const oldFiles = new LRUCache<string, OldFile>({
  maxSize: LIMITS.cachedBytes,
  sizeCalculation: ({ text }) => text.length + 1024,
});

/** The files that declare the names of a project. */
export interface Sources {
  readonly folders: readonly string[];
  /** The file need not exist. */
  readonly includes: (file: string) => boolean;
  /** Whether one of them has a word today. */
  readonly hasWord: (word: string) => boolean;
}

/** What has changed in a project's folders since a commit. */
export class Changes {
  /** For each changed file, the id of its old content. A new file has none. */
  readonly #blobs: ReadonlyMap<string, string | undefined>;
  /** The changed sources, each with the words that it has lost. */
  readonly #sources: readonly { old: OldFile; lostWords: WordSet }[];
  readonly #isLostWord: (word: string) => boolean;
  readonly #otherFiles = once(() =>
    this.#read((file) => !this.sources.includes(file) && (/\.mdx?$/.test(file) || isSourceName(file))),
  );

  readonly #formerFileOf = memoize((name: string): string | undefined => {
    // Finding the word in an unchanged file spares a parse of the old text.
    if (this.sources.hasWord(name)) return undefined;
    return this.#sourcesThatLost(name).find((old) => old.declaredNames().has(name))?.file;
  });

  /** The one name that stands in the changed sources where this one stood. */
  readonly successorOf = memoize((name: string): string | undefined =>
    successorOf(
      name,
      this.#sourcesThatLost(name).map(({ file, text }) => ({
        before: text,
        after: readOptional(file) ?? "",
      })),
    ),
  );

  /** It throws a `GitError`. */
  constructor(
    private readonly repository: Repository,
    base: string,
    private readonly sources: Sources,
  ) {
    const { top } = repository;
    const changed = listChangedFiles(
      top,
      base,
      sources.folders.map((folder) => path.relative(top, folder) || "."),
    );
    this.#blobs = new Map(changed.map(({ path: relative, blob }) => [path.join(top, relative), blob]));
    const edited = this.#read(sources.includes)
      .filter(({ file, text }) => !isSameText(text, readOptional(file)))
      .map((old) => ({ old, wordsNow: outlineOf(old.file)?.allWords }));
    this.#sources = edited.map(({ old, wordsNow }) => ({
      old,
      lostWords: old.outline().allWords.without(wordsNow),
    }));
    const isLost = WordSet.unionOf(this.#sources.map(({ lostWords }) => lostWords));
    // Most lost words are still in another changed file, which spares a search of the project.
    const isKept = WordSet.unionOf(edited.flatMap(({ wordsNow }) => wordsNow ?? []));
    this.#isLostWord = (word) => isLost(word) && !isKept(word);
  }

  get isEmpty(): boolean {
    return this.#sources.length === 0;
  }

  /** The source that declared a name at the base, if no source on disk has that word today. */
  formerFileOf(word: string): string | undefined {
    return this.#isLostWord(word) ? this.#formerFileOf(word) : undefined;
  }

  /** Returns a test for whether the line at an offset stood at the base, in this file or in one that it has moved from. */
  oldLinesOf(file: string, source: string): (offset: number) => boolean {
    const isUnchanged =
      !this.#blobs.has(file) && isTracked(repositoryAround(path.dirname(file)), file) === true;
    const unchanged = linesOf(isUnchanged ? (readOptional(file) ?? "") : "");
    const isOld = memoize((lineStart: number): boolean => {
      const text = withoutLayout(lineAt(source, lineStart)[0]);
      const mayHaveHeldIt = (old: OldFile): boolean => old.file === file || !isFile(old.file);
      return (
        unchanged.has(text) ||
        this.#sources.some(({ old }) => old.lines().has(text)) ||
        this.#otherFiles().some((old) => mayHaveHeldIt(old) && old.lines().has(text))
      );
    });
    const lineStarts = [0, ...Array.from(source.matchAll(/[\r\n]/g), ({ index }) => index + 1)];
    return (offset) => isOld(lineStarts[countBefore(lineStarts, offset + 1) - 1] ?? 0);
  }

  #sourcesThatLost(word: string): OldFile[] {
    return this.#sources.filter(({ lostWords }) => lostWords.has(word)).map(({ old }) => old);
  }

  /** The old texts of some changed files. One call of git reads all that are not cached. */
  #read(isWanted: (file: string) => boolean): OldFile[] {
    const wanted = [...this.#blobs].flatMap(([file, blob]) =>
      blob !== undefined && isWanted(file) ? { file, blob, cached: oldFiles.get(`${blob} ${file}`) } : [],
    );
    const contents = readBlobs(
      this.repository.top,
      wanted.flatMap(({ blob, cached }) => (cached ? [] : blob)),
    );
    return wanted.flatMap(({ file, blob, cached }) => {
      const bytes = contents.get(blob);
      if (cached || !bytes) return cached ?? [];
      if (bytes.length > LIMITS.neighbourBytes) {
        warn("neighbourBytes", file);
        return [];
      }
      const old = new OldFile(file, decodeText(bytes));
      oldFiles.set(`${blob} ${file}`, old);
      return old;
    });
  }
}

/** Git may convert line ends on its way to the working tree. */
function isSameText(before: string, after: string | undefined): boolean {
  return before === after || before.replaceAll("\r\n", "\n") === after?.replaceAll("\r\n", "\n");
}

function linesOf(text: string): ReadonlySet<string> {
  return new Set(text.split(/[\r\n]/).map(withoutLayout));
}

/** A formatter that aligns a table again has written nothing. */
function withoutLayout(line: string): string {
  return line.replace(/\s+/g, "");
}
