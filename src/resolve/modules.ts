import path from "node:path";

import { Declaration, type ModuleSymbols } from "../declarations/declaration.js";
import { isPageFile, isTestFile } from "../declarations/file-names.js";
import { memoize } from "../memoize.js";
import { once } from "../once.js";
import { hasFailedReads, realPathOf, stampOf } from "../project/disk/files.js";
import { isDependency, pathBelow } from "../project/disk/paths.js";
import { DECLARES_PATTERN } from "../project/outline/facts.js";
import { Outline, outlineOf } from "../project/outline/index.js";
import { isDocumentationFolder } from "../project/packages/folder-names.js";
import type { Manifest } from "../project/packages/manifest.js";
import { starOf } from "../project/packages/package-maps.js";
import type { Project } from "../project/project.js";
import { parsedSymbolsOf } from "../project/parsing/parsed-symbols.js";
import type { NameIndex } from "../project/search/name-index.js";
import type { Request } from "../project/specifiers/index.js";
import { isRelative } from "../project/specifiers/module-search.js";
import { nodeModuleOf } from "./built-ins.js";

/**
 * The declaration of something that cannot be seen, such as an import from a package that is not installed. It may
 * have any member.
 */
export const UNKNOWN = new Declaration("", "undeclared");
UNKNOWN.leaveOpen();

/**
 * The parts of the disk that are searched by name, nearest first: the linted file's package with
 * the `roots`, the other packages of its workspace, and declarations from outside its sources.
 */
export type Area = "package" | "workspace" | "ambient";

export const SOURCES: readonly Area[] = ["package", "workspace"];
export const EVERYWHERE: readonly Area[] = ["package", "workspace", "ambient"];

const MAX_FILES_OF_NAMESPACE = 50;

interface View {
  readonly depth: "outline" | "parse";
  readonly seesDependencies: boolean;
  /** The view that this one was made from. */
  readonly original?: Modules;
}

/** The linted file and the files around it, for one lint. The linted text wins over what is on disk. */
export class Modules {
  /**
   * What a file declares. It is kept for the whole lint, because cycles are detected by identity and the shared cache
   * may drop a file at any time.
   */
  readonly at = memoize((file: string) => {
    if (file === this.own.file) return this.own;
    if (!this.view.seesDependencies && isDependency(file) && !isDependency(this.own.file)) return undefined;
    const outline = this.depth === "outline" ? outlineOf(file) : undefined;
    return outline?.facts.isBalanced ? outline.symbols : parsedSymbolsOf(file);
  });

  /** The outline of the linted text, for its words and its examples. */
  readonly ownOutline: () => Outline = once(
    () => this.view.original?.ownOutline() ?? new Outline(this.own.file, this.text),
  );

  /**
   * The same files, read from their outlines without a parse. A name that is found there exists. One that is not
   * found may exist all the same, so a caller must ask the parsed files before it reports.
   */
  readonly outlined: () => Modules = once(() =>
    this.depth === "outline" ? this : this.#seenAs({ depth: "outline" }),
  );

  readonly indexesOf = memoize((area: Area): NameIndex[] => {
    const { project, manifest, roots } = this;
    if (area === "ambient") {
      const importer = this.own.file;
      const { requests, references } = this.ownOutline().facts;
      const imported = [...requests, ...references]
        .filter((specifier) => !isRelative(specifier))
        .flatMap((specifier) => project.specifiers.resolve({ importer, specifier }));
      return project.ambientIndexesOf(manifest.directory, project.tsconfigs.of(importer), imported);
    }
    const directories =
      area === "package"
        ? [manifest.directory, ...roots.map((root) => realPathOf(root) ?? root)]
        : project.packages.map(({ directory }) => directory).filter((other) => other !== manifest.directory);
    return directories.map((directory) => project.indexOf(directory));
  });

  /** Whether every file that could declare a name was searched. If not, no name may be reported as absent. */
  readonly isComplete = once(
    () =>
      EVERYWHERE.flatMap(this.indexesOf).every((index, position) =>
        position === 0 ? index.isCompleteFor(this.own.file) : !index.isPartial(),
      ) && !hasFailedReads(),
  );

  /** The packages of types that the project asks for and that are not installed. They may declare any global. */
  readonly missingTypePackages = once(() => {
    const { project, manifest, own } = this;
    return project.tools.missingTypePackagesOf(manifest, project.tsconfigs.of(own.file));
  });

