import { spawnSync } from "node:child_process";

/** Git could not be started, has refused, or lacks what was asked for. The message says why, and what to do. */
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
 * Runs git without a shell, and gives its output. Only plumbing commands are used, since those start no pager, diff
 * tool or text converter.
 */
export function runGit(top: string, command: readonly string[], input = ""): Buffer {
  const inherited = Object.entries(process.env).filter(([name]) => !LOCATING_VARIABLE.test(name));
  const { error, status, stdout, stderr } = spawnSync(
    "git",
    ["-C", top, "-c", "core.fsmonitor=", ...command],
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
  // This one command says "there is none" with the status 1.
  if (status === 0 || (status === 1 && command[0] === "merge-base")) return stdout;
  const said = (stderr as Buffer | null)?.toString().trim().replace(/\s+/g, " ");
  if (said) throw new GitError(`git says: ${said}`);
  throw new GitError(`git failed (${error?.message ?? "no message"}). Run "git status" to see why.`);
}
