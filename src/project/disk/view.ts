import path from "node:path";

import { append } from "../../multimap.js";
import type { FileStamp } from "./snapshot.js";

/** A file or a folder in the listing of a folder. */
export interface Entry {
  readonly name: string;
  readonly isDirectory: () => boolean;
  readonly isSymbolicLink: () => boolean;
}

/**
 * The disk with some files exchanged, such as those that have changed since a commit. While `run` runs, `files.ts`
 * reads this view. So all that is built on those reads serves any view, and the other files share their caches.
 */
export class View {
  static current: View | undefined;

  /** For each folder, the names in it that lead to one of this view's own files. */
  readonly #children = new Map<string, string[]>();

  constructor(
    /** For each exchanged file, an id of its content, or `undefined` if the view lacks the file. */
    private readonly versions: ReadonlyMap<string, string | undefined>,
    private readonly read: (file: string) => string,
  ) {
    for (const [file, version] of versions) if (version !== undefined) this.#addToFolder(file);
  }

  get isJustTheDisk(): boolean {
    return this.versions.size === 0;
  }

  /** What `read` returns must be plain data, since a lazy result would go on to read the disk. */
  run<Result>(read: () => Result): Result {
    const outer = View.current;
    View.current = this;
    try {
      return read();
    } finally {
      View.current = outer;
    }
  }

  /** It is `undefined` if the disk decides. */
  statusOf(place: string): FileStamp | "folder" | "absent" | undefined {
    const version = this.versions.get(place);
    if (version !== undefined) return new VersionStamp(version, () => this.read(place).length);
    if (this.#children.has(place)) return "folder";
    return this.versions.has(place) ? "absent" : undefined;
  }

  textOf(file: string): string | undefined {
    return this.versions.get(file) === undefined ? undefined : this.read(file);
  }

  entriesOf(directory: string, onDisk: readonly Entry[]): Entry[] {
    const own = new Set(this.#children.get(directory));
    const prefix = path.join(directory, path.sep);
    return [
      ...onDisk.filter(({ name }) => !own.has(name) && !this.versions.has(prefix + name)),
      ...Array.from(own, (name) => ({
        name,
        isDirectory: () => this.#children.has(prefix + name),
        isSymbolicLink: () => false,
      })),
    ];
  }

  #addToFolder(place: string): void {
    const folder = path.dirname(place);
    if (folder === place) return;
    if (!this.#children.has(folder)) this.#addToFolder(folder);
    append(this.#children, folder, path.basename(place));
  }
}

/** Its size is lazy, so that asking whether a file exists does not read it. */
class VersionStamp implements FileStamp {
  readonly mtimeMs = 0;
  readonly ctimeMs = 0;
  readonly ino = 0;

  constructor(
    readonly version: string,
    private readonly measure: () => number,
  ) {}

  get size(): number {
    return this.measure();
  }
}
