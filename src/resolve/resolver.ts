import {
  ASSIGNED_EXPORT,
  Declaration,
  type OpenReason,
  type Reference,
} from "../declarations/declaration.js";
import { signaturesOf } from "../declarations/signatures.js";
import { LIMITS } from "../limits.js";
import { once } from "../once.js";
import { isDependency } from "../project/disk/paths.js";
import { warn } from "../warnings.js";
import { createAdditionFinder } from "./additions.js";
import type { Environment } from "./candidates/candidate.js";
import { isFromPackage } from "./candidates/in-project.js";
import { candidatesOf } from "./candidates/index.js";
import { type Modules, UNKNOWN } from "./modules.js";
import { looksLikeTypeName } from "./place.js";
import { Vocabulary } from "./vocabulary.js";

export interface MemberSearch {
  readonly found: readonly Declaration[];
  /** Each reason why a member may have been missed. */
  readonly openReasons: ReadonlySet<OpenReason>;
  /** Everything that was searched. */
  readonly searched: ReadonlySet<Declaration>;
}

const MAX_HELPER_DEPTH = 4;
/** No member has an empty name, so a search for this one visits every base and every part of a type. */
const NO_MEMBER = "";

/** Follows references, aliases and bases to members. It reads other files only as far as a question needs. */
export class Resolver {
  readonly additionsTo: (owners: Iterable<Declaration>, member: string) => readonly Declaration[];
  readonly vocabulary: Vocabulary;
  readonly #resolved = new Map<Reference, readonly Declaration[]>();
  /**
   * The owners whose mixins and helpers are being searched. This stops a cycle, since a class is often its own
   * helper.
   */
  readonly #helped = new Set<Declaration>();
  readonly #heldResults = new Map<Declaration, readonly Declaration[]>();
  #depth = 0;

  /**
   * The same look-up over outlines, which takes no parse. It can confirm that a name exists, but not that it is
   * missing.
   */
  readonly outlined: () => Resolver = once(() =>
    this.modules.depth === "outline"
      ? this
      : new Resolver({ ...this.environment, modules: this.modules.outlined() }),
  );

  /** The same look-up as if no dependency were installed. */
  readonly withoutDependencies: () => Resolver = once(
    () => new Resolver({ ...this.environment, modules: this.modules.withoutDependencies() }),
  );

  constructor(readonly environment: Environment) {
    this.additionsTo = createAdditionFinder(environment.modules);
    this.vocabulary = new Vocabulary(environment.modules);
  }

  get modules(): Modules {
    return this.environment.modules;
  }

