import type { TargetSegment } from "../jsdoc/link-target.js";
import { isImplicitMember } from "./built-ins.js";
import { ASSIGNED_EXPORT, type Declaration } from "../declarations/declaration.js";
import type { ProjectNames } from "./project-names.js";
import type { MemberSearch, Resolver } from "./resolver.js";

/** Whether a path of members exists. `open` means that it cannot be known, perhaps only `from` some segment on. */
export type Verdict =
  { readonly status: "found" } | { readonly status: "open"; readonly from?: TargetSegment } | Failure;

export type Failure =
  | { readonly status: "static"; readonly segment: TargetSegment }
  | {
      readonly status: "missing";
      readonly segment: TargetSegment;
      readonly candidates: () => Iterable<string>;
    };

export const FOUND: Verdict = { status: "found" };
export const OPEN: Verdict = { status: "open" };

export function isFailure(verdict: Verdict): verdict is Failure {
  return "segment" in verdict;
}

/** Of two readings of one link, the one that holds, or else the one that gets further. */
export function better(first: Verdict | undefined, second: Verdict): Verdict {
  if (!first) return second;
  if (!isFailure(first)) return second.status === "found" ? second : first;
  return !isFailure(second) || second.segment.start > first.segment.start ? second : first;
}

/** Walks the segments of a link from the declarations that its start refers to. */
export class MemberPaths {
  constructor(
    private readonly resolver: Resolver,
    private readonly projectNames: ProjectNames,
  ) {}

  follow(roots: readonly Declaration[], segments: readonly TargetSegment[]): Verdict {
    let owners = roots;
    for (const segment of segments) {
      const { text, separator } = segment;
      if (separator === "~" && owners.some(({ kind, isCallable }) => kind === "member" && isCallable)) {
        return OPEN;
      }
      const wantsInstance = separator === "#";
      const search = this.search(owners, text, wantsInstance ? isOnInstance : undefined);
      const { found, searched } = search;
      const inner =
        separator === "~" ? [...searched].flatMap((owner) => owner.inner?.names?.get(text) ?? []) : [];
      owners = [...found, ...inner];
      if (owners.some((member) => !wantsInstance || isOnInstance(member))) continue;

      const isCallable = [...searched].some((owner) => owner.isCallable);
      if (mayHaveMore(search) || isImplicitMember(text, isCallable && !wantsInstance)) {
        return { status: "open", from: segment };
      }
      if (found.length > 0) return { status: "static", segment };
      return { status: "missing", segment, candidates: () => memberNamesOf(searched) };
    }
    return FOUND;
  }

  /** Like `Resolver#findMember`, but asks the project for additions before it gives up. */
  private search(
    owners: readonly Declaration[],
    name: string,
    accept?: (member: Declaration) => boolean,
  ): MemberSearch {
    const search = this.resolver.findMember(owners, name, accept);
    if (search.isOpen || search.hasComputedKeys || search.found.some((member) => accept?.(member) ?? true)) {
      return search;
    }

    const names = new Set(
      [...search.searched].filter(({ kind }) => kind !== "member").map((owner) => owner.name),
    );
    const extensions = [...names].flatMap((owner) =>
      owner === "" ? [] : this.projectNames.extensionsOf(owner),
    );
    if (extensions.length === 0) return search;
    const extended = this.resolver.findMember([...owners, ...extensions], name, accept);
    // A plug-in loop in another file must not switch off checking for a whole class. What it adds has a name somewhere.
    return { ...extended, hasComputedKeys: extended.hasComputedKeys && this.projectNames.mayDeclare(name) };
  }
}

function mayHaveMore({ isOpen, hasComputedKeys, globalSources }: MemberSearch): boolean {
  return isOpen || hasComputedKeys || globalSources.length > 0;
}

function isOnInstance({ isStatic }: Declaration): boolean {
  return !isStatic;
}

export function memberNamesOf(owners: Iterable<Declaration>): string[] {
  return [...owners]
    .flatMap(({ members }) => [...(members?.keys() ?? [])])
    .filter((name) => name !== ASSIGNED_EXPORT);
}
