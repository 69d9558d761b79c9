import path from "node:path";

import { isFile } from "../disk/files.js";
import type { Repository } from "../disk/repository.js";
import { currentBuild, isInCi } from "./ci.js";
import { commitsAt, defaultBranchOfOrigin, forkPointOf, latestOf, refsOfBranch } from "./refs.js";
import { GitError } from "./run.js";

/** The commit that the working tree is compared with. */
export interface Base {
  /** A repository without a commit has none. */
  readonly commit: string | undefined;
  /** If it is `HEAD` only for want of a better one, this says why, and what to do. */
  readonly lack?: string | undefined;
}

const FETCH_MORE =
  'Fetch the history, as with "fetch-depth: 0" in GitHub Actions or "GIT_DEPTH: 0" in GitLab.';
const NAME_ONE = 'Name a base with the option "since".';

/** docs/rules/no-removed-names.md lists the cases in the same order. It throws a `GitError`. */
export function findBase(repository: Repository, since: string | undefined): Base {
  if (since === undefined) return findDefaultBase(repository);
  const commit = commitsAt(repository, [since]).get(since);
  if (commit !== undefined) return { commit };
  throw new GitError(
    'git knows no such commit. Correct it, or fetch it, as with "git fetch --tags --unshallow".',
  );
}

function findDefaultBase(repository: Repository): Base {
  const { base, forkPoint, target, isTrialMerge, defaultBranch } = currentBuild();
  // `origin/HEAD` stays as it is when the remote renames its default branch, so the usual names count beside it.
  const defaults =
    defaultBranch === undefined ? [defaultBranchOfOrigin(repository), "main", "master"] : [defaultBranch];
  const refsOf = (names: (string | undefined)[]): string[] =>
    names.flatMap((name) => (name ? refsOfBranch(name) : []));
  const named = [base, forkPoint].filter((commit) => commit !== undefined);
  const commits = commitsAt(repository, [
    "HEAD",
    "HEAD^1",
    "HEAD^2",
    "MERGE_HEAD",
    ...named,
    ...refsOf([target, ...defaults]),
  ]);
  const existing = (revisions: string[]): string[] =>
    revisions.flatMap((revision) => commits.get(revision) ?? []);

  const [head, secondParent] = [commits.get("HEAD"), commits.get("HEAD^2")];
  if (head === undefined) return { commit: undefined, lack: "the repository has no commit yet." };
  const [given] = existing(named);
  if (given !== undefined) return { commit: given };
  if (base !== undefined) {
    throw new GitError(`the clone lacks the commit ${base}, on which this change builds. ${FETCH_MORE}`);
  }
  if (secondParent !== undefined && isTrialMerge(head, secondParent)) {
    return { commit: commits.get("HEAD^1") };
  }

  const isShallow = isFile(path.join(repository.commonDirectory, "shallow"));
  const targetTips = existing(refsOf([target]));
  const tips = targetTips.length > 0 ? targetTips : existing(refsOf(defaults));
  if (target !== undefined && targetTips.length === 0 && (isShallow || tips.length === 0)) {
    throw new GitError(`the clone lacks the target branch "${target}". ${FETCH_MORE}`);
  }
  // A merge in progress has already brought in the files of its other side.
  const forkPoints = existing(["MERGE_HEAD", "HEAD"]).flatMap(
    (side) => forkPointOf(repository, side, tips) ?? [],
  );
  const commit = latestOf(repository, forkPoints);
  if (commit === undefined) {
    if (isShallow) {
      throw new GitError(`the clone is too shallow to show where the branch began. ${FETCH_MORE}`);
    }
    return {
      commit: head,
      lack: `the clone has no default branch that this one began at. Fetch that branch. ${NAME_ONE}`,
    };
  }
  // On a developer's machine, the change is what is not committed yet. CI has no such change.
  const isUntold = commit === head && target === undefined && isInCi();
  return {
    commit,
    lack: isUntold ? `CI does not say which commit came before this one. ${NAME_ONE}` : undefined,
  };
}
