import { Cursor } from "./cursor.js";
import { readLines } from "./lines.js";
import { buildMemberTree, type MemberTree } from "./members/member-tree.js";
import { type InlineLink, ProseScanner } from "./prose.js";
import { between, type Span } from "./span.js";
import { readTagHeader } from "./tag-header.js";
import type { TagKind } from "./tag-kinds.js";
import { withoutRemarksInNames } from "./tag-name.js";
import { isTypedForGeneratorsOnly, type Tag } from "./tag.js";
import type { TagType } from "./types/tag-type.js";

/** One comment, read the way TypeScript reads JSDoc. Every span is an offset into `source`. */
export class Block implements Span {
  readonly start: number;
  readonly end: number;
  /** The text before the first tag. */
  readonly description: Span;
  readonly tags: readonly Tag[];
  readonly links: readonly InlineLink[];
  /** Its Markdown code spans and fences, in order. */
  readonly code: readonly Span[];
  #firstOfKind: Map<TagKind, Tag> | undefined;
  #members: MemberTree | undefined;
  #parameterNames: Set<string> | undefined;
  #types: TagType[] | undefined;

  /** `comment` may be any kind of comment, delimiters included. */
  constructor(
    readonly source: string,
    comment: Span,
  ) {
    this.start = comment.start;
    this.end = comment.end;
    const body = bodyOf(source, comment);
    const cursor = new Cursor(source, readLines(source, body), body.end);
    const prose = new ProseScanner(cursor);
    const readDescription = (ofTag: boolean): Span => {
      const headerEnd = cursor.contentEnd;
      cursor.skipBlanks();
      const start = cursor.position;
      prose.skipToTag(ofTag);
      return cursor.contentEnd > start ? between(start, cursor.contentEnd) : between(headerEnd, headerEnd);
    };

    const tags: Tag[] = [];
    let description = (this.description = readDescription(false));
    while (cursor.character === "@") {
      const { position: start, line } = cursor;
      const startsLine = start === line.start;
      const followsProse = !startsLine && description.start < description.end;
      // A comment that opens inside this one is part of an example.
      const inCode = prose.inCode || (followsProse && source.startsWith("/** ", start - "/** ".length));
      const { kind, title, type, name, typeParameters, strayAsterisks } = readTagHeader(cursor);
      description = readDescription(true);
      tags.push({
        start,
        end: description.end,
        index: tags.length,
        kind,
        title,
        type,
        name,
        typeParameters,
        strayAsterisks,
        line,
        startsLine,
        followsProse,
        inCode,
        description,
      });
    }
    this.tags = withoutRemarksInNames(tags);
    this.links = prose.links;
    this.code = prose.code;
  }

  /** Which tag TypeScript puts under which. */
  get members(): MemberTree {
    return (this.#members ??= buildMemberTree(this.tags));
  }

  /** Every type that TypeScript reads here and that the author meant as one. */
  get types(): readonly TagType[] {
    if (!this.#types) {
      this.#types = [];
      for (const tag of this.tags) {
        if (tag.inCode || isTypedForGeneratorsOnly(tag)) continue;
        const { type, typeParameters } = tag;
        if (type) this.#types.push(type);
        for (const parameter of typeParameters) if (parameter.default) this.#types.push(parameter.default);
      }
    }
    return this.#types;
  }

  /** The names of its `@param` tags. */
  get parameterNames(): ReadonlySet<string> {
    return (this.#parameterNames ??= new Set(
      this.tags.flatMap(({ kind, name }) => (kind === "param" && name ? name.text : [])),
    ));
  }

  /** The first tag of a kind, examples aside. */
  find(kind: TagKind): Tag | undefined {
    if (!this.#firstOfKind) {
      this.#firstOfKind = new Map();
      for (const tag of this.tags.toReversed()) if (!tag.inCode) this.#firstOfKind.set(tag.kind, tag);
    }
    return this.#firstOfKind.get(kind);
  }
}

export function isJsdocComment(source: string, { start, end }: Span): boolean {
  return source.startsWith("/**", start) && end - start > "/**/".length;
}

function bodyOf(source: string, comment: Span): Span {
  const { start, end } = comment;
  if (source.startsWith("//", start)) return between(start + 2, end);
  return between(start + (isJsdocComment(source, comment) ? 3 : 2), end - 2);
}
