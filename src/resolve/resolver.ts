import { LIMITS } from "../limits.js";
import {
  ASSIGNED_EXPORT,
  Declaration,
  type ModuleSymbols,
  type Reference,
} from "../declarations/declaration.js";
import type { Project } from "../project/project.js";

/** Stands for whatever cannot be seen. It may have any member. */
export const UNKNOWN = new Declaration("", "undeclared");
UNKNOWN.isOpen = true;

export interface MemberSearch {
  readonly found: readonly Declaration[];
  /** Whether a member may have been missed for a reason other than the next two. */
  readonly isOpen: boolean;
  readonly hasComputedKeys: boolean;
  /** Names of bases and types that no file declares, such as `Error`. */
  readonly globalSources: readonly string[];
  /** Everything that was searched. */
  readonly searched: ReadonlySet<Declaration>;
}

/** Follows references from the linted file, reading other files only as far as a question needs. */
export class Resolver {
  readonly #resolved = new Map<Reference, readonly Declaration[]>();
  /** Held for one lint, so that a cycle is still seen as one if the cache drops a file meanwhile. */
  readonly #modules = new Map<string, ModuleSymbols | undefined>();
  #depth = 0;

  constructor(
    readonly own: ModuleSymbols,
    readonly project: () => Project,
  ) {}

  /** The linted text wins over what is on disk. Other files are read as deeply as it was. */
  moduleAt(file: string): ModuleSymbols | undefined {
    if (file === this.own.file) return this.own;
    if (!this.#modules.has(file)) this.#modules.set(file, this.project().moduleAt(file, this.own.depth));
    return this.#modules.get(file);
  }

  exportsOf(importer: string, specifier: string): Declaration[] {
    const files = this.project().resolve(importer, specifier);
    return files.length === 0 ? [UNKNOWN] : files.map((file) => this.moduleAt(file)?.exports ?? UNKNOWN);
  }

  /** Never empty: what cannot be followed is `UNKNOWN`. */
  resolve(source: Declaration | Reference): readonly Declaration[] {
    if (source instanceof Declaration) return [source];
    const known = this.#resolved.get(source);
    if (known) return known;
    if (this.#depth >= LIMITS.referenceDepth) return [UNKNOWN];

    // A reference that leads back to itself finds this.
    this.#resolved.set(source, [UNKNOWN]);
    this.#depth++;
    const { scope, specifier, path } = source;
    let current: readonly Declaration[] =
      specifier === undefined ? (scope.lookUp(path[0] ?? "") ?? []) : this.exportsOf(scope.file, specifier);
    for (const name of specifier === undefined ? path.slice(1) : path) {
      current = this.findMember(current, name).found;
    }
    this.#depth--;

    const isDeclared = current.some(({ kind }) => kind !== "undeclared");
    const declarations = isDeclared ? current : [...current, UNKNOWN];
    this.#resolved.set(source, declarations);
    return declarations;
  }

  /** Searches `owners`, then their sources, and stops at the first that has a member to `accept`. */
  findMember(
    owners: readonly Declaration[],
    name: string,
    accept?: (member: Declaration) => boolean,
  ): MemberSearch {
    const found: Declaration[] = [];
    const globalSources: string[] = [];
    const searched = new Set<Declaration>();
    let isOpen = false;
    let hasComputedKeys = false;

    const search = (group: readonly Declaration[], depth: number): boolean => {
      isOpen ||= depth > LIMITS.referenceDepth;
      const unseen = depth > LIMITS.referenceDepth ? [] : group.filter((owner) => !searched.has(owner));
      let isFound = false;
      for (const owner of unseen) {
        searched.add(owner);
        hasComputedKeys ||= owner.hasComputedKeys;
        isOpen ||= isOpenItself(owner) || owner.usedMembers?.has(name) === true;
        for (const member of owner.members?.get(name) ?? []) {
          found.push(member);
          isFound ||= accept?.(member) ?? true;
        }
      }
      if (isFound) return true;
      for (const owner of unseen) {
        for (const source of owner.sources ?? []) {
          const globalName = globalNameOf(source);
          if (globalName !== undefined) globalSources.push(globalName);
          else isFound = search(this.resolve(source), depth + 1) || isFound;
          // A module exports a name once, but each part of a union may have its own member.
          if (isFound && owner.kind === "module") break;
        }
      }
      return isFound;
    };
    search(owners, 0);
    return { found, isOpen, hasComputedKeys, globalSources, searched };
  }

  /** What imports, re-exports and `module.exports =` finally stand for. */
  unalias(declarations: readonly Declaration[], seen = new Set<Declaration>()): Declaration[] {
    return declarations.flatMap((declaration) => {
      if (seen.has(declaration)) return [];
      seen.add(declaration);
      if (seen.size > LIMITS.referenceDepth) return [UNKNOWN];
      const assigned = declaration.kind === "module" ? declaration.members?.get(ASSIGNED_EXPORT) : undefined;
      if (assigned) return this.unalias(assigned, seen);
      if (!declaration.isAlias) return [declaration];
      return this.unalias(declaration.sources?.flatMap((source) => this.resolve(source)) ?? [UNKNOWN], seen);
    });
  }
}

function isOpenItself({
  isOpen,
  hasUnknownValue,
  hasDeclaredType,
  holds,
  members,
  sources,
}: Declaration): boolean {
  // An empty object is there to be filled, and it was not filled anywhere in sight.
  return isOpen || (hasUnknownValue && !hasDeclaredType) || (holds === "data" && !members && !sources);
}

function globalNameOf(source: Declaration | Reference): string | undefined {
  if (source instanceof Declaration || source.specifier !== undefined || source.path.length !== 1) {
    return undefined;
  }
  const [name = ""] = source.path;
  return source.scope.lookUp(name) ? undefined : name;
}
