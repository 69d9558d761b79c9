import { LRUCache } from "lru-cache";

import { isPageFile, isTestFile } from "../../declarations/file-names.js";
import { LIMITS } from "../../limits.js";
import { memoize } from "../../memoize.js";
import { decodeText } from "../disk/files.js";
import { pathBelow } from "../disk/paths.js";
import { View } from "../disk/view.js";
import { isSourceName } from "../search/source-files.js";
import { GitError, runGit } from "./run.js";

const LACKS_CONTENT = 'this partial clone lacks the files of the base. Clone without "--filter".';

/** An editor asks again after each save, and a blob never changes. */
const recent = new LRUCache<string, string>({
  maxSize: LIMITS.cachedBytes,
  sizeCalculation: ({ length }) => length + 1024,
});

/** The disk with some files as git has stored them. Reading one may throw a `GitError`. */
export function viewOfBlobs(top: string, blobs: ReadonlyMap<string, string | undefined>): View {
  // Files of one sort are mostly wanted together, and one call of git reads them all.
  const sortOf = memoize((file: string): string => {
    if (isPageFile(file)) return "page";
    if (!isSourceName(file) && !/\b(?:package|deno|[jt]sconfig[\w.]*)\.json$/.test(file)) return file;
    return isTestFile(pathBelow(top, file)) ? "test" : "source";
  });
  const textsOf = memoize((sort: string) =>
    readTexts(
      top,
      [...blobs].flatMap(([file, blob]) => (blob !== undefined && sortOf(file) === sort ? blob : [])),
    ),
  );
  return new View(blobs, (file) => {
    const text = textsOf(sortOf(file)).get(blobs.get(file) ?? "");
    if (text === undefined) throw new GitError(LACKS_CONTENT);
    return text;
  });
}

function readTexts(top: string, ids: readonly string[]): Map<string, string | undefined> {
  const texts = new Map(ids.map((id) => [id, recent.get(id)]));
  const unread = [...texts].flatMap(([id, text]) => (text === undefined ? id : []));
  if (unread.length === 0) return texts;
  const output = catFiles(top, unread);
  let position = 0;
  for (const id of unread) {
    const start = output.indexOf("\n", position) + 1;
    const size = /^\w+ blob (\d+)/.exec(output.toString("latin1", position, start))?.[1];
    position = size === undefined ? start : start + Number(size) + 1;
    if (size === undefined) continue;
    const text = decodeText(output.subarray(start, position - 1));
    texts.set(id, text);
    recent.set(id, text);
  }
  return texts;
}

function catFiles(top: string, ids: readonly string[]): Buffer {
  try {
    return runGit(top, ["cat-file", "--batch"], `${ids.join("\n")}\n`);
  } catch (error) {
    throw error instanceof GitError && error.message.includes("promisor")
      ? new GitError(LACKS_CONTENT)
      : error;
  }
}
