import { isAtWord, withWholeDescription } from "../at-words.js";
import type { Block } from "../block.js";
import { type Edit, reorderTags } from "../edits.js";
import type { Tag } from "../tag.js";

/** Moves `tags`, which are in order, directly above `anchor`. */
export function hoist(block: Block, tags: readonly Tag[], anchor: Tag): Edit[] | undefined {
  const moved = new Set(tags);
  const passed = block.tags.slice(anchor.index, tags.at(-1)?.index).filter((tag) => !moved.has(tag));
  if ([anchor, ...tags].some((tag) => isAtWord(block.source, tag))) return undefined;
  const order = [...tags, ...passed.filter((tag) => !isAtWord(block.source, tag))];
  return reorderTags(
    block,
    order.map((tag) => ({ ...withWholeDescription(block, tag), isJoined: tag === anchor || moved.has(tag) })),
  );
}

/** The `@template` tags of the run that starts at `first`. */
export function templateRun({ tags }: Block, first: Tag): Tag[] {
  const run: Tag[] = [];
  for (let tag: Tag | undefined = first; tag?.kind === "template"; tag = tags[tag.index + 1]) run.push(tag);
  return run;
}
