import { spawnSync } from "node:child_process";

/** Git could not be started, or has refused. The message says why. */
export class GitError extends Error {}

const MAX_OUTPUT_BYTES = 2 ** 30;
const TIMEOUT_MILLISECONDS = 60_000;

/** A commit hook sets these for its own repository and index, which need not be the ones to ask. */
const LOCATING_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/;

/** Git must not write, fetch the objects that a partial clone lacks, or ask a question. */
const READ_ONLY = {
  GIT_OPTIONAL_LOCKS: "0",
  GIT_NO_LAZY_FETCH: "1",
  GIT_ALLOW_PROTOCOL: "",
  GIT_TERMINAL_PROMPT: "0",
};

/**
 * Runs git without a shell. It gives the output, or `undefined` for the status 1, by which git says "there is none".
 * Only plumbing commands are used, since those start no pager, diff tool or text converter.
 */
export function runGit(top: string, command: readonly string[], input = ""): Buffer | undefined {
  const inherited = Object.entries(process.env).filter(([name]) => !LOCATING_VARIABLE.test(name));
  const { error, status, stdout, stderr } = spawnSync(
    "git",
    ["-C", top, "-c", "core.fsmonitor=", "--literal-pathspecs", ...command],
    {
      input,
      env: { ...Object.fromEntries(inherited), ...READ_ONLY },
      maxBuffer: MAX_OUTPUT_BYTES,
      timeout: TIMEOUT_MILLISECONDS,
      windowsHide: true,
    },
  );
  if (error && "code" in error && error.code === "ENOENT") {
    throw new GitError("git is not installed. Install it, or put it on the PATH.");
  }
  if (status === 0 || status === 1) return status === 0 ? stdout : undefined;
  const reason = String(stderr).trim().split("\n").at(-1) ?? "";
  throw new GitError(
    `git failed (${reason || (error?.message ?? "no message")}). Run "git status" to see why.`,
  );
}

/** A file that differs between a commit and the working tree. */
export interface ChangedFile {
  /** From the top of the repository. */
  readonly path: string;
  /** The id of its content at the commit. A new file has none. */
  readonly blob: string | undefined;
}

/** It may also list files that were only touched, since it leaves the index as it is. */
export function listChangedFiles(top: string, commit: string, folders: readonly string[]): ChangedFile[] {
  const command = ["diff-index", "-z", "--no-renames", "--ignore-submodules=all", commit, "--", ...folders];
  const output = String(runGit(top, command) ?? "");
  // The mode of a regular file starts with 100.
  return Array.from(output.matchAll(/:(\d+) \d+ (\w+) [^\0]*\0([^\0]*)\0/g), ([, mode, blob, path = ""]) => ({
    path,
    blob: mode?.startsWith("100") ? blob : undefined,
  }));
}

const LACKS_CONTENT = 'this partial clone lacks the files of the base. Clone without "--filter".';

/** The contents of some blobs, by their ids. */
export function readBlobs(top: string, ids: readonly string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  let output: Buffer;
  try {
    output = runGit(top, ["cat-file", "--batch"], `${ids.join("\n")}\n`) ?? Buffer.alloc(0);
  } catch (error) {
    throw error instanceof GitError && error.message.includes("promisor")
      ? new GitError(LACKS_CONTENT)
      : error;
  }
  let position = 0;
  for (const id of ids) {
    const start = output.indexOf("\n", position) + 1;
    const size = /^\w+ blob (\d+)/.exec(output.toString("latin1", position, start))?.[1];
    if (size === undefined) throw new GitError(LACKS_CONTENT);
    position = start + Number(size) + 1;
    blobs.set(id, output.subarray(start, position - 1));
  }
  return blobs;
}
