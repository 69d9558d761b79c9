import { ASSIGNED_EXPORT, Declaration, type Gap, type Reference } from "../declarations/declaration.js";
import { signaturesOf } from "../declarations/signatures.js";
import { LIMITS } from "../limits.js";
import { once } from "../once.js";
import { isDependency } from "../project/disk/paths.js";
import { warn } from "../warnings.js";
import { createAdditionFinder } from "./additions.js";
import { type Modules, UNKNOWN } from "./modules.js";
import { looksLikeTypeName } from "./place.js";
import { isFromPackage, readingsOf, type World } from "./readings.js";
import { Vocabulary } from "./vocabulary.js";

export interface MemberSearch {
  readonly found: readonly Declaration[];
  /** Each reason why a member may have been missed. */
  readonly gaps: ReadonlySet<Gap>;
  /** Everything that was searched. */
  readonly searched: ReadonlySet<Declaration>;
}

const MAX_HELPER_DEPTH = 4;
/** Nothing has a member of this name, so a search for it goes everywhere. */
const NO_MEMBER = "";

/** Follows declarations to their members, reading other files only as far as a question needs. */
export class Resolver {
  readonly additionsTo: (owners: Iterable<Declaration>, member: string) => readonly Declaration[];
  readonly vocabulary: Vocabulary;
  readonly #resolved = new Map<Reference, readonly Declaration[]>();
  /** Those whose helpers are being searched. A class is often its own helper. */
  readonly #helped = new Set<Declaration>();
  #depth = 0;

  /** The same look-up over outlines, which takes no parse. Only what it finds counts. */
  readonly outlined: () => Resolver = once(() =>
    this.modules.depth === "outline"
      ? this
      : new Resolver({ ...this.world, modules: this.modules.outlined() }),
  );

  /** The same look-up as if no dependency were installed. */
  readonly withoutDependencies: () => Resolver = once(
    () => new Resolver({ ...this.world, modules: this.modules.withoutDependencies() }),
  );

  constructor(readonly world: World) {
    this.additionsTo = createAdditionFinder(world.modules);
    this.vocabulary = new Vocabulary(world.modules);
  }

  get modules(): Modules {
    return this.world.modules;
  }

