import path from "node:path";

import { readOptional, watch } from "../disk/files.js";
import type { Repository } from "../disk/repository.js";
import { runGit } from "./run.js";

const REMOTE_HEAD = "refs/remotes/origin/HEAD";

/** The commit of each revision that names one. */
export function commitsAt(repository: Repository, revisions: readonly string[]): Map<string, string> {
  watchRefs(repository, revisions);
  // On standard input, no revision can be taken for a flag.
  const input = revisions.map((revision) => `${revision.replace(/[\r\n]/g, " ")}^{commit}\n`).join("");
  const answers = String(runGit(repository.top, ["cat-file", "--batch-check"], input)).split("\n");
  return new Map(
    revisions.flatMap((revision, index) => {
      const commit = /^([\da-f]+) commit \d+$/.exec(answers[index] ?? "")?.[1];
      return commit === undefined ? [] : [[revision, commit]];
    }),
  );
}

/** The local and the remote branches of a name. Either may be ahead. */
export function refsOfBranch(name: string): string[] {
  return ["heads", "remotes/origin", "remotes/upstream"].map((kind) => `refs/${kind}/${name}`);
}

/** The branch that `origin/HEAD` names, unless that branch is gone. */
export function defaultBranchOfOrigin(repository: Repository): string | undefined {
  watchRefs(repository, [REMOTE_HEAD]);
  const ref = String(runGit(repository.top, ["for-each-ref", "--format=%(symref)", REMOTE_HEAD]));
  return /^refs\/remotes\/origin\/(.+)/.exec(ref)?.[1];
}

/** The last commit that one commit shares with any of some others. */
export function forkPointOf(
  { top }: Repository,
  commit: string,
  others: readonly string[],
): string | undefined {
  if (others.includes(commit)) return commit;
  return others.length > 0 ? firstCommitIn(runGit(top, ["merge-base", commit, ...others])) : undefined;
}

/** Of some commits, one that is no ancestor of another. */
export function latestOf({ top }: Repository, commits: readonly string[]): string | undefined {
  return commits.length > 1
    ? firstCommitIn(runGit(top, ["merge-base", "--independent", ...commits]))
    : commits[0];
}

function firstCommitIn(output: Buffer): string | undefined {
  return /^[\da-f]+/.exec(String(output))?.[0];
}

/** Has the session notice a commit, a fetch, a merge or a switch of branch, by the files that those rewrite. */
function watchRefs({ gitDirectory, commonDirectory }: Repository, revisions: readonly string[]): void {
  const branch = /^ref: (.+)/.exec(readOptional(path.join(gitDirectory, "HEAD")) ?? "")?.[1] ?? "HEAD";
  const refs = revisions.flatMap((name) =>
    name.startsWith("refs/") ? name : ["heads", "tags", "remotes"].map((kind) => `refs/${kind}/${name}`),
  );
  for (const name of ["index", "MERGE_HEAD", "reftable/tables.list"]) watch(path.join(gitDirectory, name));
  for (const name of [...refs, branch, "packed-refs", "shallow", "reftable/tables.list"]) {
    watch(path.join(commonDirectory, name));
  }
}
