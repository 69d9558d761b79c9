import { ASSIGNED_EXPORT, type Declaration, type Gap } from "../declarations/declaration.js";
import type { TargetSegment } from "../jsdoc/link-target.js";
import { isImplicitMember } from "./built-ins.js";
import type { MemberSearch, Resolver } from "./resolver.js";
import { found, type Verdict } from "./verdict.js";

/** Walks segments from the declarations that a path starts at. What other files add is read only if that fails. */
export function followMembers(
  resolver: Resolver,
  roots: readonly Declaration[],
  segments: readonly TargetSegment[],
): Verdict {
  const verdict = walk(resolver, roots, segments, searchBeforeAdditions);
  return verdict.status === "missing" && resolver.modules.depth === "full"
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
    if (isImplicitMember(text, isCallable) || isTypeParameter || mayHide(resolver, search.gaps, text)) {
      return open;
    }
    if (isEvent && !searched.some(declaresEvents)) return open;
    return {
      status: "missing",
      segment,
      isStatic: owners.length > 0,
      hasMembers: searched.some(({ members }) => members),
      candidates: () => memberNamesOf(searched),
    };
  }
  return found(owners);
}

/** What a helper of the project adds has its name somewhere in the project's code. */
function mayHide({ vocabulary }: Resolver, gaps: ReadonlySet<Gap>, name: string): boolean {
  return gaps.size === 1 && gaps.has("helper") ? vocabulary.mayBeMemberName(name) : gaps.size > 0;
}

function without(search: MemberSearch, gap: Gap): MemberSearch {
  return search.gaps.has(gap)
    ? { ...search, gaps: new Set([...search.gaps].filter((one) => one !== gap)) }
    : search;
}

/** Only the additions can tell what a namespace is filled with. */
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
  // A plug-in loop in another file must not switch off checking for a whole class. What it adds has a name
  // somewhere.
  const isNamedSomewhere = (): boolean =>
    [...resolver.modules.filesWith(segment.text, ["package"])].length > 1;
  if (all.gaps.has("computedKeys") && !own.gaps.has("computedKeys") && !isNamedSomewhere()) {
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
