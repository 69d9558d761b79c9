import type { Declaration } from "../declarations/declaration.js";
import type { TargetSegment } from "../jsdoc/link-target.js";

/** Whether a path of names exists. `open` means that it cannot be known, perhaps only `from` some segment on. */
export type Verdict = Found | { readonly status: "open"; readonly from?: TargetSegment } | Missing;

export interface Found {
  readonly status: "found";
  /** Asking may cost a parse, which the verdict alone did not need. */
  readonly declarations: () => readonly Declaration[];
}

export interface Missing {
  readonly status: "missing";
  readonly segment: TargetSegment;
  /** Whether it is there, but as a static member, which `#` does not find. */
  readonly isStatic?: boolean;
  /** Whether its owner has any member at all. */
  readonly hasMembers?: boolean;
  /** Names that could stand in its place. */
  readonly candidates: () => Iterable<string>;
}

export const OPEN: Verdict = { status: "open" };

export function found(declarations: readonly Declaration[]): Found {
  return { status: "found", declarations: () => declarations };
}

/** Of two verdicts on one path, the one that finds it, or else the one that fails at a later name. */
export function better(first: Verdict | undefined, second: Verdict): Verdict {
  if (!first) return second;
  if (first.status !== "missing") return second.status === "found" ? second : first;
  return second.status !== "missing" || second.segment.start > first.segment.start ? second : first;
}
