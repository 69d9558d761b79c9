import path from "node:path";

import { LIMITS } from "../limits.js";
import type { Depth, ModuleSymbols } from "../declarations/declaration.js";
import { realPathOf } from "./disk.js";
import { findManifest, type Manifest } from "./manifest.js";
import { NameIndex } from "./name-index.js";
import { readNeighbour } from "./neighbours.js";
import { SpecifierResolver } from "./specifiers.js";

/** So few files cost next to nothing to check again at every lint. */
const CHEAP_TO_CHECK = 100;
/** Neither a batch run nor a run of keystrokes pauses this long, and a person who turns to another file does. */
const IDLE_MILLISECONDS = 500;

export interface Lint {
  readonly file: string;
  readonly text: string;
}

/** What has been checked against the disk, and is trusted until the disk may have changed. */
class Snapshot {
  readonly files = new Set<string>();
  readonly resolutions = new Map<string, string[]>();
  readonly specifiers = new SpecifierResolver();

  constructor(readonly freshIndexes = new Set<NameIndex>()) {}

  get cost(): number {
    return [...this.freshIndexes].reduce(
      (sum, { size }) => sum + size,
      this.files.size + this.resolutions.size,
    );
  }
}

/**
 * The files around the linted one. A batch run must not check every file for every file, and an
 * editor must see every change, so `beginLint` tells the two apart by how lints arrive.
 */
export class Project {
  #snapshot = new Snapshot();
  #lastLint: (Lint & { readonly time: number }) | undefined;
  readonly #linted = new Set<string>();
  readonly #indexes = new Map<string, NameIndex>();

  constructor(public manifest: Manifest) {}

  beginLint({ file, text }: Lint): void {
    const time = performance.now();
    const last = this.#lastLint;
    if (!last || time - last.time >= IDLE_MILLISECONDS || this.#snapshot.cost <= CHEAP_TO_CHECK) {
      this.#snapshot = new Snapshot();
    } else if (this.#linted.has(file)) {
      // A link is dead while it is being typed, and no keystroke should wait for a walk of the project.
      const isEdit = file === last.file && text !== last.text;
      this.#snapshot = new Snapshot(isEdit ? this.#snapshot.freshIndexes : undefined);
    }
    if (this.#linted.size > LIMITS.projectFiles) this.#linted.clear();
    this.#linted.add(file);
    this.#lastLint = { file, text, time };
  }

  moduleAt(file: string, depth: Depth): ModuleSymbols | undefined {
    const { files } = this.#snapshot;
    const module = readNeighbour(file, depth, files.has(file));
    files.add(file);
    return module;
  }

  resolve(importer: string, specifier: string): string[] {
    const { resolutions, specifiers } = this.#snapshot;
    const directory = path.dirname(importer);
    const key = `${directory}\0${specifier}`;
    let files = resolutions.get(key);
    if (!files) resolutions.set(key, (files = specifiers.resolve(directory, specifier)));
    return files;
  }

  /**
   * The index of the package and `otherRoots`. One that is not `fresh` may lack new files, which is
   * enough to find a name but not to say that it is missing.
   */
  index(otherRoots: readonly string[], fresh: boolean): NameIndex {
    const key = otherRoots.join("\0");
    const known = this.#indexes.get(key);
    const index =
      known ??
      new NameIndex([this.manifest.directory, ...otherRoots.map((root) => realPathOf(root) ?? root)]);
    const { freshIndexes } = this.#snapshot;
    if ((fresh || !known) && !freshIndexes.has(index)) {
      index.refresh();
      freshIndexes.add(index);
      this.#indexes.set(key, index);
    }
    return index;
  }
}

/** In order of last use. */
const projects = new Map<string, Project>();

/** The project of a file that is about to be linted. */
export function openProject(lint: Lint, cwd: string): Project {
  const manifest = findManifest(path.dirname(lint.file), cwd);
  const project = projects.get(manifest.directory) ?? new Project(manifest);
  projects.delete(manifest.directory);
  projects.set(manifest.directory, project);
  for (const oldest of projects.keys()) {
    if (projects.size <= LIMITS.cachedProjects) break;
    projects.delete(oldest);
  }
  project.manifest = manifest;
  project.beginLint(lint);
  return project;
}
