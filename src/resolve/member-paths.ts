import { ASSIGNED_EXPORT, type Declaration, type OpenReason } from "../declarations/declaration.js";
import type { TargetSegment } from "../jsdoc/link-target.js";
import { isImplicitMember } from "./built-ins.js";
import type { MemberSearch, Resolver } from "./resolver.js";
import { found, type Verdict } from "./verdict.js";

/**
 * Follows the rest of a path from the declarations of its first name. Other files can add members, as with
 * `Door.prototype.oil = …`, but finding those is slow, so they are searched only if a member seems to be missing.
 */
export function followMembers(
  resolver: Resolver,
  roots: readonly Declaration[],
  segments: readonly TargetSegment[],
): Verdict {
  const verdict = walk(resolver, roots, segments, searchBeforeAdditions);
  return verdict.status === "missing" && resolver.modules.depth === "parse"
    ? walk(resolver, roots, segments, searchWithAdditions)
    : verdict;
}

/** Like `followMembers`, without what other files add. */
export function followOwnMembers(
  resolver: Resolver,
  roots: readonly Declaration[],
  segments: readonly TargetSegment[],
): Verdict {
  return walk(resolver, roots, segments, searchOwn);
}

function walk(
  resolver: Resolver,
  roots: readonly Declaration[],
  segments: readonly TargetSegment[],
  searchIn: typeof searchOwn,
): Verdict {
  let owners = roots;
  for (const segment of segments) {
    const { text, separator, isEvent } = segment;
    const open = { status: "open", from: segment } as const;
    // The locals of a method are not kept.
    if (separator === "~" && owners.some(({ kind, isCallable }) => kind === "member" && isCallable)) {
      return open;
    }

    // TypeDoc calls a method `[dispose]` if its key is a symbol, and such members are not kept.
    if (text.startsWith("[")) return open;
    const search = searchIn(resolver, owners, segment);
    const searched = separator === "~" || !search.found.some(fits(segment)) ? [...search.searched] : [];
    const inner = separator === "~" ? searched.flatMap((owner) => owner.inner?.names?.get(text) ?? []) : [];
    owners = [...search.found, ...inner];
    if (owners.some(fits(segment))) {
      if (segment.isCalled && segment !== segments.at(-1)) owners = resolver.resultOf(owners);
      continue;
    }

    const isCallable = separator !== "#" && searched.some((owner) => owner.isCallable);
    const isTypeParameter = searched.some(({ typeParameters }) =>
      typeParameters?.some(({ name }) => name === text),
    );
    if (
      isImplicitMember(text, isCallable) ||
      isTypeParameter ||
      mayHide(resolver, search.openReasons, text)
    ) {
      return open;
    }
    if (isEvent && !searched.some(declaresEvents)) return open;
    // The search has stopped at an `Omit` or a `Pick`, and the members that those keep lie behind it.
    const filters = searched.flatMap(({ keyFilter }) => keyFilter ?? []);
    const parts = filters.length > 0 ? resolver.partsOf(searched) : searched;
    return {
      status: "missing",
      segment,
      isStatic: owners.length > 0,
      hasMembers: parts.some(({ members }) => members),
      candidates: () => memberNamesOf(parts).filter((name) => filters.every((keeps) => keeps(name))),
    };
  }
  return found(owners);
}

/**
 * Whether an open owner may have a member that was not found. If only the project's own helpers make it open, the
 * name must at least be a word of the project.
 */
function mayHide({ vocabulary }: Resolver, openReasons: ReadonlySet<OpenReason>, name: string): boolean {
  return openReasons.size === 1 && openReasons.has("helper")
    ? vocabulary.mayExistAnywhere(name)
    : openReasons.size > 0;
}

function without(search: MemberSearch, openReason: OpenReason): MemberSearch {
  return search.openReasons.has(openReason)
    ? { ...search, openReasons: new Set([...search.openReasons].filter((one) => one !== openReason)) }
    : search;
}

/**
 * An empty `@namespace` is open until it is known what other files put into it. Treating it as closed here makes the
 * member seem missing, which starts the search of those files.
 */
function searchBeforeAdditions(
  resolver: Resolver,
  owners: readonly Declaration[],
  segment: TargetSegment,
): MemberSearch {
  return without(searchOwn(resolver, owners, segment), "unfilled");
}

function searchOwn(resolver: Resolver, owners: readonly Declaration[], segment: TargetSegment): MemberSearch {
  return resolver.findMember(owners, segment.text, fits(segment));
}

function searchWithAdditions(
  resolver: Resolver,
  owners: readonly Declaration[],
  segment: TargetSegment,
): MemberSearch {
  const own = searchOwn(resolver, owners, segment);
  const additions = resolver.additionsTo(own.searched, segment.text);
  if (additions.length === 0) return own;
  let all = searchOwn(resolver, [...new Set([...owners, ...additions])], segment);
  if (additions.some(({ members }) => members)) all = without(all, "unfilled");
  // A loop such as `Door.prototype[name] = plugins[name]` in another file must not silence all reports on `Door`. It
  // excuses only the names that some file of the package declares.
  const isNamedSomewhere = (): boolean =>
    [...resolver.modules.filesWith(segment.text, ["package"])].length > 1;
  if (all.openReasons.has("computedKeys") && !own.openReasons.has("computedKeys") && !isNamedSomewhere()) {
    all = without(all, "computedKeys");
  }
  return { ...all, found: [...new Set([...own.found, ...all.found])] };
}

function fits({ separator }: TargetSegment): (member: Declaration) => boolean {
  return ({ isStatic }) => !isStatic || separator !== "#";
}

function declaresEvents({ members }: Declaration): boolean {
  return [...(members?.values() ?? [])].flat().some(({ kind }) => kind === "event");
}

export function memberNamesOf(owners: Iterable<Declaration>): string[] {
  return [...owners]
    .flatMap(({ members }) => [...(members?.keys() ?? [])])
    .filter((name) => name !== ASSIGNED_EXPORT);
}
