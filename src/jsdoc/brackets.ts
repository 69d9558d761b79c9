import { isBlank, isQuote, lineEnd, stringSkipper } from "./characters.js";

/**
 * The offset of the bracket that closes the `{` or `[` at `start`. Strings and line comments are
 * skipped, and the search gives up at the next tag.
 */
export function closingBracket(source: string, start: number, limit: number): number | undefined {
  const opener = source[start];
  const closer = opener === "{" ? "}" : "]";
  const skipString = stringSkipper(source, limit);
  let depth = 0;
  for (let position = start; position < limit; position++) {
    const character = source[position];
    if (character === opener) {
      depth++;
    } else if (character === closer) {
      if (--depth === 0) return position;
    } else if (isQuote(character)) {
      position = skipString(position) - 1;
    } else if (character === "@") {
      if (isBlank(source[position - 1]) || source[position - 1] === "*") break;
    } else if (character === "/" && source[position + 1] === "/" && source[position - 1] !== ":") {
      position = lineEnd(source, position, limit);
    }
  }
  return undefined;
}

/** Whether text ends inside backticks, or after an `opener` that no `closer` follows. */
export function leavesOpen(text: string, opener: string, closer: string): boolean {
  return text.split("`").length % 2 === 0 || text.lastIndexOf(opener) > text.lastIndexOf(closer);
}
