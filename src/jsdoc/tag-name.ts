import { closingBracket } from "./brackets.js";
import { HYPHENATED_IDENTIFIER, IDENTIFIER, isBlank } from "./characters.js";
import type { Cursor } from "./cursor.js";
import { between, type Span, type Word } from "./span.js";
import type { NameSegment, Tag, TagName } from "./tag.js";

const KEY = /[\p{ID_Start}$_][\p{ID_Continue}$\p{Join_Control}]*(?:-[\p{ID_Continue}$]+)*|(?<=\.)\d[\w$]*/uy;
const QUOTED = /"[^"\r\n]{1,200}"|'[^'\r\n]{1,200}'/y;
const INDEX = /\[(?:[\w$]+|"[^"\r\n]{1,200}"|'[^'\r\n]{1,200}')\]/y;
const ARRAY_MARK = /\[ *\]/y;
const OPTIONAL_DOT = /\?\.(?=[\p{ID_Start}$_])/uy;

/** Reads `a`, `a[].b`, `a.b-c`, `a."b c"`, `a.0`, `a[0]` or `[a.b=default]`. */
export function readMemberName(cursor: Cursor): TagName | undefined {
  cursor.skipBlanks();
  const start = cursor.position;
  const isBracketed = cursor.take("[");
  while (isBracketed && isBlank(cursor.character)) cursor.position++;
  const isQuoted = cursor.take("`");
  const { segments, unreadFrom } = readPath(cursor);
  const end = cursor.contentEnd;
  // The second mark of a plain `grid[][]` is unread too, but it says nothing that the type does not.
  const unread = unreadFrom === undefined || segments.length === 1 ? undefined : between(unreadFrom, end);
  if (isQuoted) cursor.take("`");
  if (!isBracketed) return nameOf(segments, end, undefined, unread);

  const closing = closingBracket(cursor.source, start, cursor.end);
  if (closing !== undefined) cursor.advanceTo(closing + 1);
  return nameOf(segments, end, between(start, cursor.contentEnd), unread);
}

/** Reads the `Name` or `Namespace.Name` of a typedef or callback. */
export function readTypeName(cursor: Cursor): TagName | undefined {
  cursor.skipBlanks();
  const segments: NameSegment[] = [];
  do {
    const word = cursor.takeWord(segments.length === 0 ? HYPHENATED_IDENTIFIER : IDENTIFIER);
    if (!word) break;
    segments.push(segmentOf(word, "key", 0));
  } while (cursor.take("."));
  return nameOf(segments, segments.at(-1)?.end ?? 0, undefined, undefined);
}

/** As in TypeScript, a dot always promises a segment: `...rest` and `name. Text` are paths. */
function readPath(cursor: Cursor): { segments: NameSegment[]; unreadFrom: number | undefined } {
  const segments: NameSegment[] = [];
  let unreadFrom: number | undefined;

  function add(word: Word, form: NameSegment["form"]): void {
    let arrayMarks = 0;
    for (let mark; cursor.character === "[" && (mark = cursor.takeWord(ARRAY_MARK));) {
      if (++arrayMarks > 1) unreadFrom ??= mark.start;
    }
    segments.push(segmentOf(word, form, arrayMarks));
  }

  function takeDot(): boolean {
    const optional = cursor.character === "?" ? cursor.takeWord(OPTIONAL_DOT) : undefined;
    unreadFrom ??= optional?.start;
    return optional !== undefined || cursor.take(".");
  }

  do {
    while (isBlank(cursor.character)) cursor.position++;
    const start = cursor.position;
    const isRoot = segments.length === 0;
    const key = cursor.takeWord(isRoot ? HYPHENATED_IDENTIFIER : KEY);
    const quoted = key || isRoot ? undefined : cursor.takeWord(QUOTED);
    // Past the first segment, TypeScript reads only identifiers.
    const cut = key && !isRoot ? key.text.search(/^\d|-/) : -1;
    if (cut >= 0) unreadFrom ??= start + cut;
    add(key ?? quoted ?? { start, end: start, text: "" }, quoted ? "quoted" : "key");

    for (let index; (key ?? quoted) && cursor.character === "[" && (index = cursor.takeWord(INDEX));) {
      unreadFrom ??= index.start;
      const inner = { start: index.start + 1, end: index.end - 1, text: index.text.slice(1, -1) };
      add(inner, /^["'\d]/.test(inner.text) ? "index" : "variable");
    }
  } while (takeDot());
  return { segments, unreadFrom };
}

function segmentOf({ start, end, text }: Word, form: NameSegment["form"], arrayMarks: number): NameSegment {
  const isQuoted = form !== "key" && /^["']/.test(text);
  return { start, end, text: isQuoted ? text.slice(1, -1) : text, form, arrayMarks };
}

function nameOf(
  segments: readonly NameSegment[],
  end: number,
  brackets: Span | undefined,
  unread: Span | undefined,
): TagName | undefined {
  const [first] = segments;
  if (!first || segments.every(({ text }) => text === "")) return undefined;
  const text = segments.length === 1 ? first.text : segments.map(spellInPath).join(".");
  return { start: first.start, end, text, segments, brackets, unread };
}

/** A key keeps its quotes only if it could not be told from several keys without them. */
function spellInPath({ text, form }: NameSegment): string {
  if (form === "variable") return `[${text}]`;
  return /[."']/.test(text) ? `"${text.replaceAll('"', "'")}"` : text;
}

/**
 * `size[3]` and `encoding[optional]` are remarks about `size` and `encoding`, unless another tag of the block
 * starts with that name too. This gives such tags their plain names.
 */
export function withoutRemarksInNames(tags: readonly Tag[]): readonly Tag[] {
  const mayBeRemark = (name: TagName | undefined): name is TagName =>
    name?.segments.length === 2 &&
    name.segments[0]?.end === name.unread?.start &&
    name.segments[1]?.form !== "key";
  if (!tags.some(({ name }) => mayBeRemark(name))) return tags;
  const counts = new Map<string | undefined, number>();
  for (const { name } of tags) {
    counts.set(name?.segments[0]?.text, (counts.get(name?.segments[0]?.text) ?? 0) + 1);
  }
  return tags.map((tag) => {
    const { name } = tag;
    return mayBeRemark(name) && counts.get(name.segments[0]?.text) === 1
      ? { ...tag, name: nameOf(name.segments.slice(0, 1), name.end, name.brackets, name.unread) }
      : tag;
  });
}
