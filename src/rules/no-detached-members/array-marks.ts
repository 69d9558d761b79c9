import type { Block } from "../../jsdoc/block.js";
import type { Intent } from "../../jsdoc/members/intent.js";
import { takesMembers } from "../../jsdoc/members/member-tree.js";
import { type NameSegment, namesElement, type Tag } from "../../jsdoc/tag.js";

/** Members whose path says `owner[]` where the owner is no array, or omits `[]` where it is one. */
export interface ArrayMismatch {
  readonly owner: Tag;
  readonly isArray: boolean;
  readonly victims: readonly [Tag, ...Tag[]];
  /** The owner's segment in the name of each victim. */
  readonly segments: readonly NameSegment[];
}

export function findArrayMismatches(block: Block, intent: Intent): ArrayMismatch[] {
  const mismatches: ArrayMismatch[] = [];
  for (const { tag: owner, isWrongKind } of intent.placements.values()) {
    if (isWrongKind || !owner.name || !takesMembers(owner.type)) continue;
    const isArray = owner.type?.text.endsWith("]") === true;
    const depth = owner.name.segments.length - 1;
    const victims: Tag[] = [];
    const segments: NameSegment[] = [];
    for (const tag of intent.descendantsOf(owner)) {
      const segment = tag.name?.segments[depth];
      if (!segment || segment.arrayMarks > 0 === isArray || !block.members.ownerOf.has(tag)) continue;
      if (intent.placements.get(tag)?.isWrongKind || namesElement(tag)) continue;
      victims.push(tag);
      segments.push(segment);
    }
    const [first, ...rest] = victims;
    if (first) mismatches.push({ owner, isArray, victims: [first, ...rest], segments });
  }
  return mismatches;
}