  /** Never empty: what cannot be followed is `UNKNOWN`. */
  resolve(source: Declaration | Reference): readonly Declaration[] {
    if (source instanceof Declaration) return [source];
    const known = this.#resolved.get(source);
    if (known) return known;
    if (isTooDeep(this.#depth)) return [UNKNOWN];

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
    const { firstTypeArgument } = source;
    const targets = firstTypeArgument ? this.unalias(current) : [];
    if (firstTypeArgument && targets.length > 0 && targets.every(({ handsOnArgument }) => handsOnArgument)) {
      current = [firstTypeArgument];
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
      const { reach, chance, isMember } = reading;
      if (isMember) continue;
      const isInScope = reach === "file" && reading.file === undefined;
      const isGlobal = reach === "builtIn" || (reach === "global" && chance === "likely");
      if (isInScope || (isGlobal && !isInComment)) return reading.declarations();
      if (!isInComment || path.length > 1 || reach === "builtIn") break;
      if (chance === "likely") inProject.push(...reading.declarations());
    }
    return inProject;
  }

  /** Searches `owners`, then their sources, and stops at the first that has a member to `accept`. */
  findMember(
    owners: readonly Declaration[],
    name: string,
    accept?: (member: Declaration) => boolean,
  ): MemberSearch {
    const { budget } = this.world;
    const found: Declaration[] = [];
    const searched = new Set<Declaration>();
    const gaps = new Set<Gap>();

    const search = (group: readonly Declaration[], depth: number, isBase: boolean): boolean => {
      if (isTooDeep(depth) || group.every(({ kind }) => kind === "undeclared")) {
        gaps.add("anything");
      }
      const unseen = isTooDeep(depth) ? [] : group.filter((owner) => !searched.has(owner));
      budget.spend(group.length);
      let isFound = false;
      for (const owner of unseen) {
        // Such a type adds no member to the constant of the same name.
        if (
          owner.holds === "choice" &&
          group.some(({ holds }) => holds === "object" || holds === "literal")
        ) {
          continue;
        }
        searched.add(owner);
        const gap = owner.isBuiltIn && !isBase ? "anything" : gapOf(owner, name);
        if (gap) gaps.add(gap);
        for (const member of owner.members?.get(name) ?? []) {
          found.push(member);
          isFound ||= accept?.(member) ?? true;
        }
      }
      if (isFound) return true;
      if (budget.isSpent) {
        gaps.add("anything");
        return false;
      }
      for (const owner of unseen) {
        for (const source of searched.has(owner) ? this.#sourcesToSearch(owner, name) : []) {
          isFound =
            search(this.#resolveFor(name, owner, source), depth + 1, isBase || isHeir(owner)) || isFound;
          // A module exports a name once, but each part of a union may have its own member.
          if (isFound && owner.kind === "module") break;
        }
      }
      return isFound;
    };
    if (owners.length > 0) search(owners, 0, false);
    if (found.length === 0 && !gaps.has("anything")) {
      for (const owner of searched) if (owner.helpers) gaps.add(this.#gapThroughHelpers(owner, name));
    }
    return { found, gaps, searched };
  }

  /** All that gives `owners` their members: themselves, what they stand for, their bases and the parts of their types. */
  partsOf(owners: readonly Declaration[]): Declaration[] {
    return [...this.findMember(owners, NO_MEMBER).searched];
  }

  /** Whether all members of `owners` can be listed. */
  isClosed(owners: readonly Declaration[]): boolean {
    return this.findMember(owners, NO_MEMBER).gaps.size === 0;
  }

  #resolveFor(name: string, owner: Declaration, source: Declaration | Reference): readonly Declaration[] {
    const isStar = owner.kind === "module" && "path" in source && source.path.length === 0;
    return isStar && source.specifier !== undefined
      ? this.modules.exportsFor(name, {
          importer: source.scope.file,
          specifier: source.specifier,
          mode: source.mode,
        })
      : this.resolve(source);
  }

  /** Of the many `export *` of a barrel, the one whose outline has the name comes first and spares the others. */
  #sourcesToSearch({ kind, sources = [] }: Declaration, name: string): readonly (Declaration | Reference)[] {
    if (kind !== "module" || sources.length < 2 || name === NO_MEMBER || this.modules.depth === "outline") {
      return sources;
    }
    const outlined = this.outlined();
    const first = sources.find(
      (source) => outlined.findMember(outlined.resolve(source), name).found.length > 0,
    );
    return first ? [first, ...sources.filter((source) => source !== first)] : sources;
  }

  /** Helpers leave only a narrow gap if all their code, and that of the mixins, is the project's own. */
  #gapThroughHelpers(owner: Declaration, name: string): Gap {
    if (this.#helped.has(owner)) return "helper";
    if (this.#helped.size >= MAX_HELPER_DEPTH) return "anything";
    this.#helped.add(owner);
    const helpers = this.unalias(owner.helpers?.flatMap((helper) => this.resolve(helper)) ?? []);
    const { found, gaps } = this.findMember(helpers, name);
    this.#helped.delete(owner);
    const isReadable = found.length === 0 && !gaps.has("anything") && !gaps.has("computedKeys");
    return isReadable && !helpers.some(mayCallDependency) ? "helper" : "anything";
  }

  /** What a call gives, by the declared return types. A class stands for its instances. */
  resultOf(callees: readonly Declaration[]): readonly Declaration[] {
    const targets = this.unalias(callees);
    if (targets.some(({ holds }) => holds === "class")) return targets;
    const signatures = this.partsOf(targets).flatMap(signaturesOf);
    return signatures.length > 0 ? signatures.map(({ returns }) => returns ?? UNKNOWN) : [UNKNOWN];
  }

  /** What imports, re-exports and `module.exports =` finally stand for. */
  unalias(declarations: readonly Declaration[], seen = new Set<Declaration>()): Declaration[] {
    return declarations.flatMap((declaration) => {
      if (seen.has(declaration)) return [];
      seen.add(declaration);
      if (isTooDeep(seen.size)) return [UNKNOWN];
      const assigned = declaration.kind === "module" ? declaration.members?.get(ASSIGNED_EXPORT) : undefined;
      if (assigned) return this.unalias(assigned, seen);
      if (!declaration.isAlias) return [declaration];
      return this.unalias(declaration.sources?.flatMap((source) => this.resolve(source)) ?? [UNKNOWN], seen);
    });
  }
}

function isTooDeep(steps: number): boolean {
  if (steps > LIMITS.referenceDepth) warn("referenceDepth");
  return steps > LIMITS.referenceDepth;
}

function isHeir({ canInherit, isBuiltIn }: Declaration): boolean {
  return canInherit && !isBuiltIn;
}

function gapOf(owner: Declaration, name: string): Gap | undefined {
  const { gap, typing, holds, members, sources, helpers, usedMembers } = owner;
  if (typing === "unknown" || usedMembers?.has(name)) return "anything";
  // An empty object is there to be filled, and it was not filled anywhere in sight. A file of typedefs ends
  // in `module.exports = {}` for another reason: to be a module.
  const isEmpty = (holds === "object" || holds === "literal") && !members && !sources && !helpers && !gap;
  return isEmpty && !(owner.name === ASSIGNED_EXPORT && looksLikeTypeName(name)) ? "anything" : gap;
}

/** Whether a function stands in a dependency, or in a file that imports one. */
function mayCallDependency({ inner, holds }: Declaration): boolean {
  let scope = holds === "function" ? inner : undefined;
  while (scope?.parent) scope = scope.parent;
  return (
    !!scope &&
    (isDependency(scope.file) || [...(scope.names?.values() ?? [])].flat().some((one) => isFromPackage(one)))
  );
}
