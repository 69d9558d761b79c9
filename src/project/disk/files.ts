import fs from "node:fs";

import { LRUCache } from "lru-cache";

import { LIMITS } from "../../limits.js";
import { watched } from "./snapshot.js";

/** Enough of a file's state to tell that it has changed. */
export type FileStamp = Readonly<Pick<fs.Stats, "ctimeMs" | "ino" | "mtimeMs" | "size">>;

/** Each holds what was made of the text of some files. */
const caches: { delete: (file: string) => unknown }[] = [];

const statusOf = watched<FileStamp | "folder" | undefined>({
  look(place) {
    const stats = attempt(() => fs.statSync(place, { throwIfNoEntry: false }));
    if (!stats?.isFile()) return stats?.isDirectory() ? "folder" : undefined;
    const { size, mtimeMs, ctimeMs, ino } = stats;
    return { size, mtimeMs, ctimeMs, ino };
  },
  isSame: (a, b) => (typeof a === "object" && typeof b === "object" ? isSameStamp(a, b) : a === b),
  onChange(file) {
    for (const cache of caches) cache.delete(file);
  },
});

/** `undefined` unless it is a regular file: reading a pipe or a device could block for ever. */
export function stampOf(file: string): FileStamp | undefined {
  const status = statusOf(file);
  return status === "folder" ? undefined : status;
}

export function isFile(place: string): boolean {
  return stampOf(place) !== undefined;
}

export function isDirectory(place: string): boolean {
  return statusOf(place) === "folder";
}

function isSameStamp(a: FileStamp, b: FileStamp): boolean {
  return a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs && a.ino === b.ino;
}

/** The text of a file without its byte-order mark, or `undefined` if it cannot be read. */
function readText(file: string): string | undefined {
  const text = attempt(() => fs.readFileSync(file, "utf8"));
  // TypeScript also reads UTF-16, whose mark does not decode as UTF-8.
  if (text?.startsWith("\ufffd\ufffd")) return attempt(() => decodeUtf16(fs.readFileSync(file)));
  return text?.startsWith("\ufeff") ? text.slice(1) : text;
}

/** The text of a file that may not be there, or may be no regular file. */
export function readOptional(file: string): string | undefined {
  return stampOf(file) && readText(file);
}

/**
 * Returns a function that reads a file through `parse` once. It gives `undefined` for a file that cannot be read
 * or is too large. Past `maxBytes` of text, the least recently used results are dropped.
 */
export function cachedByStamp<Value>(
  parse: (text: string, file: string) => Value,
  {
    maxFileBytes = LIMITS.neighbourBytes,
    maxBytes = LIMITS.cachedBytes,
  }: { maxFileBytes?: number; maxBytes?: number } = {},
): (file: string) => Value | undefined {
  const cache = new LRUCache<string, { stamp: FileStamp; value: Value | undefined }>({
    maxSize: maxBytes,
    // An empty file takes room too.
    sizeCalculation: ({ stamp }) => stamp.size + 1024,
  });
  caches.push(cache);
  return (file) => {
    const stamp = stampOf(file);
    if (!stamp || stamp.size > maxFileBytes) return undefined;
    let entry = cache.get(file);
    // The snapshot of another working directory may have seen another state of the file.
    if (!entry || !isSameStamp(stamp, entry.stamp)) {
      const text = readText(file);
      cache.set(file, (entry = { stamp, value: text === undefined ? undefined : parse(text, file) }));
    }
    return entry.value;
  };
}

export function currentRealPathOf(file: string): string | undefined {
  return attempt(() => fs.realpathSync.native(file));
}

const linkedPathOf = watched({ look: currentRealPathOf, isSame: Object.is });

/** `undefined` if nothing is there. */
export function realPathOf(file: string): string | undefined {
  // Finding that out by a failure would cost an exception.
  return statusOf(file) && linkedPathOf(file);
}

export const entriesOf = watched<readonly fs.Dirent[]>({
  look: (directory) => attempt(() => fs.readdirSync(directory, { withFileTypes: true })) ?? [],
  isSame: (a, b) =>
    a.length === b.length &&
    a.every(
      (entry, index) => entry.name === b[index]?.name && entry.isDirectory() === b[index].isDirectory(),
    ),
});

function decodeUtf16(bytes: Buffer): string {
  return (bytes[0] === 0xfe ? bytes.swap16() : bytes).toString("utf16le", 2);
}

/** What cannot be read or parsed is simply unknown. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
