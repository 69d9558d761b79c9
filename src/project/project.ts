import path from "node:path";

import { LRUCache } from "lru-cache";

import { LIMITS } from "../limits.js";
import { memoize } from "../memoize.js";
import { once } from "../once.js";
import { isInside } from "./disk/paths.js";
import { type Outline, outlineOf } from "./outline/index.js";
import type { WordSet } from "./outline/word-set.js";
import { listProjectDocuments } from "./packages/documents.js";
import { findManifest, type Manifest, manifestIn, readJson } from "./packages/manifest.js";
import { Tools } from "./packages/tools.js";
import { listIncludedFiles, Tsconfigs } from "./packages/tsconfig.js";
import { findWorkspace, listPackages } from "./packages/workspace.js";
import { isReadable } from "./reading/full-reading.js";
import { AmbientIndex, listAmbientEntries } from "./search/ambient-files.js";
import { dependencyWordsOf } from "./search/dependency-words.js";
import { NameIndex } from "./search/name-index.js";
import { listSourceFiles } from "./search/source-files.js";
import { Specifiers } from "./specifiers/index.js";

/** So few files cost next to nothing to check again for every file of a batch run. */
const CHEAP_IN_A_BATCH = 100;
/** So few files can be listed again at every keystroke. */
const CHEAP_IN_AN_EDITOR = 500;
/** Neither a batch run nor a run of keystrokes pauses this long, and a person who turns to another file does. */
const IDLE_MILLISECONDS = 500;
/** Repeat lints that never pause still get a new listing this often. */
const LISTING_MILLISECONDS = 5000;

/** What has been checked against the disk, and is trusted until the disk may have changed. */
class Snapshot {
  readonly files = new Set<string>();
  readonly manifests = new Map<string, Manifest>();
  readonly tsconfigs = new Tsconfigs();
  readonly specifiers: Specifiers;
  readonly tools: Tools;
  readonly documentsOf = memoize((directory: string) => listProjectDocuments(directory, this.tsconfigs));

  constructor(workspace: string, packages: () => readonly Manifest[]) {
    this.tools = new Tools(workspace, this.tsconfigs);
    this.specifiers = new Specifiers(this.tsconfigs, packages);
  }
}

/**
 * A workspace on disk, or a package that is in none. A batch run must not check every file for every
 * file, and an editor must see every change, so `beginLint` tells the two apart by how lints arrive.
 */
export class Project {
  #snapshot: Snapshot;
  #packages = once(() => listPackages(this.directory));
  #lastLintAt = -Infinity;
  #lastListingAt = -Infinity;
  readonly #linted = new Set<string>();
  readonly #indexes = new Map<string, NameIndex>();
  readonly #dependencyWords = new Map<string, { readonly manifest: unknown; readonly words: WordSet }>();
  readonly #ambients = new Map<string, AmbientIndex>();

  /** `directory` is the top of the workspace. */
  constructor(readonly directory: string) {
    this.#snapshot = new Snapshot(directory, () => this.packages);
  }

  /** The packages of the workspace. A package that is in no workspace has none. */
  get packages(): readonly Manifest[] {
    return this.#packages();
  }

  get tsconfigs(): Tsconfigs {
    return this.#snapshot.tsconfigs;
  }

  get specifiers(): Specifiers {
    return this.#snapshot.specifiers;
  }

  get tools(): Tools {
    return this.#snapshot.tools;
  }

  /** The Markdown files that the TypeDoc config of a folder lists. */
  get documentsOf(): (directory: string) => readonly string[] {
    return this.#snapshot.documentsOf;
  }

