import fs from "node:fs";

import { LRUCache } from "lru-cache";

import { LIMITS } from "../../limits.js";
import { warn } from "../../warnings.js";
import { type Aspect, type FileStamp, Snapshot, watched } from "./snapshot.js";
import { type Entry, View } from "./view.js";

/** These errors mean that the path does not exist. After any other, such as `EACCES`, its content is unknown. */
const ABSENCE = new Set(["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG", "EINVAL", "ERR_INVALID_ARG_VALUE"]);

function isAbsence(error: unknown): boolean {
  return ABSENCE.has((error as NodeJS.ErrnoException).code ?? "");
}

/** The caches of `cachedReader`. When a file changes, its entry is dropped from all of them. */
const caches: { delete: (file: string) => unknown }[] = [];

type Status = FileStamp | "folder" | "unreadable" | undefined;

const statusOnDisk = watched<Status>({
  look(place) {
    try {
      const stats = fs.statSync(place, { throwIfNoEntry: false });
      if (!stats?.isFile()) return stats?.isDirectory() ? "folder" : undefined;
      const { size, mtimeMs, ctimeMs, ino } = stats;
      return { size, mtimeMs, ctimeMs, ino };
    } catch (error) {
      return isAbsence(error) ? undefined : "unreadable";
    }
  },
  isSame: (a, b) => (typeof a === "object" && typeof b === "object" ? isSameStamp(a, b) : a === b),
  onChange(file) {
    for (const cache of caches) cache.delete(file);
  },
});

function statusOf(place: string): Status {
  const status =
    View.current?.statusOf(place) ?? Snapshot.current?.overlays.get(place)?.stamp ?? statusOnDisk(place);
  return status === "absent" ? undefined : status;
}

/** Has the session notice when a file is saved, made or deleted. */
export function watch(file: string): void {
  statusOnDisk(file);
}

