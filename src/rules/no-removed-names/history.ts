import { inspect } from "node:util";

import type { RuleContext } from "../../lint/context.js";
import { projectOf } from "../../lint/linted-project.js";
import { stampOf } from "../../project/disk/files.js";
import { isInside } from "../../project/disk/paths.js";
import type { Project } from "../../project/project.js";
import { isDemo, isProductFile, isToolConfig } from "../../project/search/product-files.js";
import { isSourceName } from "../../project/search/source-files.js";
import { warnOnce } from "../../warnings.js";
import { commitAt, findDefaultBase } from "./base.js";
import { Changes } from "./changes.js";
import { GitError } from "./git.js";

/** The session replaces a project when the disk changes, so git is asked once for each state of the disk. */
const cache = new WeakMap<Project, Map<string, Changes | undefined>>();

/** What has changed around the linted file since the base. Without a base, there is a warning and no answer. */
export function changesOf(
  context: RuleContext,
  since: string | undefined,
  roots: readonly string[],
): Changes | undefined {
  const { project, manifest } = projectOf(context);
  const repository = project.repositoryOf(manifest.directory);
  const known = cache.get(project) ?? new Map<string, Changes | undefined>();
  cache.set(project, known);
  const key = JSON.stringify([repository?.top, since, roots]);
  if (!known.has(key)) {
    known.set(
      key,
      withGit(since, () => readChanges(project, manifest.directory, since, roots)),
    );
  }
  return known.get(key);
}

/** Runs an action that asks git. A failure ends the run if the user has named a base, and is else a warning. */
export function withGit<Result>(since: string | undefined, action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    if (since !== undefined) {
      throw new TypeError(`The option "since" is ${inspect(since)}, but ${error.message}`, { cause: error });
    }
    warnOnce("git", `no-removed-names checks nothing, because ${error.message}`);
    return undefined;
  }
}

function readChanges(
  project: Project,
  directory: string,
  since: string | undefined,
  roots: readonly string[],
): Changes | undefined {
  const repository = project.repositoryOf(directory);
  if (!repository) {
    throw new GitError(`${directory} is in no git repository. Lint a clone, or turn the rule off.`);
  }
  const base = since === undefined ? findDefaultBase(repository) : commitAt(repository, since);
  if (base === undefined) {
    if (since === undefined) return undefined;
    throw new GitError(
      'git knows no such commit. Correct it, or fetch it, as with "git fetch --tags --unshallow".',
    );
  }

  // A package of a workspace may be a submodule, whose repository is smaller than the project.
  const own = isInside(repository.top, project.directory) ? project.directory : repository.top;
  const folders = [own, ...roots.filter((root) => isInside(repository.top, root))];
  const indexes = [...new Set([...folders, ...project.packages.map((one) => one.directory)])].map(
    project.indexOf,
  );
  const isProduct = (file: string): boolean => isProductFile(project.directory, file);
  // The session then knows these files, and so notices when one is saved.
  for (const file of indexes.flatMap((index) => index.listing().files).filter(isProduct)) stampOf(file);
  return new Changes(repository, base, {
    folders,
    includes: (file) =>
      isSourceName(file) &&
      isProduct(file) &&
      !isToolConfig(file) &&
      !isDemo(project.directory, file) &&
      !project.isLeftOut(file),
    hasWord: (word) => indexes.some((index) => index.hasWord(word, isProduct)),
  });
}
