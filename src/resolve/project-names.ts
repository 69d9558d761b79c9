import path from "node:path";

import { Declaration, type ModuleSymbols } from "../declarations/declaration.js";
import { baseNameOf } from "../declarations/file-names.js";
import { stampOf } from "../project/disk.js";
import type { NameIndex } from "../project/name-index.js";
import { UNKNOWN, type Resolver } from "./resolver.js";

/** A declaration somewhere in the project. Without `module`, the file may have it but cannot be read. */
export interface Candidate {
  readonly declarations: readonly Declaration[];
  readonly module: ModuleSymbols | undefined;
}

/** Finds names that the linted file does not import. */
export class ProjectNames {
  /** Set it before concluding that something is missing: see `Project#index`. */
  isFresh = false;
  /** Whether any answer so far came from the index. */
  wasUsed = false;

  constructor(
    private readonly resolver: Resolver,
    private readonly otherRoots: readonly string[],
  ) {}

  get isComplete(): boolean {
    return this.#index.isCompleteFor(this.resolver.own.file);
  }

  get #index(): NameIndex {
    this.wasUsed = true;
    return this.resolver.project().index(this.otherRoots, this.isFresh);
  }

  /** Lazy, so that a caller who stops early parses no more files. */
  *declarationsOf(name: string): Generator<Candidate> {
    for (const module of this.#modulesFor(name)) {
      const declarations = module ? module.published.get(name)?.filter(isDeclaredHere) : [UNKNOWN];
      if (declarations?.length) yield { declarations, module };
    }
  }

  /** What other files add to a declaration of this name. */
  extensionsOf(name: string): Declaration[] {
    return [...this.#modulesFor(name)].flatMap(
      (module) => module?.published.get(name)?.filter(({ isExtension }) => isExtension) ?? [],
    );
  }

  /** What `module:name` stands for: a file with that `@module`, or at that path. */
  documentedModules(name: string): Declaration[] {
    const key = `module:${name}`;
    const byTag = [...this.#modulesFor(key)].filter((module) => !module || module.documentedName === name);
    const withoutExtension = name.replace(/\.[cm]?[jt]sx?$/, "");
    const byPath = (): (ModuleSymbols | undefined)[] =>
      [baseNameOf(withoutExtension), "index"]
        .flatMap((baseName) => this.#index.filesThatMayDeclare(baseName))
        .filter((file) => isAtPath(file, withoutExtension))
        .map((file) => this.resolver.moduleAt(file))
        // A bare name is more likely a dependency, unless the file says that it is a module.
        .filter((module) => name.includes("/") || module?.documentedName !== undefined);
    return (byTag.length > 0 ? byTag : byPath()).map((module) =>
      module ? asNamepathRoot(key, module) : UNKNOWN,
    );
  }

  /** The exports of the files called `name`, which is how TypeDoc names a module. */
  exportsOfFilesNamed(name: string): Declaration[] {
    const files = this.#index.filesThatMayDeclare(name).filter((file) => baseNameOf(file) === name);
    return files.flatMap((file) => this.resolver.moduleAt(file)?.exports ?? []);
  }

  /** Whether a script or a `declare global` makes a type of this name visible everywhere. */
  hasGlobalType(name: string): boolean {
    this.isFresh = true;
    return [...this.declarationsOf(name)].some(({ declarations, module }) =>
      declarations.some(({ isTypeOnly, isExtension }) => isTypeOnly && (isExtension || module?.isScript)),
    );
  }

  /** A shortcut past the parser. False means only that `declarationsOf` has to tell. */
  plainlyDeclares(name: string): boolean {
    return this.#index.hasPlainDeclaration(name, this.resolver.own.file);
  }

  mayDeclare(name: string): boolean {
    return this.#index.filesThatMayDeclare(name).length > 0;
  }

  /** Includes names that only look declared; `declarationsOf` confirms one. */
  possibleNames(): Iterable<string> {
    return this.#index.names();
  }

  *#modulesFor(name: string): Generator<ModuleSymbols | undefined> {
    const { own } = this.resolver;
    yield own;
    for (const file of this.#index.filesThatMayDeclare(name)) {
      const module = file === own.file ? own : this.resolver.moduleAt(file);
      // A file that is gone declares nothing; one that cannot be parsed may declare anything.
      if (module !== own && (module ?? stampOf(file))) yield module;
    }
  }
}

function isDeclaredHere({ kind, isExtension, members }: Declaration): boolean {
  return !(isExtension && (kind === "alias" || (kind === "undeclared" && !members)));
}

function isAtPath(file: string, modulePath: string): boolean {
  const stem = file.replaceAll(path.sep, "/").replace(/(?:\.d)?\.\w+$/, "");
  return stem.endsWith(`/${modulePath}`) || stem.endsWith(`/${modulePath}/index`);
}

/** A namepath reaches a module's inner names, its exports and the members of its default export. */
function asNamepathRoot(name: string, { scope, exports }: ModuleSymbols): Declaration {
  const root = new Declaration(name, "namespace");
  root.members = scope.names;
  root.sources = [exports, ...(exports.members?.get("default") ?? [])];
  return root;
}