/** `undefined` unless it is a regular file: reading a pipe or a device could block for ever. */
export function stampOf(file: string): FileStamp | undefined {
  const status = statusOf(file);
  return typeof status === "object" ? status : undefined;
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

let overlayCount = 0;

/** Makes reads of a file return `text` until the file changes on disk. Pass `undefined` to read the disk again. */
export function overlayText(file: string, text: string | undefined): void {
  const overlays = Snapshot.current?.overlays;
  if (text === undefined || !isFile(file)) overlays?.delete(file);
  else {
    overlays?.set(file, { text, stamp: { size: text.length, mtimeMs: 0, ctimeMs: 0, ino: -++overlayCount } });
  }
}

/** The snapshot records the files that could not be read, so that it turns stale as soon as one of them can be. */
const READ_FAILS: Aspect<boolean> = {
  look: (file) => attempt(() => fs.statSync(file).isFile() && fs.readFileSync(file)) === undefined,
  isSame: Object.is,
};

/** Whether a file that was needed could not be read. It may declare anything. */
export function hasFailedReads(): boolean {
  return (Snapshot.current?.seenOf(READ_FAILS).size ?? 0) > 0;
}

function noteFailedRead(file: string): void {
  Snapshot.current?.seenOf(READ_FAILS).set(file, true);
  warn("unreadable", file);
}

function attemptRead<Content>(file: string, read: () => Content): Content | undefined {
  try {
    return read();
  } catch (error) {
    if (!isAbsence(error)) noteFailedRead(file);
    return undefined;
  }
}

export function readBytes(file: string): Buffer | undefined {
  return attemptRead(file, () => fs.readFileSync(file));
}

/** The text of a file without its byte-order mark, or `undefined` if it cannot be read. */
function readText(file: string): string | undefined {
  const text =
    View.current?.textOf(file) ??
    Snapshot.current?.overlays.get(file)?.text ??
    attemptRead(file, () => fs.readFileSync(file, "utf8"));
  // TypeScript also reads UTF-16, whose mark does not decode as UTF-8.
  if (text?.startsWith("\ufffd\ufffd")) return attempt(() => decodeText(fs.readFileSync(file)));
  return text?.startsWith("\ufeff") ? text.slice(1) : text;
}

/** Reads UTF-8 or UTF-16, and drops the byte-order mark. */
export function decodeText(bytes: Buffer): string {
  const mark = bytes.length % 2 === 0 && bytes.length > 0 ? bytes.readUInt16BE(0) : 0;
  if (mark === 0xfeff) return Buffer.from(bytes).swap16().toString("utf16le", 2);
  return mark === 0xfffe ? bytes.toString("utf16le", 2) : bytes.toString("utf8").replace(/^\ufeff/, "");
}

/** The text of a file that may not be there, or may be no regular file. */
export function readOptional(file: string): string | undefined {
  return stampOf(file) && readText(file);
}

interface CacheOptions {
  readonly maxFileBytes?: number;
  /** When the cached files add up to more bytes than this, the least recently used results are dropped. */
  readonly maxBytes?: number;
}

/** Returns a function that parses the text of a file once. It gives `undefined` for a file that cannot be read or is too large. */
export function cachedByStamp<Value>(
  parse: (text: string, file: string) => Value,
  options?: CacheOptions,
): (file: string) => Value | undefined {
  return cachedReader(readText, parse, options);
}

/** Like `cachedByStamp`, with another way to read. */
export function cachedReader<Content, Value>(
  read: (file: string) => Content | undefined,
  parse: (content: Content, file: string) => Value,
  { maxFileBytes = LIMITS.neighbourBytes, maxBytes = LIMITS.cachedBytes }: CacheOptions = {},
): (file: string) => Value | undefined {
  const cache = new LRUCache<string, { stamp: FileStamp; value: Value }>({
    maxSize: maxBytes,
    // An empty file takes room too.
    sizeCalculation: ({ stamp }) => stamp.size + 1024,
  });
  caches.push(cache);
  return (file) => {
    const stamp = stampOf(file);
    if (!stamp || stamp.size > maxFileBytes) return undefined;
    const key = stamp.version === undefined ? file : `${file}\0${stamp.version}`;
    const entry = cache.get(key);
    // The snapshot of another working directory may have seen another state of the file.
    if (entry && isSameStamp(stamp, entry.stamp)) return entry.value;
    const content = read(file);
    if (content === undefined) return undefined;
    const value = parse(content, file);
    // A copy of the stamp is kept, since that of a view holds on to the whole view.
    const { size, mtimeMs, ctimeMs, ino } = stamp;
    cache.set(key, { stamp: { size, mtimeMs, ctimeMs, ino }, value });
    return value;
  };
}

export function currentRealPathOf(file: string): string | undefined {
  return attempt(() => fs.realpathSync.native(file));
}

const linkedPathOf = watched({ look: currentRealPathOf, isSame: Object.is });

/** `undefined` if nothing is there. */
export function realPathOf(file: string): string | undefined {
  // `realpath` throws for a missing file, and exceptions are slow, so the cached status is asked first.
  return statusOf(file) && (View.current?.statusOf(file) ? file : linkedPathOf(file));
}

const listingOf = watched<readonly fs.Dirent[] | "unreadable">({
  look(directory) {
    try {
      return fs.readdirSync(directory, { withFileTypes: true });
    } catch (error) {
      return isAbsence(error) ? [] : "unreadable";
    }
  },
  isSame: (a, b) =>
    typeof a === "string" || typeof b === "string"
      ? a === b
      : a.length === b.length &&
        a.every(
          (entry, index) => entry.name === b[index]?.name && entry.isDirectory() === b[index].isDirectory(),
        ),
});

/** It is empty for a folder that is not there, and for one that cannot be read. `isUnreadable` tells the two apart. */
export function entriesOf(directory: string): readonly Entry[] {
  const listing = listingOf(directory);
  const onDisk = listing === "unreadable" ? [] : listing;
  return View.current?.entriesOf(directory, onDisk) ?? onDisk;
}

export function isUnreadable(place: string): boolean {
  const status = statusOf(place);
  return (status === "folder" ? listingOf(place) : status) === "unreadable";
}

/** Gives `undefined` if the action throws. Callers treat what cannot be read or parsed as unknown. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
