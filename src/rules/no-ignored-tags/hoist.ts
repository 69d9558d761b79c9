import { isAtWord, withWholeDescription } from "../../jsdoc/at-words.js";
import type { Block } from "../../jsdoc/block.js";
import { reorderTags, type Edit } from "../../jsdoc/edits.js";
import type { Tag } from "../../jsdoc/tag.js";

/** Moves `tags`, which are in order, directly above `anchor`. */
export function hoist(block: Block, tags: readonly Tag[], anchor: Tag): Edit[] | undefined {
  const moved = new Set(tags);
  const passed = block.tags.slice(anchor.index, tags.at(-1)?.index).filter((tag) => !moved.has(tag));
  if ([anchor, ...tags].some((tag) => isAtWord(block.source, tag))) return undefined;
  const order = [...tags, ...passed.filter((tag) => !isAtWord(block.source, tag))];
  return reorderTags(
    block,
    order.map((tag) => withWholeDescription(block, tag)),
  );
}

/** The `@template` tags of the run that starts at `first`. */
export function templateRun({ tags }: Block, first: Tag): Tag[] {
  const run: Tag[] = [];
  for (let tag: Tag | undefined = first; tag?.kind === "template"; tag = tags[tag.index + 1]) run.push(tag);
  return run;
}
