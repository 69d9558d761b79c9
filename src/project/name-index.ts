import { LIMITS } from "../limits.js";
import { append } from "../multimap.js";
import { baseNameOf } from "../declarations/file-names.js";
import { isSameStamp, readText, stampOf, type FileStamp } from "./disk.js";
import { ancestorsOf } from "./manifest.js";
import { harvestNames } from "./name-harvest.js";
import { listSourceFiles } from "./source-files.js";

interface Entry {
  readonly stamp: FileStamp;
  /** Absent for a file that a compiler wrote. */
  readonly names: readonly string[] | undefined;
  /** Those that it plainly declares. */
  readonly plainNames: readonly string[];
}

const SOURCE_MAP_COMMENT = /\n\/\/# sourceMappingURL=\S*\s*$/;

/** Which files of a project may declare a name. It is built from text alone, so that few files need parsing. */
export class NameIndex {
  #entries = new Map<string, Entry>();
  #filesByName = new Map<string, string[]>();
  #skipped = new Set<string>();
  #isPartial = false;

  constructor(private readonly roots: readonly string[]) {}

  get size(): number {
    return this.#entries.size;
  }

  /** Walks the project again, and reads the files that changed. */
  refresh(): void {
    const { files, skipped, isPartial } = listSourceFiles(this.roots);
    const entries = new Map<string, Entry>();
    let hasChanged = false;
    this.#skipped = skipped;
    this.#isPartial = isPartial;
    for (const file of isPartial ? [] : files) {
      const stamp = stampOf(file);
      if (!stamp) continue;
      this.#isPartial ||= stamp.size > LIMITS.indexedBytes;
      const known = this.#entries.get(file);
      const isCurrent = known && isSameStamp(stamp, known.stamp);
      hasChanged ||= !isCurrent;
      entries.set(file, isCurrent ? known : readEntry(file, stamp));
    }
    if (!hasChanged && entries.size === this.#entries.size) return;

    this.#entries = entries;
    this.#filesByName = new Map();
    for (const [file, { names = [] }] of entries) {
      for (const name of names) append(this.#filesByName, name, file);
    }
  }

  /** A file of that very name comes first: it is the likeliest. */
  filesThatMayDeclare(name: string): string[] {
    const files = this.#filesByName.get(name) ?? [];
    const isNamesake = (file: string): boolean => baseNameOf(file) === name;
    return [...files.filter(isNamesake), ...files.filter((file) => !isNamesake(file))];
  }

  /** Whether some file, as it is on disk now, has `export class Name` or the like at the start of a line. */
  hasPlainDeclaration(name: string, except: string): boolean {
    return (this.#filesByName.get(name) ?? []).some((file) => {
      const entry = this.#entries.get(file);
      return file !== except && entry?.plainNames.includes(name) && isSameStamp(entry.stamp, stampOf(file));
    });
  }

  names(): Iterable<string> {
    return this.#filesByName.keys();
  }

  /** Whether a name that is not listed is really absent, as seen from `file`. A built file's kin are not listed. */
  isCompleteFor(file: string): boolean {
    const entry = this.#entries.get(file);
    return (
      !this.#isPartial &&
      (entry ? entry.names !== undefined : !ancestorsOf(file).some((part) => this.#skipped.has(part)))
    );
  }
}

function readEntry(file: string, stamp: FileStamp): Entry {
  const text = (stamp.size > LIMITS.indexedBytes ? undefined : readText(file)) ?? "";
  if (SOURCE_MAP_COMMENT.test(text.slice(text.lastIndexOf("\n", text.length - 3)))) {
    return { stamp, names: undefined, plainNames: [] };
  }
  const { possible, plain } = harvestNames(text);
  // Copied, because a substring would keep the whole file alive.
  return { stamp, ...structuredClone({ names: [...possible.add(baseNameOf(file))], plainNames: plain }) };
}
