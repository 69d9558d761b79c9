import { ASSIGNED_EXPORT, Declaration, type Reference } from "../declarations/declaration.js";
import { signaturesOf } from "../declarations/signatures.js";
import { LIMITS } from "../limits.js";
import { createAdditionFinder } from "./additions.js";
import { UNKNOWN, type Modules } from "./modules.js";
import { readingsOf, type World } from "./readings.js";

export interface MemberSearch {
  readonly found: readonly Declaration[];
  /** Whether a member may have been missed, computed keys aside. */
  readonly isOpen: boolean;
  readonly hasComputedKeys: boolean;
  /** Everything that was searched. */
  readonly searched: ReadonlySet<Declaration>;
}

/** Follows declarations to their members, reading other files only as far as a question needs. */
export class Resolver {
  readonly additionsTo: (owner: Declaration) => readonly Declaration[];
  readonly #resolved = new Map<Reference, readonly Declaration[]>();
  #depth = 0;

  constructor(readonly world: World) {
    this.additionsTo = createAdditionFinder(world.modules);
  }

  get modules(): Modules {
    return this.world.modules;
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
    const { scope, specifier, path, mode } = source;
    let current =
      specifier === undefined
        ? this.#rootOf(source)
        : this.modules.exportsOf({ importer: scope.file, specifier, mode });
    for (const name of specifier === undefined ? path.slice(1) : path) {
      current = this.findMember(current, name).found;
    }
    this.#depth--;

    const declarations = current.some(({ kind }) => kind !== "undeclared") ? current : [...current, UNKNOWN];
    this.#resolved.set(source, declarations);
    return declarations;
  }

  /** Code means the nearest reading of a name, as the compiler does. A comment may mean any in the project. */
  #rootOf({ scope, path, isInComment }: Reference): readonly Declaration[] {
    const inProject: Declaration[] = [];
    for (const reading of readingsOf({ names: path, place: { scope }, meaning: "either" }, this.world)) {
      const { reach, weight, isMember } = reading;
      const isInScope = reach === "file" && reading.file === undefined;
      const isGlobal = reach === "builtIn" || (reach === "global" && weight === "ground");
      if (isInScope || (isGlobal && !isInComment)) return reading.declarations();
      if (!isInComment || path.length > 1 || reach === "builtIn") break;
      if (weight === "ground" && !isMember) inProject.push(...reading.declarations());
    }
    return inProject;
  }

  /** Searches `owners`, then their sources, and stops at the first that has a member to `accept`. */
  findMember(
    owners: readonly Declaration[],
    name: string,
    accept?: (member: Declaration) => boolean,
  ): MemberSearch {
    const found: Declaration[] = [];
    const searched = new Set<Declaration>();
    let isOpen = false;
    let hasComputedKeys = false;

    const search = (group: readonly Declaration[], depth: number, isBase: boolean): boolean => {
      isOpen ||= depth > LIMITS.referenceDepth || group.every(({ kind }) => kind === "undeclared");
      const unseen = depth > LIMITS.referenceDepth ? [] : group.filter((owner) => !searched.has(owner));
      let isFound = false;
      for (const owner of unseen) {
        if (owner.listsValues && group.some(({ holds }) => holds === "data")) continue;
        searched.add(owner);
        hasComputedKeys ||= owner.hasComputedKeys;
        isOpen ||=
          isOpenItself(owner) || (owner.isBuiltIn && !isBase) || owner.usedMembers?.has(name) === true;
        for (const member of owner.members?.get(name) ?? []) {
          found.push(member);
          isFound ||= accept?.(member) ?? true;
        }
      }
      if (isFound) return true;
      for (const owner of unseen) {
        for (const source of searched.has(owner) ? (owner.sources ?? []) : []) {
          isFound = search(this.resolve(source), depth + 1, isBase || isHeir(owner)) || isFound;
          // A module exports a name once, but each part of a union may have its own member.
          if (isFound && owner.kind === "module") break;
        }
      }
      return isFound;
    };
    if (owners.length > 0) search(owners, 0, false);
    return { found, isOpen, hasComputedKeys, searched };
  }

  /** What a call gives, by the declared return types. A class stands for its instances. */
  resultOf(callees: readonly Declaration[]): readonly Declaration[] {
    const targets = this.unalias(callees);
    if (targets.some(({ holds }) => holds === "class")) return targets;
    const signatures = [...this.findMember(targets, "").searched].flatMap(signaturesOf);
    return signatures.length > 0 ? signatures.map(({ returns }) => returns ?? UNKNOWN) : [UNKNOWN];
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

function isHeir({ canInherit, isBuiltIn }: Declaration): boolean {
  return canInherit && !isBuiltIn;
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
