export const IDENTIFIER = /[\p{ID_Start}$_][\p{ID_Continue}$\p{Join_Control}]*/uy;

/** TypeScript's JSDoc scanner, unlike its code scanner, lets a name hold hyphens. */
export const HYPHENATED_IDENTIFIER = /[\p{ID_Start}$_][\p{ID_Continue}$\p{Join_Control}-]*/uy;

export function isIdentifier(text: string): boolean {
  IDENTIFIER.lastIndex = 0;
  return IDENTIFIER.test(text) && IDENTIFIER.lastIndex === text.length;
}

export function isLineBreak(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}

export function isBlank(character: string | undefined): boolean {
  if (character === undefined) return false;
  return character === " " || ((character < " " || character > "~") && character.trim() === "");
}

/** The offset after the string that opens at `start`, or `undefined` if it never closes. */
export function stringEnd(source: string, start: number, limit: number): number | undefined {
  const quote = source[start];
  if (quote === "`") return templateEnd(source, start, limit);
  for (let position = start + 1; position < limit; position++) {
    const character = source[position];
    if (character === quote) return position + 1;
    if (character === "\\") position++;
    else if (isLineBreak(character)) break;
  }
  return undefined;
}

/**
 * Like `stringEnd` for a template, whose holes may hold further templates. `onHole` hears of the text inside
 * each outermost `${…}`.
 */
export function templateEnd(
  source: string,
  start: number,
  limit: number,
  onHole?: (start: number, end: number) => void,
): number | undefined {
  const openers = [start];
  for (let position = start + 1; position < limit; position++) {
    const character = source[position];
    const opener = openers.at(-1) ?? start;
    const isInText = source[opener] === "`";
    if (character === "\\") position++;
    else if (character === (isInText ? "`" : "}")) {
      openers.pop();
      if (openers.length === 0) return position + 1;
      if (openers.length === 1) onHole?.(opener + 1, position);
    } else if (character === "`" || (character === "{" && (!isInText || source[position - 1] === "$"))) {
      if (!isInText || source[position - 2] !== "\\") openers.push(position);
    }
  }
  return undefined;
}

/**
 * Returns a function from an opening quote to the offset after its string. A quote that never
 * closes is a plain character, as are the rest on its line, which keeps a scan linear.
 */
export function stringSkipper(source: string, limit: number): (start: number) => number {
  let plainUntil = 0;
  return (start) => {
    const end = start < plainUntil ? start + 1 : stringEnd(source, start, limit);
    if (end === undefined) plainUntil = source[start] === "`" ? limit : lineEnd(source, start, limit);
    return end ?? start + 1;
  };
}

export function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'" || character === "`";
}

export function lineEnd(source: string, start: number, limit: number): number {
  let position = start;
  while (position < limit && !isLineBreak(source[position])) position++;
  return position;
}

/** It is global, so it is for `match`, `matchAll` and `replace` alone. */
export const WORD = /[\p{ID_Continue}$]+/gu;
