import type { Block } from "../block.js";
import { between, type Span, textOf } from "../span.js";
import type { Tag } from "../tag.js";
import { parseType } from "./parser.js";
import type { TagType } from "./tag-type.js";
import { tokenize } from "./tokens.js";

const BLANKS_AND_COMMENTS = /^\s*(?:\/\/.*\s*)*/;

/** The margin that TypeScript reads as the type `*`, because a line break directly follows the opening brace. */
export function marginReadAsAny(block: Block, tag: Tag, type: TagType): Span | undefined {
  const text = textOf(block.source, type.inner);
  const blanks = BLANKS_AND_COMMENTS.exec(text)?.[0] ?? "";
  if (type.braces !== "closed" || text[blanks.length] !== "*" || !/[\r\n]/.test(blanks)) return undefined;
  const start = type.inner.start + blanks.length;
  return starsAreTypes(block, tag, type) ? undefined : between(start, start + 1);
}

/** The `*` types that TypeScript drops as margins, in a block that has no margins. */
export function anyReadAsMargin(block: Block, tag: Tag, type: TagType): Span[] {
  if (!/[\r\n]\s*\*/.test(textOf(block.source, type.inner)) || !starsAreTypes(block, tag, type)) return [];
  // Right after the brace, TypeScript does not look for a margin.
  return tokenize(block.source, type.inner, false)
    .slice(1)
    .filter(({ text, startsLine }) => text === "*" && startsLine);
}

function starsAreTypes({ source }: Block, { line }: Tag, type: TagType): boolean {
  return !line.hasMargin && parseType(source, type.inner, false).isComplete;
}
