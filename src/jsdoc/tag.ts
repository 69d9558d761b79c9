import type { Line } from "./lines.js";
import type { Span, Word } from "./span.js";
import type { TagKind } from "./tag-kinds.js";
import type { TagType } from "./types/tag-type.js";

/** A tag, from its `@` to the last word of its description. */
export interface Tag extends Span, TagHeader {
  /** Its place among the tags of its block. */
  readonly index: number;
  /** The line of its `@`. */
  readonly line: Line;
  readonly startsLine: boolean;
  /** Whether description text stands before it on its line. */
  readonly followsProse: boolean;
  /** In a code span or fence: a tag to TypeScript 6, but text to 7 and to the author. */
  readonly inCode: boolean;
  readonly description: Span;
}

export interface TagHeader {
  readonly kind: TagKind;
  /** The span includes the `@`; the text does not. */
  readonly title: Word;
  readonly type: TagType | undefined;
  readonly name: TagName | undefined;
  readonly typeParameters: readonly TypeParameter[];
  /** Asterisks between the parts, each with the blanks after it. The parts are read as if they were not there. */
  readonly strayAsterisks: readonly Span[];
}

/** `text` is the same for all spellings of one path: `a[].b`, `a."b"` and `a["b"]` all give `a.b`. */
export interface TagName extends Word {
  readonly segments: readonly NameSegment[];
  /** The name with its brackets and default, if it is optional. */
  readonly brackets: Span | undefined;
  /** The rest of the name from the first character that TypeScript does not read, as in `-label` or `[0]`. */
  readonly unread: Span | undefined;
}

/** One step of a path. Its span has its quotes, but not the brackets of an index. */
export interface NameSegment extends Word {
  /** An `index` stands in brackets, and a `variable` index such as `[key]` stands for any key. */
  readonly form: "key" | "quoted" | "index" | "variable";
  /** How many `[]` follow it. */
  readonly arrayMarks: number;
}

export interface TypeParameter {
  readonly name: Word;
  readonly default: TagType | undefined;
}

/** The tags that start a declaration of their own inside a block. */
export function isDefinition({ kind }: Tag): boolean {
  return kind === "typedef" || kind === "callback" || kind === "overload";
}

/** Whether a name steps into the elements of a list in a way that only people read: `pair[0]`, `pair.0`, `grid[][].a`. */
export function namesElement({ name }: Tag): boolean {
  const isElement = ({ form, text, arrayMarks }: NameSegment): boolean =>
    form === "index" || form === "variable" || arrayMarks > 1 || /^\d/.test(text);
  return name?.unread !== undefined && name.segments.some(isElement);
}

/** A tag as messages name it: `@param options.size`. */
export function labelOf({ title, name }: Tag): string {
  return name ? `@${title.text} ${name.text}` : `@${title.text}`;
}

/** The title, type and name: what a report about a whole tag underlines. */
export function headerOf({ start, title, type, name }: Tag): Span {
  return { start, end: Math.max(title.end, type?.end ?? 0, (name?.brackets ?? name)?.end ?? 0) };
}

/** `@member` and `@yields` have a type that only documentation generators read. */
export function isTypedForGeneratorsOnly({ kind }: Tag): boolean {
  return kind === "member" || kind === "yields";
}

/** For a tag or a whole block. */
export function hasDescription({ description }: { readonly description: Span }): boolean {
  return description.start < description.end;
}

/** People indent a tag to say that it is about the tag above it: a callback's parameter, or a property of an error. */
export function isIndentedUnderAnother(source: string, tags: readonly Tag[], tag: Tag): boolean {
  const indentOf = ({ start }: Tag): number =>
    /\* *$/.exec(source.slice(Math.max(0, start - 40), start))?.[0].length ?? 0;
  return (
    tags[0] !== undefined && tags[0].startsLine && tag.startsLine && indentOf(tag) > indentOf(tags[0]) + 1
  );
}
