import { isAtWord, withWholeDescription } from "../../jsdoc/at-words.js";
import type { Block } from "../../jsdoc/block.js";
import { type Edit, reorderTags } from "../../jsdoc/edits.js";
import type { Intent } from "../../jsdoc/members/intent.js";
import { isDefinition, type Tag } from "../../jsdoc/tag.js";

/** Moves the members of each owner directly under it, and whatever stood among them out of the way. */
export function regroup(block: Block, intent: Intent, owners: readonly Tag[]): Edit[] | undefined {
  const { source, tags } = block;
  const groups = new Map(owners.map((owner) => [owner, groupOf(block, intent, owner)]));
  const moved = new Set([...groups.values()].flat());
  const involved = [...owners, ...moved].sort((a, b) => a.index - b.index);
  if (involved.some((tag) => isAtWord(source, tag))) return undefined;

  const order = tags
    .slice(involved[0]?.index, (involved.at(-1)?.index ?? 0) + 1)
    .filter((tag) => !moved.has(tag) && !isAtWord(source, tag))
    .flatMap((tag) => [tag, ...(groups.get(tag) ?? [])]);
  return reorderTags(
    block,
    order.map((tag) => ({ ...withWholeDescription(block, tag), isJoined: moved.has(tag) })),
  );
}

/** The tags that belong under an owner, in the order that TypeScript needs. */
function groupOf({ tags, members }: Block, intent: Intent, owner: Tag): Tag[] {
  const descendants = intent.descendantsOf(owner);
  const last = descendants.at(-1)?.index ?? owner.index;
  // Its `@type` or `@this`, which are no members. A `@this` may stand just after the last parameter too.
  const attached = isDefinition(owner)
    ? tags
        .slice(owner.index, last + 2)
        .filter(
          (tag) =>
            (members.ownerOf.get(tag) === owner && !intent.placements.has(tag)) ||
            (tag.kind === "this" && owner.kind !== "typedef" && !tag.inCode && !tag.followsProse),
        )
    : [];
  return [
    ...attached,
    ...descendants.filter(({ kind }) => kind !== "returns"),
    ...descendants.filter(({ kind }) => kind === "returns"),
  ];
}
