import type { Block } from "../../jsdoc/block.js";
import { type Edit, insert, remove, replace } from "../../jsdoc/edits.js";
import type { Placement } from "../../jsdoc/members/intent.js";
import { isNamedAfter, rootNameOf } from "../../jsdoc/members/subjects.js";
import { between, textOf } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";

/** The title that a tag of the wrong kind should have. */
export function swappedTitle({ kind }: Tag): string {
  return kind === "param" ? "@property" : "@param";
}

/** Whether a `@property` follows an object `@param` without naming it. */
export function lacksOwnerPrefix({ tag, owner }: Placement): boolean {
  return (
    owner?.kind === "param" && (tag.name?.segments.length === 1 || rootNameOf(tag) !== rootNameOf(owner))
  );
}

/** Swaps `@param` and `@property`, and drops the `Row.` of `Row.id`, which only one of them can carry. */
export function swapKind({ tag, subject }: Placement): Edit[] {
  const edits = [replace(tag.title, swappedTitle(tag))];
  if (subject !== "signature" && tag.name && isNamedAfter(tag, subject)) {
    const kept = tag.name.segments[subject.name?.segments.length ?? 0];
    if (kept) edits.push(remove(between(tag.name.start, kept.start)));
  }
  return edits;
}

/** Turns `@property a` into `@param owner.a`. */
export function swapUnderOwner({ source }: Block, tag: Tag, owner: Tag): Edit[] | undefined {
  if (!tag.name || !owner.name) return undefined;
  const marksArray = owner.type?.text.endsWith("]") && !owner.name.segments.at(-1)?.arrayMarks;
  const prefix = `${textOf(source, owner.name)}${marksArray ? "[]" : ""}.`;
  return [replace(tag.title, swappedTitle(tag)), insert(tag.name.start, prefix)];
}

/** Turns `@typedef {Function} Name` into `@callback Name`. */
export function toCallback({ start, name }: Tag): Edit[] | undefined {
  return name && [replace(between(start, name.start), "@callback ")];
}
