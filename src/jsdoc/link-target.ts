import { IDENTIFIER, stringEnd } from "./characters.js";
import { between, type Span, type Word, wordAt } from "./span.js";

/** What a link or a namepath points at, in any of the JSDoc, TSDoc, TypeDoc and TypeScript spellings. */
export interface LinkTarget extends Span {
  readonly origin: Origin;
  readonly segments: readonly TargetSegment[];
}

/** Where the first segment is looked up. */
export type Origin =
  | { readonly kind: "scope" | "this" | "external" }
  | { readonly kind: "module" | "package" | "import"; readonly name: Word };

export interface TargetSegment extends Word {
  /** `.prototype.` counts as `#`. */
  readonly separator: "" | "." | "#" | "~";
  /** Where the separator starts. */
  readonly separatorStart: number;
  /** Whether `event:` stands before it. */
  readonly isEvent?: boolean;
  /** Whether parentheses follow it, so that the next segment belongs to its result. */
  readonly isCalled?: boolean;
}

const ORIGINS = [
  ["module", /module:("[^"\r\n]+"|(?:[\w$@.-]+\/)*[\w$@-]+)/dy],
  ["import", /import\(\s*("[^"\r\n]*"|'[^'\r\n]*')\s*\)/dy],
  ["package", /([\w@./-]+)!/dy],
  // A plain `name#A` may be a class or a package; the resolver tries both.
  ["package", /(?=[\w.]*[@/-])([\w@./-]+)#/dy],
] as const;
/** Nearly every target is one, and need not be tried against each other origin. */
const PLAIN_PATH = /(?!this\b)\w[\w.#]*(?:\s|$)/y;
const EXTERNAL = /external:|!/y;
const THIS = /this(?=[.#])|(?=#)/y;
const SEPARATOR = /\.prototype\.|[.#~]#?/y;
const EVENT = /event:/y;
const EVENT_NAME = /[\w$]+(?:[:-][\w$]+)*/y;
const INDEX = /\d+/y;
const SELECTOR_END = /:\w+\)/y;
/** API Extractor also lets the parentheses of a selector stand around the whole path, as in `(Kiln.cool:2)`. */
const PATH_WITH_SELECTOR = /^\([\w$]+[.#][\w$.#]+:\w+\)/;
/** Arguments, type arguments, `[]`, and TypeDoc's `:class` or `:2`. */
const SUFFIXES = /(?:\([^()\r\n]{0,200}\)|\.?<[^{}\r\n]{0,200}?>(?![>,])|\[\]|:\w+(?:\(\d+\))?){1,4}/y;

/** Reads the longest target that `span` starts with. The name in an `@event` tag may have hyphens and colons. */
export function readLinkTarget(source: string, span: Span, namesEvent = false): LinkTarget | undefined {
  const text = source.slice(span.start, span.end);
  const wrapped = PATH_WITH_SELECTOR.exec(text)?.[0];
  if (wrapped !== undefined) {
    const inner = readLinkTarget(source, between(span.start + 1, span.start + wrapped.length - 1));
    return inner && { ...inner, end: span.start + wrapped.length };
  }
  const [origin, afterOrigin] = readOrigin(text, span.start);
  const segments: TargetSegment[] = [];
  let position = afterOrigin;
  let needsSeparator = origin.kind === "module" || origin.kind === "import" || origin.kind === "this";
  for (; ; needsSeparator = true) {
    const separator = needsSeparator ? wordAt(SEPARATOR, text, position) : undefined;
    if (needsSeparator && !separator) break;
    const read = readSegment(text, separator?.end ?? position, needsSeparator, namesEvent);
    if (!read) break;
    const [name, end] = read;
    const suffixes = wordAt(SUFFIXES, text, end);
    segments.push({
      start: span.start + name.start,
      end: span.start + name.end,
      text: name.text,
      separator:
        separator?.text === ".prototype." ? "#" : ((separator?.text[0] ?? "") as TargetSegment["separator"]),
      separatorStart: span.start + position,
      isEvent: text.startsWith("event:", separator?.end ?? position),
      isCalled: suffixes?.text.endsWith(")"),
    });
    position = suffixes?.end ?? end;
  }
  if (segments.length === 0 && !("name" in origin)) return undefined;
  return { start: span.start, end: span.start + position, origin, segments };
}

function readOrigin(text: string, offset: number): [origin: Origin, end: number] {
  if (wordAt(PLAIN_PATH, text, 0)) return [{ kind: "scope" }, 0];
  for (const [kind, pattern] of ORIGINS) {
    pattern.lastIndex = 0;
    const [start, end] = pattern.exec(text)?.indices?.[1] ?? [];
    if (start === undefined || end === undefined) continue;
    const name = {
      start: offset + start,
      end: offset + end,
      text: text.slice(start, end).replace(/^["']|["']$/g, ""),
    };
    return [{ kind, name }, pattern.lastIndex];
  }
  const external = wordAt(EXTERNAL, text, 0);
  if (external) return [{ kind: "external" }, external.end];
  const self = wordAt(THIS, text, 0);
  return self ? [{ kind: "this" }, self.end] : [{ kind: "scope" }, 0];
}

/** Reads `name`, `"quoted name"`, `event:name` or `(name:selector)`. */
function readSegment(
  text: string,
  start: number,
  isMember: boolean,
  namesEvent: boolean,
): [name: Word, end: number] | undefined {
  const hasSelector = text[start] === "(";
  const event = wordAt(EVENT, text, start);
  const nameStart = event?.end ?? (hasSelector ? start + 1 : start);
  const name =
    (isMember || event ? readQuoted(text, nameStart) : undefined) ??
    wordAt(event || namesEvent ? EVENT_NAME : IDENTIFIER, text, nameStart) ??
    (isMember ? wordAt(INDEX, text, nameStart) : undefined);
  if (!name) return undefined;
  const end = hasSelector ? wordAt(SELECTOR_END, text, name.end)?.end : name.end;
  return end === undefined ? undefined : [name, end];
}

function readQuoted(text: string, start: number): Word | undefined {
  const end = text[start] === '"' || text[start] === "'" ? stringEnd(text, start, text.length) : undefined;
  return end === undefined
    ? undefined
    : { start, end, text: text.slice(start + 1, end - 1).replace(/\\(.)/g, "$1") };
}

/** A name as one step of a path, for a caller that has no link to read it from. */
export function segmentOf({ start, end, text }: Word, separator: TargetSegment["separator"]): TargetSegment {
  return { start, end, text, separator, separatorStart: start - separator.length };
}
