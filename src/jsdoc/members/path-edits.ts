import { nearNames } from "../../spelling.js";
import type { Block } from "../block.js";
import { type Edit, insertTagBefore, replace } from "../edits.js";
import { between, textOf } from "../span.js";
import type { NameSegment, Tag } from "../tag.js";
import type { Intent } from "./intent.js";
import { depthOf, takesMembers } from "./member-tree.js";

/** Replaces the leading `path` of each tag's name. */
export function renamePath(tags: readonly Tag[], path: string, newPath: string): Edit[] {
  const depth = depthOf(path);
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
        : tag.index === orphan.index - 1 && depthOf(name) === depthOf(path),
    ),
  );
}

/** Declares the missing `path` above the first member that needs it. */
export function declareParent(block: Block, orphan: Tag, path: string): Edit[] | undefined {
  const { name, title } = orphan;
  const last = name?.segments[depthOf(path) - 1];
  if (!name || !last) return undefined;
  const written = textOf(block.source, between(name.start, last.end));
  return [
    insertTagBefore(block, orphan, `@${title.text} {object${"[]".repeat(last.arrayMarks)}} ${written}`),
  ];
}

/** In `options.size-how big`, the hyphen may start the description. This gives the `size`. */
export function beforeHyphen({ text, form }: NameSegment): string {
  return form === "key" ? (text.split("-", 1)[0] ?? "") : text;
}

/** Gives a segment another key, inside the quotes that it has. */
export function respell({ start, end, text }: NameSegment, key: string): Edit {
  const quotes = (end - start - text.length) / 2;
  return replace(between(start + quotes, end - quotes), key);
}
