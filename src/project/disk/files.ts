import fs from "node:fs";

import { LRUCache } from "lru-cache";

import { LIMITS } from "../../limits.js";

/** Enough of a file's state to tell that it has changed. */
export type FileStamp = Readonly<Pick<fs.Stats, "ctimeMs" | "ino" | "mtimeMs" | "size">>;

/** `undefined` unless it is a regular file: reading a pipe or a device could block for ever. */
export function stampOf(file: string): FileStamp | undefined {
  const stats = attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
  if (!stats?.isFile()) return undefined;
  const { size, mtimeMs, ctimeMs, ino } = stats;
  return { size, mtimeMs, ctimeMs, ino };
}

export function isDirectory(place: string): boolean {
  return attempt(() => fs.statSync(place, { throwIfNoEntry: false }))?.isDirectory() === true;
}

export function isSameStamp(a: FileStamp, b: FileStamp | undefined): boolean {
  return a.size === b?.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs && a.ino === b.ino;
}

/** The text of a file without its byte-order mark, or `undefined` if it cannot be read. */
export function readText(file: string): string | undefined {
  const text = attempt(() => fs.readFileSync(file, "utf8"));
  // TypeScript also reads UTF-16, whose mark does not decode as UTF-8.
  if (text?.startsWith("\ufffd\ufffd")) return attempt(() => decodeUtf16(fs.readFileSync(file)));
  return text?.startsWith("\ufeff") ? text.slice(1) : text;
}

/** Like `readText`, for a file that may not be there or may be no regular file. */
export function readOptional(file: string): string | undefined {
  return stampOf(file) && readText(file);
}

/** Returns a function that reads a small file through `parse`, and does so again only when the file has changed. */
export function cachedByStamp<Value>(
  parse: (text: string, file: string) => Value,
): (file: string) => Value | undefined {
  const cache = new LRUCache<string, { stamp: FileStamp; value: Value }>({ max: LIMITS.cachedConfigs });
  return (file) => {
    const stamp = stampOf(file);
    if (!stamp || stamp.size > LIMITS.neighbourBytes) return undefined;
    let entry = cache.get(file);
    if (!isSameStamp(stamp, entry?.stamp)) {
      cache.set(file, (entry = { stamp, value: parse(readText(file) ?? "", file) }));
    }
    return entry?.value;
  };
}

export function realPathOf(file: string): string | undefined {
  return attempt(() => fs.realpathSync.native(file));
}

export function entriesOf(directory: string): fs.Dirent[] {
  return attempt(() => fs.readdirSync(directory, { withFileTypes: true })) ?? [];
}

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
