import { nearNames } from "../../spelling.js";
import type { Block } from "../block.js";
import { type Edit, insertTagBefore, replace } from "../edits.js";
import { between, textOf } from "../span.js";
import type { Tag } from "../tag.js";
import type { Intent } from "./intent.js";
import { takesMembers } from "./member-tree.js";

/** Replaces the leading `path` of each tag's name. */
export function renamePath(tags: readonly Tag[], path: string, newPath: string): Edit[] {
  const depth = path.split(".").length;
  return tags.flatMap(({ name }) => {
    const last = name?.segments[depth - 1];
    return name && last ? [replace(between(name.start, last.end), newPath)] : [];
  });
}

/** The parents that a missing `path` may stand for: those spelt alike, or else the object just before. */
export function likelyParents(block: Block, intent: Intent, orphan: Tag, path: string): Map<string, Tag> {
  const subject = intent.placements.get(orphan)?.subject;
  const parents = new Map<string, Tag>();
  // A parent further away than this is no likelier than a new one, and the search stays linear.
  const nearby = block.tags.slice(Math.max(0, orphan.index - 50), orphan.index);
  for (const tag of nearby) {
    const isSibling = tag.kind === orphan.kind && intent.placements.get(tag)?.subject === subject;
    if (isSibling && tag.name && takesMembers(tag.type)) parents.set(tag.name.text, tag);
  }
  const near = nearNames(path, parents.keys());
  return new Map(
    [...parents].filter(([name, tag]) =>
      near.length > 0
        ? near.includes(name)
        : tag.index === orphan.index - 1 && name.split(".").length === path.split(".").length,
    ),
  );
}

/** Declares the missing `path` above the first member that needs it. */
export function declareParent(block: Block, orphan: Tag, path: string): Edit[] | undefined {
  const { name, title } = orphan;
  const last = name?.segments[path.split(".").length - 1];
  if (!name || !last) return undefined;
  const written = textOf(block.source, between(name.start, last.end));
  return [insertTagBefore(block, orphan, `@${title.text} {object${last.isArray ? "[]" : ""}} ${written}`)];
}
