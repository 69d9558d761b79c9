import { HYPHENATED_IDENTIFIER, IDENTIFIER } from "./characters.js";
import type { Cursor } from "./cursor.js";
import { between, type Span, wordAt } from "./span.js";
import { kindOf } from "./tag-kinds.js";
import { readMemberName, readTypeName } from "./tag-name.js";
import type { TagHeader, TagName, TypeParameter } from "./tag.js";
import { readBareType, readBracedType, type TagType } from "./types/tag-type.js";

const STARS_BEFORE_TYPE = /\*+[ \t]*(?=\{(?!@))/y;
const STARS_BEFORE_NAME = /\*+[ \t]*(?=[\p{ID_Start}$_[])/uy;
const STARS_ENDING_LINE = /\*+(?=[ \t]*[\r\n]\s*(?:\*[ \t]*)?[\p{ID_Start}$_[{])/uy;
const TYPE_PARAMETER_MODIFIERS = /(?:(?:const|in|out) +)+(?=[\p{ID_Start}$_])/uy;
const NO_TYPE_PARAMETERS: readonly TypeParameter[] = [];

/** Reads the title, type and name of the tag whose `@` is at the cursor. */
export function readTagHeader(cursor: Cursor): TagHeader {
  const start = cursor.position;
  cursor.take("@");
  const text = cursor.takeWord(HYPHENATED_IDENTIFIER)?.text ?? "";
  const title = { start, end: cursor.position, text };
  const kind = kindOf(text);
  const strayAsterisks: Span[] = [];
  let type: TagType | undefined;
  let name: TagName | undefined;
  let typeParameters = NO_TYPE_PARAMETERS;

  switch (kind) {
    case "param":
    case "property":
      type = readType(cursor, strayAsterisks);
      // Before a name without a type, an asterisk is more likely the type.
      if (type) skipStrays(cursor, STARS_BEFORE_NAME, strayAsterisks);
      // After a brace that opens nothing readable, the next word is more likely a part of the type.
      name = type?.braces === "unclosed" && !type.root ? undefined : readMemberName(cursor);
      if (name) type ??= readType(cursor, strayAsterisks);
      break;
    case "typedef":
    case "callback":
      if (kind === "typedef") type = readType(cursor, strayAsterisks);
      skipStrays(cursor, STARS_BEFORE_NAME, strayAsterisks);
      name = readTypeName(cursor);
      break;
    case "template":
      type = readType(cursor, strayAsterisks);
      skipStrays(cursor, STARS_BEFORE_NAME, strayAsterisks);
      typeParameters = readTypeParameters(cursor);
      break;
    case "type":
    case "this":
    case "enum":
    case "extends":
    case "implements":
      type = readType(cursor, strayAsterisks) ?? readBareType(cursor);
      break;
    case "returns":
    case "satisfies":
    case "throws":
      type = readType(cursor, strayAsterisks);
      break;
    case "member":
    case "yields":
      type = readType(cursor, []);
      break;
    default:
  }
  return { kind, title, type, name, typeParameters, strayAsterisks };
}

function readType(cursor: Cursor, strays: Span[]): TagType | undefined {
  skipStrays(cursor, STARS_BEFORE_TYPE, strays);
  return readBracedType(cursor);
}

function skipStrays(cursor: Cursor, pattern: RegExp, strays: Span[]): void {
  const { line, source } = cursor;
  cursor.skipBlanks();
  if (cursor.character !== "*") return;
  const endsTagLine = pattern === STARS_BEFORE_NAME && cursor.line === line;
  const stars =
    wordAt(pattern, source, cursor.position) ??
    (endsTagLine ? wordAt(STARS_ENDING_LINE, source, cursor.position) : undefined);
  if (!stars) return;
  strays.push(between(stars.start, stars.end));
  cursor.advanceTo(stars.end);
  cursor.skipBlanks();
}

function readTypeParameters(cursor: Cursor): TypeParameter[] {
  const parameters: TypeParameter[] = [];
  do {
    cursor.skipBlanks();
    const isBracketed = cursor.take("[");
    cursor.skipBlanks();
    cursor.takeWord(TYPE_PARAMETER_MODIFIERS);
    const name = cursor.takeWord(IDENTIFIER);
    if (!name) break;
    cursor.skipBlanks();
    const hasDefault = isBracketed && cursor.take("=");
    parameters.push({ name, default: hasDefault ? readBareType(cursor, cursor.end) : undefined });
    cursor.skipBlanks();
    if (isBracketed) cursor.take("]");
    cursor.skipBlanks();
  } while (cursor.take(","));
  return parameters;
}
