import path from "node:path";

import type { Word } from "../../jsdoc/span.js";
import { memoize } from "../../memoize.js";
import { splitSpecifier } from "../../project/disk/paths.js";
import { findManifest } from "../../project/packages/manifest.js";
import { withoutRegistry } from "../../project/specifiers/import-maps.js";
import { isRelative } from "../../project/specifiers/module-search.js";
import { isBuiltInName, isExportedByNode } from "../../resolve/built-ins.js";
import { SOURCES } from "../../resolve/modules.js";
import type { Resolver } from "../../resolve/resolver.js";
import type { Changes } from "./changes.js";

/** Tells which names are removed, as the linted file sees the project. */
export class Removals {
  /** Whether a source file declared a name at the base, and nothing has it now. The cheap questions come first. */
  readonly isRemoved = (word: string): boolean =>
    this.changes.formerFileOf(word) !== undefined && this.#isGone(word);

  readonly isOwnSpecifier = (specifier: string): boolean => {
    const [name] = splitSpecifier(withoutRegistry(specifier));
    return (
      isRelative(specifier) || !!this.resolver()?.modules.project.specifiers.packageCalled(name, this.file)
    );
  };

  readonly #isGone = memoize((name: string): boolean => {
    const resolver = this.resolver();
    if (!resolver || resolver.environment.isExternal(name) || resolver.environment.isConfiguredGlobal(name)) {
      return false;
    }
    if (isBuiltInName(name) || isExportedByNode(name)) return false;
    // A page at the top of a workspace also speaks of what the package that had the name depends on.
    const { project } = resolver.modules;
    const home = findManifest(path.dirname(this.changes.formerFileOf(name) ?? this.file), project.directory);
    return (
      !resolver.modules.manifest.dependencies.has(name.toLowerCase()) &&
      !project.dependencyWordsOf(home.directory)(name) &&
      !resolver.vocabulary.mayBeMemberName(name)
    );
  });

  constructor(
    private readonly changes: Changes,
    private readonly file: string,
    /** Asking costs a walk of the linted file. */
    private readonly resolver: () => Resolver | undefined,
  ) {}

  /** Whether a file is still called so, and the mention is neither a call nor a member. */
  mayNameFile({ start, end, text }: Word, source: string): boolean {
    const modules = this.resolver()?.modules;
    if (!modules || source[end] === "(" || source[start - 1] === ".") return false;
    return SOURCES.flatMap(modules.indexesOf).some((index) =>
      index.filesCalled(text).some((file) => modules.counts(file)),
    );
  }
}