  /** The folder of the package that holds the linted file, such as `src`. Builds and demos lie beside it. */
  readonly #sourceFolder = once(() => {
    const { directory } = this.manifest;
    return path.join(directory, pathBelow(directory, this.own.file).split("/", 1)[0] ?? "", path.sep);
  });

  constructor(
    readonly own: ModuleSymbols,
    /** The code of the linted file. A Markdown file has none. */
    readonly text: string,
    private readonly open: () => { readonly manifest: Manifest; readonly project: Project },
    private readonly roots: readonly string[],
    private readonly view: View = { depth: "parse", seesDependencies: true },
  ) {}

  get depth(): View["depth"] {
    return this.view.depth;
  }

  get project(): Project {
    return this.open().project;
  }

  get manifest(): Manifest {
    return this.open().manifest;
  }

  /** The same files, as if no dependency were installed. */
  withoutDependencies(): Modules {
    return this.#seenAs({ seesDependencies: false });
  }

  #seenAs(change: Partial<View>): Modules {
    return new Modules(this.own, this.text, this.open, this.roots, {
      ...this.view,
      ...change,
      original: this,
    });
  }

  isTest(file: string): boolean {
    return isTestFile(pathBelow(this.project.directory, file));
  }

  /** Whether a file is a test while the linted file is none. */
  isOthersTest(file: string): boolean {
    return this.isTest(file) && !this.isTest(this.own.file);
  }

  /**
   * Whether the names in a file show that the project has them. Those in tests are made up, and those on a
   * documentation site may be stale. So tests count only when a test is linted, and the site only when the site is.
   */
  counts(file: string): boolean {
    return !this.isOthersTest(file) && (!this.#isOfSiteOrTools(file) || this.#isOfSiteOrTools(this.own.file));
  }

  #isOfSiteOrTools(file: string): boolean {
    const [folder = "", ...rest] = pathBelow(this.project.directory, file).split("/");
    return rest.length > 0 && (isDocumentationFolder(folder) || folder === "scripts") && !isPageFile(file);
  }

  /**
   * Whether a file can be skipped in a search for `acme.Door`, because it only has assignments such as `acme.Gate =
   * …`. In projects where every file adds to one namespace, this spares a parse of them all.
   */
  addsOnlyOthers(file: string, namespace: string, member: string): boolean {
    const outline = file === this.own.file ? undefined : outlineOf(file);
    if (!outline?.onlyExtends(namespace) || outline.mentions(member)) return false;
    return this.indexesOf("package").some((index) => index.countOf(namespace) > MAX_FILES_OF_NAMESPACE);
  }

  /** Like `exportsOf`, for a search of one name. A module that lacks the very word need not be parsed. */
  exportsFor(name: string, request: Request): Declaration[] {
    const [file, other] = this.project.specifiers.resolve(request);
    const outline =
      file !== undefined && other === undefined && file !== this.own.file ? outlineOf(file) : undefined;
    const exports = outline?.mentions(name) === false ? outline.symbols.exports : undefined;
    return exports && !exports.isOpen ? [exports] : this.exportsOf(request);
  }

  exportsOf(request: Request): Declaration[] {
    const files = this.project.specifiers.resolve(request);
    if (files.length === 0) return [nodeModuleOf(request.specifier) ?? UNKNOWN];
    return files.map((file) => this.at(file)?.exports ?? UNKNOWN);
  }

  /** Whether a `declare module "*.svg"` stands in for the file of a specifier. */
  isDeclaredByPattern(specifier: string): boolean {
    // Patterns are for assets, and asking about a script would have every declaration file read.
    if (/\/[^./]*(?:\.[cm]?[jt]sx?)?$/.test(specifier)) return false;
    return [...this.with(DECLARES_PATTERN, EVERYWHERE)]
      .flatMap((module) => module?.augmentations ?? [])
      .some(({ specifier: pattern }) => pattern.includes("*") && starOf(pattern, specifier) !== undefined);
  }

  /**
   * The files that the indexes list under a key. This is lazy, so that a caller who stops early causes no
   * more work.
   */
  *filesWith(key: string, areas: readonly Area[], hint?: string): Generator<string> {
    if (areas.includes("package")) yield this.own.file;
    for (const area of areas) {
      for (const index of this.indexesOf(area)) {
        for (const file of index.filesWith(key, this.#sourceFolder(), hint)) {
          if (file !== this.own.file) yield file;
        }
      }
    }
  }

  /**
   * The other files that have each of some words. An outline may miss a declaration, so all of these are parsed
   * before a name counts as absent.
   */
  filesWithWords(words: readonly string[], area: Area): string[] {
    return this.indexesOf(area)
      .flatMap((index) => index.filesWithWords(words))
      .filter((file) => file !== this.own.file);
  }

  /**
   * What the files of `filesWith` declare. A file that exists but cannot be parsed gives `undefined`, and may declare
   * anything.
   */
  *with(key: string, areas: readonly Area[]): Generator<ModuleSymbols | undefined> {
    for (const file of this.filesWith(key, areas)) {
      const module = this.at(file);
      if (module ?? stampOf(file)) yield module;
    }
  }
}
