import { LRUCache } from "lru-cache";

import type { ModuleSymbols } from "../declarations/declaration.js";
import { extract } from "../declarations/extract.js";
import { Block } from "../jsdoc/block.js";
import { groupComments } from "../jsdoc/gaps.js";
import { LIMITS } from "../limits.js";
import { once } from "../once.js";
import { isSameStamp, readText, stampOf, type FileStamp } from "./disk.js";
import { harvestExports } from "./name-harvest.js";
import { parse } from "./parser.js";

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|jsdoc)$/;

/** A file on disk. It is read only as far as someone asks. */
export interface Neighbour {
  readonly stamp: FileStamp;
  /** What it declares, or `undefined` if it cannot be read or parsed. */
  readonly module: () => ModuleSymbols | undefined;
  /** Names that it exports beyond doubt. These need no parse. */
  readonly plainExports: () => ReadonlySet<string>;
}

const cache = new LRUCache<string, Neighbour>({
  maxSize: LIMITS.cachedBytes,
  // An empty file takes room too.
  sizeCalculation: ({ stamp }) => stamp.size + 1024,
});

/** `isUnchanged` spares a look at the disk. */
export function neighbourAt(file: string, isUnchanged: boolean): Neighbour | undefined {
  const cached = cache.get(file);
  if (cached && isUnchanged) return cached;
  const stamp = SOURCE_FILE.test(file) ? stampOf(file) : undefined;
  if (!stamp || stamp.size > LIMITS.neighbourBytes) {
    cache.delete(file);
    return undefined;
  }
  if (cached && isSameStamp(stamp, cached.stamp)) return cached;

  const neighbour = {
    stamp,
    module: once(() => readModule(file)),
    // Copied, because a substring would keep the whole file alive.
    plainExports: once(() => new Set(structuredClone(harvestExports(readText(file) ?? "")))),
  };
  cache.set(file, neighbour);
  return neighbour;
}

function readModule(file: string): ModuleSymbols | undefined {
  const source = readText(file);
  const tree = source === undefined ? undefined : parse(file, source);
  if (source === undefined || !tree) return undefined;
  return extract({
    file,
    source,
    program: tree.program,
    visitorKeys: {},
    comments: groupComments(source, tree.comments),
    blockOf: (comment) => new Block(source, comment),
  })?.module;
}
