import path from "node:path";

import { isFile, readOptional } from "../../project/disk/files.js";
import type { Repository } from "../../project/disk/repository.js";
import { GitError, runGit } from "./git.js";

/** The variables in which CI services name the target of a pull request. */
const TARGET_VARIABLES = [
  "GITHUB_BASE_REF",
  "CI_MERGE_REQUEST_TARGET_BRANCH_NAME",
  "BITBUCKET_PR_DESTINATION_BRANCH",
  "BUILDKITE_PULL_REQUEST_BASE_BRANCH",
  "SYSTEM_PULLREQUEST_TARGETBRANCH",
  "CHANGE_TARGET",
];

const FETCH_MORE =
  'Fetch the history, as with "fetch-depth: 0" in GitHub Actions or "GIT_DEPTH: 0" in GitLab.';

/** The commit that a revision names, if there is one. */
export function commitAt(repository: Repository, revision: string): string | undefined {
  watchRefs(
    repository,
    ["heads", "tags", "remotes"].map((kind) => `refs/${kind}/${revision}`),
  );
  // On standard input, no revision can be taken for a flag.
  const answer = runGit(
    repository.top,
    ["cat-file", "--batch-check"],
    `${revision.replace(/[\r\n]/g, " ")}^{commit}\n`,
  );
  return /^([\da-f]+) commit \d+\n$/.exec(String(answer))?.[1];
}

/**
 * The commit at which the branch left the target of its pull request or else the default branch, or else `HEAD`.
 * A repository without a commit has none.
 */
export function findDefaultBase(repository: Repository): string | undefined {
  const { top, commonDirectory } = repository;
  const head = commitAt(repository, "HEAD");
  if (head === undefined) return undefined;

  const [target] = TARGET_VARIABLES.flatMap(
    (name) => process.env[name]?.replace(/^refs\/heads\//, "") ?? [],
  ).filter(Boolean);
  const tipsByRef = readBranches(repository, [
    ...(target === undefined ? [] : [target]),
    ...defaultBranchesOf(repository),
  ]);
  const [[name, tips] = ["", []]] = [...tipsByRef].filter(([, commits]) => commits.length > 0);
  const isShallow = isFile(path.join(commonDirectory, "shallow"));
  if (target !== undefined && name !== target && (isShallow || tips.length === 0)) {
    throw new GitError(`the clone lacks the target branch "${target}". ${FETCH_MORE}`);
  }
  if (tips.includes(head)) return head;

  const base = tips.length > 0 ? runGit(top, ["merge-base", head, ...tips]) : undefined;
  if (!base && isShallow) {
    throw new GitError(`the clone is too shallow to show where the branch began. ${FETCH_MORE}`);
  }
  return base ? String(base).trim() : head;
}

/** The likely names of the default branch, best first. */
function defaultBranchesOf({ commonDirectory }: Repository): string[] {
  const remoteHead = readOptional(path.join(commonDirectory, "refs", "remotes", "origin", "HEAD")) ?? "";
  const named = [/^ref: refs\/remotes\/origin\/(.+)/.exec(remoteHead)?.[1], process.env.CI_DEFAULT_BRANCH];
  return [...named.filter((name): name is string => !!name), "main", "master"];
}

/** For each name, the commits of the local and the remote branches of that name. Either may be ahead. */
function readBranches(repository: Repository, names: readonly string[]): Map<string, string[]> {
  const refsOf = (name: string): string[] =>
    ["heads", "remotes/origin", "remotes/upstream"].map((kind) => `refs/${kind}/${name}`);
  const refs = names.flatMap(refsOf);
  watchRefs(repository, refs);
  const listed = String(
    runGit(repository.top, ["for-each-ref", "--format=%(refname) %(objectname)", ...refs]) ?? "",
  );
  const commits = new Map(listed.split("\n").map((line) => line.split(" ") as [string, string]));
  return new Map(names.map((name) => [name, refsOf(name).flatMap((ref) => commits.get(ref) ?? [])]));
}

/** Looks at the files that a commit, a fetch or a switch of branch rewrites, so that the session notices those. */
function watchRefs({ gitDirectory, commonDirectory }: Repository, refs: readonly string[]): void {
  const branch = /^ref: (.+)/.exec(readOptional(path.join(gitDirectory, "HEAD")) ?? "")?.[1];
  for (const name of ["index", "reftable/tables.list"]) isFile(path.join(gitDirectory, name));
  for (const name of [...refs, branch ?? "HEAD", "packed-refs", "reftable/tables.list"]) {
    isFile(path.join(commonDirectory, name));
  }
}
