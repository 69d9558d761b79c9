import { LRUCache } from "lru-cache";

import type { ModuleSymbols } from "../../declarations/declaration.js";
import { extract } from "../../declarations/extract.js";
import { Block } from "../../jsdoc/block.js";
import { groupComments } from "../../jsdoc/gaps.js";
import { LIMITS } from "../../limits.js";
import { readText } from "../disk/files.js";
import type { Outline } from "../outline/index.js";
import { parse, type Tree } from "./parser.js";

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|jsdoc)$/;

/** A file that has changed has a new outline, so the outline says whether a reading still holds. */
const cache = new LRUCache<string, { outline: Outline; module: ModuleSymbols | undefined }>({
  maxSize: LIMITS.cachedBytes,
  // An empty file takes room too.
  sizeCalculation: ({ outline }) => outline.stamp.size + 1024,
});

export function isReadable({ file, stamp }: Outline): boolean {
  return SOURCE_FILE.test(file) && stamp.size <= LIMITS.neighbourBytes;
}

/** All that a file on disk declares, members included, or `undefined` if it cannot be read or parsed. */
export function readInFull(outline: Outline): ModuleSymbols | undefined {
  let entry = cache.get(outline.file);
  if (entry?.outline !== outline) {
    cache.set(outline.file, (entry = { outline, module: readModule(outline.file) }));
  }
  return entry.module;
}

function readModule(file: string): ModuleSymbols | undefined {
  const source = readText(file);
  const tree = source === undefined ? undefined : parse(file, source);
  return source === undefined || !tree ? undefined : declarationsIn(file, source, tree);
}

export function declarationsIn(file: string, source: string, tree: Tree): ModuleSymbols | undefined {
  return extract({
    file,
    source,
    program: tree.program,
    visitorKeys: {},
    comments: groupComments(source, tree.comments),
    blockOf: (comment) => new Block(source, comment),
  })?.module;
}
