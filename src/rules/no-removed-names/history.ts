import path from "node:path";

import { memoize } from "../../memoize.js";
import { once } from "../../once.js";
import { isFile, readOptional, watch } from "../../project/disk/files.js";
import { isInside } from "../../project/disk/paths.js";
import type { Repository } from "../../project/disk/repository.js";
import { type Base, findBase } from "../../project/git/base.js";
import { Changes } from "../../project/git/changes.js";
import { GitError } from "../../project/git/run.js";
import { isDocumentationFolder } from "../../project/packages/folder-names.js";
import type { Projects } from "../../project/projects.js";
import { isSourceName } from "../../project/search/source-files.js";
import { Comparison, isManifest } from "./comparison.js";
import { Finder } from "./finder.js";

/** The session replaces the projects when the disk changes, so git is asked once for each state of a repository. */
const histories = new WeakMap<Projects, Map<string, History>>();

export function historyOf(
  projects: Projects,
  repository: Repository,
  since: string | undefined,
  roots: readonly string[],
): History {
  const known = histories.get(projects) ?? new Map<string, History>();
  histories.set(projects, known);
  const key = JSON.stringify([repository.top, since, roots]);
  const history = known.get(key) ?? new History(projects, repository, since, roots);
  known.set(key, history);
  return history;
}

/** One repository since its base. */
export class History {
  /** The project in a folder, if its code has changed. */
  readonly finderAt = memoize((folder: string): Finder | undefined => {
    const folders = [folder, ...this.roots.filter((root) => isInside(this.repository.top, root))] as const;
    // The session then notices when a source is saved.
    const { productAt } = this.projects.at(folder);
    for (const one of folders) productAt(one).index.listing().files.forEach(watch);
    const changes = this.#changes();
    const isCode = (file: string): boolean =>
      (isSourceName(file) || isManifest(file)) && folders.some((one) => isInside(one, file));
    return changes?.edited.some(isCode)
      ? new Finder(new Comparison(changes, this.projects, folders))
      : undefined;
  });

  readonly #edited = once(() => new Set(this.#changes()?.edited));

  readonly #hasLostFile = memoize((folder: string): boolean =>
    [...this.#edited()].some(
      (file) => isInside(folder, file) && (isManifest(file) || (isSourceName(file) && !isFile(file))),
    ),
  );

  readonly #base = once(() => findBase(this.repository, this.since));
  #failure: GitError | undefined;

  readonly #changes = once(() => {
    const { commit } = this.#base();
    return commit === undefined ? undefined : new Changes(this.repository, commit);
  });

  constructor(
    private readonly projects: Projects,
    private readonly repository: Repository,
    private readonly since: string | undefined,
    private readonly roots: readonly string[],
  ) {}

  /** Runs an action that asks git. Once git has failed, it is not started again, and each call throws that `GitError`. */
  use(action: (base: Base) => void): void {
    if (this.#failure) throw this.#failure;
    try {
      action(this.#base());
    } catch (error) {
      if (error instanceof GitError) this.#failure = error;
      throw error;
    }
  }

  /**
   * Whether the lint of a source must search the docs of a project. One that has changed may have lost a name. If a
   * file or a package is gone, any source may have to speak for it.
   */
  needsSearch(folder: string, file: string): boolean {
    return this.#edited().has(file) || this.#hasLostFile(folder);
  }

  oldTextOf(file: string): string | undefined {
    return this.#changes()
      ?.before()
      .run(() => readOptional(file));
  }

  /** The folder of the project that a file speaks of. A site with a manifest of its own speaks of the project around it. */
  projectOf(file: string): string {
    return this.#projectAround(path.dirname(file));
  }

  /** Whether a file that the project in a folder holds, or one of the `roots`, speaks of that project. */
  speaksOf(file: string, folder: string): boolean {
    return !isInside(folder, file) || this.projectOf(file) === folder;
  }

  /** A source's own project and those around it, since a package that is in no workspace may have its docs further up. */
  projectsAround(file: string): string[] {
    const folders = [this.projectOf(file)];
    for (const folder of folders) {
      if (folder !== this.repository.top) folders.push(this.#projectAround(path.dirname(folder)));
    }
    return folders;
  }

  #projectAround(folder: string): string {
    const { top } = this.repository;
    const { directory } = this.projects.around(folder).project;
    // A package of a workspace may be a submodule, whose repository is smaller than the project.
    if (directory === top || !isInside(top, directory)) return top;
    const isSite = path.relative(top, directory).split(path.sep).some(isDocumentationFolder);
    return isSite ? this.#projectAround(path.dirname(directory)) : directory;
  }
}