  /** The declarations that a reference stands for. If it cannot be followed, the result is `[UNKNOWN]`. */
  resolve(source: Declaration | Reference): readonly Declaration[] {
    if (source instanceof Declaration) return [source];
    const known = this.#resolved.get(source);
    if (known) return known;
    if (isTooDeep(this.#depth)) return [UNKNOWN];

    // This placeholder ends a cycle such as `type A = B; type B = A`.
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

  /**
   * The declarations for the first name of a reference. In code, that is the nearest one in scope or a global, as for
   * the compiler. A type in a comment may also mean any class of the project without importing it.
   */
  #rootOf({ scope, path, isInComment }: Reference): readonly Declaration[] {
    const inProject: Declaration[] = [];
    for (const candidate of candidatesOf(
      { names: path, place: { scope }, meaning: "either" },
      this.environment,
    )) {
      const { reach, chance, isMember } = candidate;
      if (isMember) continue;
      const isInScope = reach === "file" && candidate.file === undefined;
      const isGlobal = reach === "builtIn" || (reach === "global" && chance === "likely");
      if (isInScope || (isGlobal && !isInComment)) return candidate.declarations();
      if (!isInComment || path.length > 1 || reach === "builtIn") break;
      if (chance === "likely") inProject.push(...candidate.declarations());
    }
    return inProject;
  }

  /** Searches `owners`, then their sources, and stops at the first that has a member to `accept`. */
  findMember(
    owners: readonly Declaration[],
    name: string,
    accept?: (member: Declaration) => boolean,
  ): MemberSearch {
    const { budget } = this.environment;
    const found: Declaration[] = [];
    const searched = new Set<Declaration>();
    const openReasons = new Set<OpenReason>();

    const search = (group: readonly Declaration[], depth: number, isBase: boolean): boolean => {
      if (isTooDeep(depth) || group.every(({ kind }) => kind === "undeclared")) {
        openReasons.add("anything");
      }
      const unseen = isTooDeep(depth) ? [] : group.filter((owner) => !searched.has(owner));
      budget.spend(group.length);
      let isFound = false;
      for (const owner of unseen) {
        // In `const Mode = { … }; type Mode = "a" | "b"`, the members are those of the constant alone.
        if (
          owner.holds === "choice" &&
          group.some(({ holds }) => holds === "object" || holds === "literal")
        ) {
          continue;
        }
        searched.add(owner);
        const openReason =
          owner.isBuiltIn && !isBase
            ? "anything"
            : openReasonOf(owner, name, this.#resultsHeldBy(owner).length > 0);
        if (openReason) openReasons.add(openReason);
        for (const member of owner.members?.get(name) ?? []) {
          found.push(member);
          isFound ||= accept?.(member) ?? true;
        }
      }
      if (isFound) return true;
      if (budget.isSpent) {
        openReasons.add("anything");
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
    if (found.length === 0 && !openReasons.has("anything")) {
      for (const owner of searched) {
        if (owner.helpers) openReasons.add(this.#openReasonFromHelpers(owner, name));
      }
    }
    return { found, openReasons, searched };
  }

  /** All that gives `owners` their members: themselves, what they stand for, their bases and the parts of their types. */
  partsOf(owners: readonly Declaration[]): Declaration[] {
    return [...this.findMember(owners, NO_MEMBER).searched];
  }

  /** Whether all members of `owners` can be listed. */
  isClosed(owners: readonly Declaration[]): boolean {
    return this.findMember(owners, NO_MEMBER).openReasons.size === 0;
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
  #sourcesToSearch(owner: Declaration, name: string): readonly (Declaration | Reference)[] {
    const { kind, sources = [], keyFilter, callee } = owner;
    if (name !== NO_MEMBER && keyFilter?.(name) === false) return [];
    if (callee) return [...sources, ...this.#resultsHeldBy(owner)];
    if (kind !== "module" || sources.length < 2 || name === NO_MEMBER || this.modules.depth === "outline") {
      return sources;
    }
    const outlined = this.outlined();
    const first = sources.find(
      (source) => outlined.findMember(outlined.resolve(source), name).found.length > 0,
    );
    return first ? [first, ...sources.filter((source) => source !== first)] : sources;
  }

  /** For a constant that holds the result of a function, the return types, if that declares them all. */
  #resultsHeldBy(constant: Declaration): readonly Declaration[] {
    const known = constant.callee ? this.#heldResults.get(constant) : [];
    if (known || !constant.callee) return known ?? [];
    // This placeholder ends a cycle such as `const next = next()`.
    this.#heldResults.set(constant, []);
    const callees = this.unalias(this.resolve(constant.callee));
    const results =
      callees.every(({ holds }) => holds !== "class") && !callees.includes(UNKNOWN)
        ? this.resultOf(callees)
        : [];
    // A type that may have any member says no more than the lack of one.
    if (results.length > 0 && this.isClosed(results)) this.#heldResults.set(constant, results);
    return this.#heldResults.get(constant) ?? [];
  }

  /**
   * How open a class is that a mixin or a call such as `addHelpers(Door.prototype)` adds to. If all that code is the
   * project's own, a member that it adds is at least a word of the project. Otherwise it may add anything.
   */
  #openReasonFromHelpers(owner: Declaration, name: string): OpenReason {
    if (this.#helped.has(owner)) return "helper";
    if (this.#helped.size >= MAX_HELPER_DEPTH) return "anything";
    this.#helped.add(owner);
    const helpers = this.unalias(owner.helpers?.flatMap((helper) => this.resolve(helper)) ?? []);
    const { found, openReasons } = this.findMember(helpers, name);
    this.#helped.delete(owner);
    const isReadable = found.length === 0 && !openReasons.has("anything") && !openReasons.has("computedKeys");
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

function openReasonOf(owner: Declaration, name: string, holdsResult: boolean): OpenReason | undefined {
  const { openReason, typing, holds, members, sources, helpers, usedMembers } = owner;
  if ((typing === "unknown" && !holdsResult) || usedMembers?.has(name)) return "anything";
  // An empty object such as `const cache = {}` is filled somewhere out of sight, so it is open. The exception is a
  // type in a file that ends in `module.exports = {}`, which only serves to make a file of typedefs a module.
  const isEmpty =
    (holds === "object" || holds === "literal") && !members && !sources && !helpers && !openReason;
  return isEmpty && !(owner.name === ASSIGNED_EXPORT && looksLikeTypeName(name)) ? "anything" : openReason;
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
