import type * as Oxc from "oxc-parser";

import { Block } from "../jsdoc/block.js";
import { groupComments } from "../jsdoc/gaps.js";
import { once } from "../once.js";
import { load } from "../package-files.js";
import { LIMITS } from "../limits.js";
import type { Depth, ModuleSymbols } from "../declarations/declaration.js";
import { extract } from "../declarations/extract.js";
import type { Node } from "../declarations/syntax.js";
import { attempt, isSameStamp, readText, stampOf, type FileStamp } from "./disk.js";
import { mayOverflowParser } from "./nesting-guard.js";
import { withoutMethodBodies } from "./skeleton.js";

const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

/** Without a binary for this platform, other files are merely unknown. */
const oxc = once(() => attempt(() => load("oxc-parser") as typeof Oxc));

interface Entry {
  readonly stamp: FileStamp;
  readonly depth: Depth;
  readonly module: ModuleSymbols | undefined;
}

/** In order of last use. */
const cache = new Map<string, Entry>();
let cachedBytes = 0;

/** What a file on disk declares, or `undefined` if it cannot be read or parsed. `isUnchanged` spares a look at the disk. */
export function readNeighbour(file: string, depth: Depth, isUnchanged: boolean): ModuleSymbols | undefined {
  const cached = forget(file);
  const stamp =
    (isUnchanged ? cached?.stamp : undefined) ?? (SOURCE_FILE.test(file) ? stampOf(file) : undefined);
  if (!stamp || stamp.size > LIMITS.neighbourBytes) return undefined;

  const isCurrent =
    cached && isSameStamp(stamp, cached.stamp) && (depth === "outline" || cached.depth === "full");
  const entry = isCurrent ? cached : { stamp, depth, module: parse(file, depth) };
  cache.set(file, entry);
  cachedBytes += weightOf(entry);
  for (const oldest of cache.keys()) {
    if (cachedBytes <= LIMITS.cachedBytes) break;
    forget(oldest);
  }
  return entry.module;
}

function forget(file: string): Entry | undefined {
  const entry = cache.get(file);
  if (entry) cachedBytes -= weightOf(entry);
  cache.delete(file);
  return entry;
}

/** An empty file takes room too. */
function weightOf({ stamp }: Entry): number {
  return stamp.size + 1024;
}

function parse(file: string, depth: Depth): ModuleSymbols | undefined {
  const text = readText(file);
  const source = text && depth === "outline" ? withoutMethodBodies(text) : text;
  const parser = oxc();
  if (source === undefined || !parser || mayOverflowParser(source)) return undefined;

  const lang = /\.[cm]?js$/.test(file) ? "jsx" : undefined;
  const result = attempt(() => parser.parseSync(file, source, { lang, preserveParens: false }));
  const program = result?.errors.length === 0 ? attempt(() => result.program) : undefined;
  if (!result || !program) return undefined;
  return extract(
    {
      file,
      source,
      program: program as unknown as Node,
      visitorKeys: parser.visitorKeys,
      comments: groupComments(source, result.comments),
      blockOf: (comment) => new Block(source, comment),
    },
    depth,
  )?.module;
}
