import { Declaration } from "../../../declarations/declaration.js";
import type { Library } from "../../../mentions/examples/library.js";
import type { Declarations } from "../../../mentions/examples/values.js";
import { isImplicitMember } from "../../../resolve/built-ins.js";
import { UNKNOWN } from "../../../resolve/modules.js";

/** What the look-up sees of one member on one side. */
export interface Sighting {
  readonly isFound: boolean;
  /** A description of each part of the owners that cannot be read, and so may have the member. */
  readonly blindSpots: readonly string[];
  /** The owners, their bases and the parts of their types. */
  readonly parts: ReadonlySet<Declaration>;
}

export function sight(library: Library, owners: Declarations, name: string): Sighting {
  const { resolver } = library;
  const { status } = library.searchMember(owners, { start: 0, end: 0, text: name });
  const own = resolver.partsOf(owners);
  // Another file may hand the owner to a helper, which adds members.
  const parts = status === "open" ? [...own, ...resolver.additionsTo(own, name)] : own;
  const blindSpots = parts.flatMap((part) => {
    const {
      takesAnyKey,
      strings,
      element,
      openReason,
      typing,
      helpers,
      usedMembers,
      sources = [],
      isBuiltIn,
    } = part;
    const isListed = takesAnyKey || !!strings || !!element || isBuiltIn || part === UNKNOWN;
    const isBlind = (!!openReason && !isListed) || typing === "unknown" || !!helpers;
    const unread = sources.flatMap((source) =>
      source instanceof Declaration ||
      !resolver.resolve(source).includes(UNKNOWN) ||
      source.path[0] === "Record"
        ? []
        : `${source.specifier ?? ""} ${source.path.join(".")}`,
    );
    return [...(isBlind ? [part.name] : []), ...unread, ...(usedMembers?.has(name) ? [`this.${name}`] : [])];
  });
  const isFound = status === "found" || isImplicitMember(name, false);
  return {
    isFound,
    blindSpots: owners.includes(UNKNOWN) ? [...blindSpots, "?"] : blindSpots,
    parts: new Set(parts),
  };
}

/** Whether a part that cannot be read has come since the base. The member may have moved into it. */
export function hasNewBlindSpot(before: Sighting, now: Sighting): boolean {
  const known = [...before.blindSpots];
  return now.blindSpots.some((spot) => {
    const index = known.indexOf(spot);
    known.splice(index, 1);
    return index < 0;
  });
}