  beginLint(file: string): void {
    const now = performance.now();
    let size = this.#snapshot.files.size + this.#linted.size;
    for (const index of this.#indexes.values()) size += index.size;
    const isRepeat = this.#linted.has(file);
    const checksAll =
      now - this.#lastLintAt >= IDLE_MILLISECONDS ||
      size <= (isRepeat ? CHEAP_IN_AN_EDITOR : CHEAP_IN_A_BATCH) ||
      (isRepeat && now - this.#lastListingAt >= LISTING_MILLISECONDS);

    if (checksAll || isRepeat) this.#snapshot = new Snapshot(this.directory, () => this.packages);
    if (checksAll) {
      this.#lastListingAt = now;
      this.#packages = once(() => listPackages(this.directory));
      for (const index of [...this.#indexes.values(), ...this.#ambients.values()]) index.expire();
    }
    if (this.#linted.size > LIMITS.projectFiles) this.#linted.clear();
    this.#linted.add(file);
    this.#lastLintAt = now;
  }

  /** A pause is counted from here, so that a lint which takes long is not taken for one. */
  readonly endLint = (): void => {
    this.#lastLintAt = performance.now();
  };

  /** `undefined` unless it is a script that is small enough to be read in full too. */
  outlineAt(file: string): Outline | undefined {
    const { files } = this.#snapshot;
    const outline = outlineOf(file, files.has(file));
    files.add(file);
    return outline && isReadable(outline) ? outline : undefined;
  }

  /** The package of each folder in which a file was linted. */
  get manifests(): Map<string, Manifest> {
    return this.#snapshot.manifests;
  }

  /** The names of the sources under a folder. Packages of the workspace inside it have their own index. */
  indexOf(directory: string): NameIndex {
    let index = this.#indexes.get(directory);
    if (!index) {
      const nested = (): string[] =>
        this.packages
          .map((other) => other.directory)
          .filter((other) => other !== directory && isInside(directory, other));
      index = new NameIndex(
        () => listSourceFiles(directory, nested(), this.tsconfigs),
        directory,
        manifestIn(directory)?.name,
      );
      this.#indexes.set(directory, index);
    }
    return index;
  }

  /** They take long to read, so they are kept until the package's manifest changes. */
  dependencyWordsOf(directory: string): WordSet {
    const manifest = readJson(path.join(directory, "package.json"));
    let known = this.#dependencyWords.get(directory);
    if (!known || known.manifest !== manifest) {
      this.#dependencyWords.set(
        directory,
        (known = { manifest, words: dependencyWordsOf(directory, this.specifiers) }),
      );
    }
    return known.words;
  }

  /**
   * The names that declarations from outside a package's sources make global, or add to modules.
   * `configFile` is the tsconfig of the linted file, which may lie outside its package.
   */
  ambientIndexOf(directory: string, configFile: string | undefined): AmbientIndex {
    const key = `${directory}\0${configFile ?? ""}`;
    let index = this.#ambients.get(key);
    if (!index) {
      const listEntries = (): string[] => {
        const configs = [...new Set([directory, this.directory])].flatMap(this.tsconfigs.inFolder);
        const own = configFile === undefined ? undefined : this.tsconfigs.read(configFile);
        const indexes = [...new Set([directory, ...this.packages.map((other) => other.directory)])].map(
          (one) => this.indexOf(one),
        );
        return [
          ...(own ? listIncludedFiles(own).filter((file) => !indexes.some((one) => one.has(file))) : []),
          ...listAmbientEntries(
            directory,
            this.indexOf(directory),
            own ? [own, ...configs] : configs,
            this.specifiers,
          ),
        ];
      };
      this.#ambients.set(key, (index = new AmbientIndex(listEntries, () => this.specifiers)));
    }
    return index;
  }
}

const projects = new LRUCache<string, Project>({ max: LIMITS.cachedProjects });
const workspacesByFolder = new LRUCache<string, string>({ max: LIMITS.cachedConfigs });

/** The package of a file that is about to be linted, and the project around it. */
export function openProject(file: string, cwd: string): { manifest: Manifest; project: Project } {
  const key = `${cwd}\0${path.dirname(file)}`;
  const last = projects.get(workspacesByFolder.get(key) ?? "");
  last?.beginLint(file);
  const known = last?.manifests.get(key);
  if (last && known) return { manifest: known, project: last };

  const manifest = findManifest(path.dirname(file), cwd);
  const workspace = findWorkspace(manifest);
  const project = projects.get(workspace) ?? new Project(workspace);
  projects.set(workspace, project);
  workspacesByFolder.set(key, workspace);
  if (project !== last) project.beginLint(file);
  project.manifests.set(key, manifest);
  return { manifest, project };
}
