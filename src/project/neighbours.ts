import { LRUCache } from "lru-cache";

import type { ModuleSymbols } from "../declarations/declaration.js";
import { extract } from "../declarations/extract.js";
import { Block } from "../jsdoc/block.js";
import { groupComments } from "../jsdoc/gaps.js";
import { LIMITS } from "../limits.js";
import { isSameStamp, readText, stampOf, type FileStamp } from "./disk.js";
import { parse } from "./parser.js";

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|jsdoc)$/;

interface Entry {
  readonly stamp: FileStamp;
  readonly module: ModuleSymbols | undefined;
}

const cache = new LRUCache<string, Entry>({
  maxSize: LIMITS.cachedBytes,
  // An empty file takes room too.
  sizeCalculation: ({ stamp }) => stamp.size + 1024,
});

/** What a file on disk declares, or `undefined` if it cannot be read or parsed. `isUnchanged` spares a look at the disk. */
export function readNeighbour(file: string, isUnchanged: boolean): ModuleSymbols | undefined {
  const cached = cache.get(file);
  if (cached && isUnchanged) return cached.module;
  const stamp = SOURCE_FILE.test(file) ? stampOf(file) : undefined;
  if (!stamp || stamp.size > LIMITS.neighbourBytes) {
    cache.delete(file);
    return undefined;
  }
  if (cached && isSameStamp(stamp, cached.stamp)) return cached.module;

  const module = readModule(file);
  cache.set(file, { stamp, module });
  return module;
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
