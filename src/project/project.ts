import path from "node:path";

import { memoize } from "../memoize.js";
import { once } from "../once.js";
import { asObject } from "./disk/json.js";
import { isDependency, isInside } from "./disk/paths.js";
import { repositoryAround } from "./disk/repository.js";
import { outlineOf } from "./outline/index.js";
import { WordSet } from "./outline/word-set.js";
import { listProjectDocuments } from "./packages/documents.js";
import { type Manifest, manifestIn } from "./packages/manifest.js";
import { Tools } from "./packages/tools.js";
import { listIncludedFiles, type Tsconfig, Tsconfigs } from "./packages/tsconfig.js";
import { listPackages } from "./packages/workspace.js";
import { listAmbientEntries, listAmbientFiles, outlinesReachedFrom } from "./search/ambient-files.js";
import { NameIndex } from "./search/name-index.js";
import { Product } from "./search/product.js";
import { isSourceName, listSourceFiles } from "./search/source-files.js";
import { Specifiers } from "./specifiers/index.js";
import { entrySourcesOf } from "./specifiers/unbuilt.js";

/**
 * A workspace, or a single package that is in none. It caches all that it works out, and the session replaces it when
 * the disk changes.
 */
export class Project {
  readonly tsconfigs = new Tsconfigs();
  readonly specifiers = new Specifiers(this.tsconfigs, () => this.packages);
  readonly tools: Tools;

  readonly repositoryOf = memoize(repositoryAround);

  /** The Markdown files that the TypeDoc config of a folder lists. */
  readonly documentsOf = memoize((directory: string) => listProjectDocuments(directory, this.tsconfigs));

  /** For the package in a folder, the sources of an entry point under all its conditions. */
  readonly entrySourcesOf = memoize((directory: string) =>
    memoize((subpath: string): string[] => {
      const manifest = manifestIn(directory);
      return manifest ? entrySourcesOf(manifest, subpath, this.tsconfigs) : [];
    }),
  );

  /** The names of the sources under a folder. Packages of the workspace inside it have their own index. */
  readonly indexOf = memoize((directory: string): NameIndex => {
    const others = new Set(this.packages.map((other) => other.directory));
    const enters = (folder: string): boolean => !others.has(folder) || !isInside(directory, folder);
    return new NameIndex(
      () => listSourceFiles(directory, this.tsconfigs, { takes: isSourceName, enters }),
      manifestIn(directory)?.name,
    );
  });

  /** What the sources under a folder offer to users. */
  readonly productAt = memoize((directory: string) => new Product(directory, this.tsconfigs));

  /**
   * Returns a test for whether a word occurs in the run-time dependencies of a package, whose objects the package may
   * hand to its users. The words come from the declarations of each dependency, or else from its main script.
   */
  readonly dependencyWordsOf = memoize((directory: string): ((word: string) => boolean) => {
    const { dependencies, peerDependencies } = manifestIn(directory)?.fields ?? {};
    const importer = path.join(directory, "index.ts");
    const entries = Object.keys({ ...asObject(dependencies), ...asObject(peerDependencies) })
      .flatMap((specifier) => this.specifiers.findAsCompiler({ importer, specifier }) ?? [])
      .filter(isDependency);
    const reached = outlinesReachedFrom(entries, this.specifiers);
    if (reached.isPartial) return () => true;
    const outlines = [...reached.outlines, ...entries.flatMap((entry) => outlineOf(entry) ?? [])];
    const isInCode = WordSet.unionOf(outlines.map(({ words }) => words));
    return (word) => isInCode(word) || outlines.some(({ taggedNames }) => taggedNames.has(word));
  });

  readonly #packages = once(() => listPackages(this.directory));
  readonly #ambientEntries = new Map<string, ReadonlySet<string>>();
  /**
   * The key is the list of files at which the search starts, so that the packages of a workspace mostly share one
   * index.
   */
  readonly #ambientIndexFrom = memoize(
    (entries: string) => new NameIndex(() => listAmbientFiles(entries.split("\0"), this.specifiers)),
  );
  readonly #ambientIndexOfAll = memoize((entries: ReadonlySet<string>) =>
    this.#ambientIndexFrom([...entries].join("\0")),
  );

  /** `directory` is the top of the workspace. */
  constructor(readonly directory: string) {
    this.tools = new Tools(directory, this.tsconfigs);
  }

  /** The packages of the workspace. A package that is in no workspace has none. */
  get packages(): readonly Manifest[] {
    return this.#packages();
  }

  /**
   * The indexes of declaration files from outside a package's sources that declare globals or augment modules.
   * `config` is the tsconfig of the linted file. `imported` is what its text imports, which may not be saved yet.
   */
  ambientIndexesOf(
    directory: string,
    config: Tsconfig | undefined,
    imported: readonly string[],
  ): NameIndex[] {
    const key = `${directory}\0${config?.file ?? ""}`;
    const entries = this.#ambientEntries.get(key) ?? new Set(this.#listAmbientEntries(directory, config));
    this.#ambientEntries.set(key, entries);
    const unsaved = imported.filter((file) => isDependency(file) && !entries.has(file));
    return [this.#ambientIndexOfAll(entries), ...unsaved.map(this.#ambientIndexFrom)];
  }

  #listAmbientEntries(directory: string, config: Tsconfig | undefined): string[] {
    const configs = [...new Set([directory, this.directory])].flatMap(this.tsconfigs.inFolder);
    const indexes = [...new Set([directory, ...this.packages.map((other) => other.directory)])].map(
      this.indexOf,
    );
    const included = config
      ? listIncludedFiles(config).filter((file) => !indexes.some((one) => one.has(file)))
      : [];
    const all = config ? [config, ...configs] : configs;
    return [...included, ...listAmbientEntries(directory, this.indexOf(directory), all, this.specifiers)];
  }
}
