import path from "node:path";

import { once } from "../../once.js";
import { isDirectory, isFile } from "../disk/files.js";
import { isInside } from "../disk/paths.js";
import type { Repository } from "../disk/repository.js";
import type { View } from "../disk/view.js";
import { viewOfBlobs } from "./blobs.js";
import { runGit } from "./run.js";

/** The modes of plain and executable files start so, unlike those of links. */
const REGULAR_FILE = "100";
const NO_FILE = "000000";
const SUBMODULE = "160000";

/** How a working tree differs from a commit. Any member may throw a `GitError`. */
export class Changes {
  /** The files of the commit that differ now or are gone. It may also list files that were only touched. */
  readonly edited: readonly string[];

  /** The files that the commit lacks, whether or not git tracks them yet. */
  readonly added = once((): readonly string[] => {
    const untracked = this.#ask("ls-files", "-z", "--others", "--exclude-standard")
      .split("\0")
      .filter(Boolean);
    const isNew = (file: string): boolean => this.#blobs.get(file) === undefined;
    return [...this.#blobs.keys(), ...untracked.map((name) => this.#fileAt(name))].filter(isNew);
  });

  /** The disk with the changed files as they were. */
  readonly before = once((): View => {
    const absent = this.added().map((file) => [file, undefined] as const);
    return viewOfBlobs(
      this.repository.top,
      new Map([...this.#notCheckedOut().files, ...this.#blobs, ...absent]),
    );
  });

  /** The disk with the files that a sparse checkout leaves out, since those are not gone. */
  readonly now = once((): View => viewOfBlobs(this.repository.top, this.#notCheckedOut().files));

  /** For each changed file, the id of its old content. A new file has none. */
  readonly #blobs = new Map<string, string | undefined>();

  readonly #notCheckedOut = once(() => {
    const { top, gitDirectory } = this.repository;
    const files = new Map<string, string>();
    const submodules: string[] = [];
    const mayLackSome =
      isFile(path.join(gitDirectory, "info", "sparse-checkout")) || isFile(path.join(top, ".gitmodules"));
    const index = mayLackSome ? this.#ask("ls-files", "-z", "-t", "--stage") : "";
    for (const [, tag, mode = "", blob = "", name = ""] of index.matchAll(
      /(\S) (\d+) (\w+) \d\t([^\0]*)\0/g,
    )) {
      if (tag !== "S" && mode !== SUBMODULE) continue;
      const place = this.#fileAt(name);
      const dotGit = path.join(place, ".git");
      if (mode === SUBMODULE && !isFile(dotGit) && !isDirectory(dotGit)) submodules.push(place);
      else if (mode.startsWith(REGULAR_FILE) && !isFile(place)) files.set(place, blob);
    }
    return { files, submodules };
  });

  constructor(
    private readonly repository: Repository,
    commit: string,
  ) {
    const output = this.#ask("diff-index", "-z", "--no-renames", "--ignore-submodules=all", commit, "--");
    for (const [, mode = "", blob, name = ""] of output.matchAll(/:(\d+) \d+ (\w+) [^\0]*\0([^\0]*)\0/g)) {
      const file = this.#fileAt(name);
      // A folder that has become a submodule still has its files, wherever that is checked out.
      if (this.#notCheckedOut().submodules.some((submodule) => isInside(submodule, file))) continue;
      if (mode.startsWith(REGULAR_FILE) || mode === NO_FILE) {
        this.#blobs.set(file, mode === NO_FILE ? undefined : blob);
      }
    }
    this.edited = [...this.#blobs].flatMap(([file, blob]) => (blob === undefined ? [] : file));
  }

  #ask(...command: string[]): string {
    return String(runGit(this.repository.top, command));
  }

  #fileAt(name: string): string {
    return path.join(this.repository.top, name);
  }
}
