import path from "node:path";

import { LIMITS } from "../../limits.js";
import { warn } from "../../warnings.js";
import { attempt, cachedByStamp, cachedReader, isDirectory, isFile, readBytes } from "./files.js";
import { pathsInIndex } from "./git-index.js";
import { ancestorsOf, pathBelow } from "./paths.js";

/** A working tree of git, as far as its files show it. Nothing here starts a process. */
export interface Repository {
  readonly top: string;
  /** Where its index and its `HEAD` lie. For a worktree or a submodule, that is not `.git`. */
  readonly gitDirectory: string;
  /** Where its config, its refs and `info/exclude` lie. Worktrees share this. */
  readonly commonDirectory: string;
}

const readPointer = cachedByStamp((text) => text.replace(/^gitdir:/, "").trim());
const usesSha256 = cachedByStamp((config) => /^\s*objectformat\s*=\s*sha256/im.test(config));

/** The innermost repository that holds a folder. */
export function repositoryAround(directory: string): Repository | undefined {
  for (const top of ancestorsOf(directory)) {
    const entry = path.join(top, ".git");
    const pointer = isDirectory(entry) ? entry : readPointer(entry);
    if (pointer === undefined) continue;
    const gitDirectory = path.resolve(top, pointer);
    return { top, gitDirectory, commonDirectory: commonDirectoryOf(gitDirectory) };
  }
  return undefined;
}

function commonDirectoryOf(gitDirectory: string): string {
  return path.resolve(gitDirectory, readPointer(path.join(gitDirectory, "commondir")) ?? ".");
}

/** The tracked files, and the folders that hold them. */
const readIndex = cachedReader(
  readBytes,
  (bytes, index) => {
    const gitDirectory = path.dirname(index);
    const hashBytes = usesSha256(path.join(commonDirectoryOf(gitDirectory), "config")) ? 32 : 20;
    const readShared = (hash: string): string[] =>
      pathsInIndex(
        readBytes(path.join(gitDirectory, `sharedindex.${hash}`)) ?? Buffer.alloc(0),
        hashBytes,
        () => [],
      );
    const files = attempt(() => pathsInIndex(bytes, hashBytes, readShared));
    const places = files && new Set(files);
    // A loop over a set also visits what is added meanwhile, so this adds every folder up to the top.
    for (const place of places ?? []) places?.add(place.slice(0, Math.max(0, place.lastIndexOf("/"))));
    return places;
  },
  { maxFileBytes: LIMITS.gitIndexBytes, maxBytes: 2 * LIMITS.gitIndexBytes },
);

/** Whether git tracks a file, or any file in a folder. It is `undefined` if the index cannot be read. */
export function isTracked(repository: Repository | undefined, place: string): boolean | undefined {
  if (!repository) return false;
  const index = path.join(repository.gitDirectory, "index");
  // A new repository has no index yet. A worktree that was copied away from its repository has lost it.
  if (!isFile(index) && isDirectory(repository.gitDirectory)) return false;
  const tracked = readIndex(index);
  if (!tracked) warn("gitIndex", index);
  const relative = pathBelow(repository.top, place);
  return tracked && (tracked.has(relative) || tracked.has(relative.normalize("NFC")));
}
