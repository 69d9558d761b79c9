import type { Block } from "./block.js";
import { leavesOpen } from "./brackets.js";
import { isLineBreak } from "./characters.js";
import { between, type Span, textOf } from "./span.js";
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

/** A tag with its description, and whether it must directly follow the one before it. */
export interface OrderedTag extends Span {
  readonly isJoined?: boolean;
}

/**
 * Puts the tags in `order` into the places that the same tags take now. Tags that stay neighbours keep
 * what lies between them. A blank line that parted two groups goes on doing so, and never ends up inside a list.
 */
export function reorderTags({ source }: Block, order: readonly OrderedTag[]): Edit[] | undefined {
  const places = order.toSorted((a, b) => a.start - b.start);
  const gaps = places.slice(1).map((place, index) => source.slice(places[index]?.end, place.start));
  const indexOf = new Map(places.map((place, index) => [place, index]));
  const keptGaps = order.slice(1).map((tag, index) => {
    const before = (indexOf.get(tag) ?? 0) - 1;
    return places[before] === order[index] ? before : undefined;
  });
  const kept = new Set(keptGaps);
  const widest = gaps
    .filter((_, index) => !kept.has(index))
    .reduce((a, b) => (b.length > a.length ? b : a), "");
  const tight = widest.slice(Math.max(0, widest.search(/\r?\n[^\n]*$/)));

  let text = "";
  for (const [index, tag] of order.entries()) {
    const next = order[index + 1];
    const gap = next ? (gaps[keptGaps[index] ?? -1] ?? (next.isJoined ? tight : widest)) : "";
    // An open backtick or link would hide a tag that comes to share its line.
    const sharesLine = next && !/[\r\n]/.test(gap);
    if (sharesLine && (gap === "" || leavesOpen(textOf(source, tag), "{", "}"))) return undefined;
    text += textOf(source, tag) + gap;
  }
  return [narrowed(source, between(places[0]?.start ?? 0, places.at(-1)?.end ?? 0), text)];
}

/** The smallest edit that gives a span this text. */
function narrowed(source: string, span: Span, text: string): Edit {
  let [head, tail] = [0, 0];
  const most = Math.min(text.length, span.end - span.start);
  while (head < most && source[span.start + head] === text[head]) head++;
  while (head + tail < most && source[span.end - 1 - tail] === text[text.length - 1 - tail]) tail++;
  return replace(between(span.start + head, span.end - tail), text.slice(head, text.length - tail));
}
