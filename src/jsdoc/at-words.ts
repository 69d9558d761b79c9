import type { Block } from "./block.js";
import { isBlank } from "./characters.js";
import { between, type Span, wordAt } from "./span.js";
import { isStandardTitle } from "./tag-kinds.js";
import type { Tag } from "./tag.js";

const AT_WORD = /@(?:[^\s`]*[\p{ID_Continue}$])?/uy;
const TITLE_END = /[\s{]|\*\//y;

/** Whether the author wrote a word, such as `@acme/cli`, where TypeScript reads a tag. */
export function isAtWord(source: string, tag: Tag): boolean {
  if (tag.inCode || tag.title.text === "") return true;
  const continuesAfterTitle = !isBlank(source[tag.title.end]) && !wordAt(TITLE_END, source, tag.title.end);
  return continuesAfterTitle || (tag.followsProse && !isStandardTitle(tag.title.text));
}

export function atWordOf(source: string, tag: Tag): Span {
  const length = wordAt(AT_WORD, source.slice(tag.start, tag.end), 0)?.end ?? 1;
  return between(tag.start, tag.start + length);
}

/** A tag with all that its author sees as its description, at-words included. */
export function withWholeDescription({ source, tags }: Block, tag: Tag): Span {
  let last = tag;
  for (let next = tags[tag.index + 1]; next && isAtWord(source, next); next = tags[next.index + 1]) {
    last = next;
  }
  return between(tag.start, last.end);
}
