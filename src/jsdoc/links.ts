import type { Block } from "./block.js";
import { withoutMargins } from "./lines.js";
import { type LinkTarget, readLinkTarget, type TargetSegment } from "./link-target.js";
import type { InlineLink } from "./prose.js";
import { between, type Span, textOf, wordAt } from "./span.js";
import type { Tag } from "./tag.js";

export interface Link {
  readonly target: LinkTarget;
  /**
   * How sure it is that the author meant a name. The first word of a `@see` may start a sentence,
   * or be the whole of it and still be prose: `@see Wikipedia`.
   */
  readonly form: "braced" | "loneWord" | "firstWord";
}

const INLINE_INHERIT_DOC = /\{@inherit[dD]oc(?=\s)/g;
const LEADING_MARGIN = /[ \t]*(?:[\r\n]\s*(?:\*[ \t]*)?)*/y;
const ENDS_BRACED_TARGET = /[\s|}]/y;
const ENDS_BARE_TARGET = /[.,;:]?(?:\s|\*\/)/y;
const STARTS_LABEL = /[.,;:]?$|:? +[-–—|] /y;
const FILE_OR_HOST_ENDING = new Set(
  `c cjs cpp css csv cts frag glsl go h htm html java jpg js json jsx less md mdx mjs mts pdf php png py rb rs scss
  sh svelte svg toml ts tsx txt vert vue wasm wgsl xml yaml yml ai app co com de dev edu gl gov io net org`.split(
    /\s+/,
  ),
);
const URL_SCHEME = /(?:[a-z][\w+.-]*:\/\/|(?:mailto|tel|data|urn|node|npm|jsr|doi):|www\.)/iy;

/** The links, `@see` and `@inheritDoc` tags of a block that name code. URLs, paths and prose are left out. */
export function findLinks(block: Block): Link[] {
  const { source } = block;
  const links: Link[] = [];
  for (const { body, isClosed } of block.links) {
    const target = isClosed ? bracedTarget(source, body) : undefined;
    if (target) links.push({ target, form: "braced" });
  }
  for (const tag of block.tags) {
    const link =
      (tag.kind === "see" || isInheritDoc(tag.title.text)) && !tag.inCode ? seeLink(source, tag) : undefined;
    if (link) links.push(link);
  }
  for (const { 0: opener, index } of matchesInProse(block, INLINE_INHERIT_DOC)) {
    const target = bracedTarget(source, between(index + opener.length, block.end));
    if (target) links.push({ target, form: "braced" });
  }
  return links;
}

export function isInheritDoc(title: string): boolean {
  return title === "inheritDoc" || title === "inheritdoc";
}

/**
 * The matches of a global pattern outside the code spans and fences of a block. Each `index` is an offset
 * in the file.
 */
export function matchesInProse(block: Block, pattern: RegExp): RegExpExecArray[] {
  const { source, start, code } = block;
  const text = textOf(source, block);
  const matches: RegExpExecArray[] = [];
  let next = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    match.index += start;
    while ((code[next]?.end ?? Infinity) <= match.index) next++;
    if (match.index < (code[next]?.start ?? Infinity) && source[match.index - 1] !== "\\") {
      matches.push(match);
    }
  }
  return matches;
}

export function isEmptyLink(source: string, { body }: InlineLink): boolean {
  return /^(?:$|\|)/.test(withoutMargins(textOf(source, body)));
}

/** The last segment that could end the name of a file or a host, as in `Door.js` and `example.com#faq`. */
export function fileEndingOf({ origin, segments }: LinkTarget): TargetSegment | undefined {
  return origin.kind === "scope"
    ? segments.findLast(
        ({ text, separator }) => separator === "." && FILE_OR_HOST_ENDING.has(text.toLowerCase()),
      )
    : undefined;
}

export function mayBeFileName(target: LinkTarget): boolean {
  return fileEndingOf(target) !== undefined;
}

/** The target at the start of a link's body, whatever follows it. */
export function leadingTarget(source: string, body: Span): LinkTarget | undefined {
  const start = wordAt(LEADING_MARGIN, source, body.start)?.end ?? body.start;
  return wordAt(URL_SCHEME, source, start) ? undefined : readLinkTarget(source, between(start, body.end));
}

function bracedTarget(source: string, body: Span): LinkTarget | undefined {
  const target = leadingTarget(source, body);
  return target && wordAt(ENDS_BRACED_TARGET, source, target.end) ? target : undefined;
}

function seeLink(source: string, { description }: Tag): Link | undefined {
  const { start, end } = description;
  if (source[start] === "{") {
    const target = bracedTarget(source, between(start + 1, end));
    return target && /^\s*\}/.test(source.slice(target.end, end)) ? { target, form: "braced" } : undefined;
  }
  const target = leadingTarget(source, description);
  if (!target || !wordAt(ENDS_BARE_TARGET, source, target.end)) return undefined;
  const rest = source.slice(target.end, end);
  // Before a URL, it is that page's title.
  if (/^\W{0,3}\s*(?:\*\s*)?https?:/.test(rest)) return undefined;
  return {
    target,
    form: wordAt(STARTS_LABEL, rest, 0) ? "loneWord" : "firstWord",
  };
}

/** Whether a word that names nothing is shaped so that it can only be code, unlike `GitHub` or `ASP.NET`. */
export function looksLikeCode(source: string, target: LinkTarget): boolean {
  const text = textOf(source, target);
  return (
    target.origin.kind !== "scope" ||
    /^\p{Lu}[\w$]*\p{Ll}[\w$]*(?:\.prototype\.|[.#~])\p{Ll}/u.test(text) ||
    /^(?:\p{Ll}{2,}(?:\p{Lu}\p{Ll}+)+|(?:\p{Lu}\p{Ll}+){3,})(?:$|[.#])/u.test(text) ||
    text.endsWith("()")
  );
}
