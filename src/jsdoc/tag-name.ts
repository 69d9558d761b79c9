import { closingBracket } from "./brackets.js";
import { HYPHENATED_IDENTIFIER, IDENTIFIER, isBlank } from "./characters.js";
import type { Cursor } from "./cursor.js";
import { between, type Span } from "./span.js";
import type { NameSegment, TagName } from "./tag.js";

/** JSDoc allows `a."b-c"`. The quotes stay in the segment's text. */
const QUOTED = /"[^"\r\n]{1,200}"|'[^'\r\n]{1,200}'/y;
const ARRAY_MARK = /\[ *\]/y;

/** Reads `a`, `a[].b` or `[a.b=default]`. */
export function readMemberName(cursor: Cursor): TagName | undefined {
  cursor.skipBlanks();
  const start = cursor.position;
  const isBracketed = cursor.take("[");
  while (isBracketed && isBlank(cursor.character)) cursor.position++;
  const isQuoted = cursor.take("`");
  const segments = readSegments(cursor);
  const end = cursor.contentEnd;
  if (isQuoted) cursor.take("`");
  if (!isBracketed) return nameOf(segments, end, undefined);

  const closing = closingBracket(cursor.source, start, cursor.end);
  if (closing !== undefined) cursor.advanceTo(closing + 1);
  return nameOf(segments, end, between(start, cursor.contentEnd));
}

/** Reads the `Name` or `Namespace.Name` of a typedef or callback. */
export function readTypeName(cursor: Cursor): TagName | undefined {
  cursor.skipBlanks();
  const segments: NameSegment[] = [];
  do {
    const word = cursor.takeWord(segments.length === 0 ? HYPHENATED_IDENTIFIER : IDENTIFIER);
    if (!word) break;
    segments.push({ start: word.start, end: word.end, text: word.text, isArray: false });
  } while (cursor.take("."));
  return nameOf(segments, segments.at(-1)?.end ?? 0, undefined);
}

/** As in TypeScript, a dot always promises a segment: `...rest` and `name. Text` are paths. */
function readSegments(cursor: Cursor): NameSegment[] {
  const segments: NameSegment[] = [];
  do {
    while (isBlank(cursor.character)) cursor.position++;
    const start = cursor.position;
    const word =
      segments.length === 0
        ? cursor.takeWord(HYPHENATED_IDENTIFIER)
        : (cursor.takeWord(IDENTIFIER) ?? cursor.takeWord(QUOTED));
    const text = word?.text ?? "";
    const isArray = cursor.character === "[" && cursor.takeWord(ARRAY_MARK) !== undefined;
    segments.push({ start, end: start + text.length, text, isArray });
  } while (cursor.take("."));
  return segments;
}

function nameOf(segments: NameSegment[], end: number, brackets: Span | undefined): TagName | undefined {
  const [first] = segments;
  if (!first || segments.every(({ text }) => text === "")) return undefined;
  const text = segments.length === 1 ? first.text : segments.map((segment) => segment.text).join(".");
  return { start: first.start, end, text, segments, brackets };
}
