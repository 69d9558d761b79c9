import type { Block } from "./block.js";
import { leavesOpen } from "./brackets.js";
import { isLineBreak } from "./characters.js";
import { between, textOf, type Span } from "./span.js";
import { hasDescription, type Tag } from "./tag.js";

/** Replaces a span of the file with new text. */
export interface Edit extends Span {
  readonly text: string;
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

export function remove(span: Span): Edit {
  return replace(span, "");
}

export function surround({ start, end }: Span, before: string, after: string): Edit[] {
  return [insert(start, before), insert(end, after)];
}

/** The text of `span` after edits that lie inside it. */
export function edited(source: string, span: Span, edits: readonly Edit[]): string {
  let text = "";
  let position = span.start;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    text += source.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return text + source.slice(position, span.end);
}

/** Removes a tag. Its description stays, as part of the text before it. */
export function removeTag(block: Block, tag: Tag): Edit {
  if (hasDescription(tag)) return remove(between(tag.start, tag.description.start));
  const [previous, next] = [block.tags[tag.index - 1], block.tags[tag.index + 1]];
  if (previous) return remove(between(previous.end, tag.end));
  if (next) return remove(between(tag.start, next.start));
  return remove(hasDescription(block) ? between(block.description.end, tag.end) : tag);
}

/** Writes a new tag before `tag`, on a line of its own if `tag` has one. */
export function insertTagBefore({ source, start }: Block, tag: Tag, text: string): Edit {
  let lineStart = tag.start;
  while (tag.startsLine && lineStart > start && !isLineBreak(source[lineStart - 1])) lineStart--;
  if (!tag.startsLine || lineStart === start) return insert(tag.start, `${text} `);
  const lineBreak = source.startsWith("\r\n", lineStart - 2) ? 2 : 1;
  return insert(tag.start, text + source.slice(lineStart - lineBreak, tag.start));
}

/**
 * Puts the tags in `order` into the places that the same tags take now. What lies between them
 * stays, so margins and line ends are never rewritten.
 */
export function reorderTags({ source }: Block, order: readonly Span[]): Edit[] | undefined {
  const places = order.toSorted((a, b) => a.start - b.start);
  const edits: Edit[] = [];
  for (const [index, place] of places.entries()) {
    const tag = order[index] ?? place;
    const gap = source.slice(place.end, places[index + 1]?.start ?? place.end);
    const text = textOf(source, tag);
    // An open backtick or link would hide a tag that comes to share its line.
    const sharesLine = index + 1 < places.length && !/[\r\n]/.test(gap);
    if (sharesLine && (gap === "" || leavesOpen(text, "{", "}"))) return undefined;
    if (tag !== place) edits.push(replace(place, text));
  }
  return edits;
}
