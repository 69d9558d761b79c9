import { isAtWord, withWholeDescription } from "../at-words.js";
import type { Block } from "../block.js";
import { reorderTags, type Edit } from "../edits.js";
import type { Tag } from "../tag.js";
import type { Intent } from "./intent.js";

/** Moves every member of `owner` directly under it, and whatever stood among them out of the way. */
export function regroup(block: Block, intent: Intent, owner: Tag): Edit[] | undefined {
  const members = intent.descendantsOf(owner);
  const group = new Set([owner, ...members]);
  const indices = [...group].map(({ index }) => index).sort((a, b) => a - b);
  const affected = block.tags.slice(indices[0], (indices.at(-1) ?? 0) + 1);
  if (affected.some((tag) => group.has(tag) && isAtWord(block.source, tag))) return undefined;

  const others = affected.filter((tag) => !group.has(tag) && !isAtWord(block.source, tag));
  const staysWithOwner = (tag: Tag): boolean =>
    block.members.ownerOf.get(tag) === owner ||
    (tag.kind === "this" && tag.index > owner.index && owner.kind === "callback");
  const order = [
    ...others.filter((tag) => tag.index < owner.index),
    owner,
    ...others.filter(staysWithOwner),
    ...members.filter(({ kind }) => kind !== "returns"),
    ...members.filter(({ kind }) => kind === "returns"),
    ...others.filter((tag) => tag.index > owner.index && !staysWithOwner(tag)),
  ];
  const edits = reorderTags(
    block,
    order.map((tag) => withWholeDescription(block, tag)),
  );
  return edits?.length ? edits : undefined;
}
