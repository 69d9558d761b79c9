import { lineEnd, stringEnd } from "../../jsdoc/characters.js";
import { LIMITS } from "../../limits.js";

/** A link in a chain such as `a + b + c` takes the parser less stack than a bracket does. */
const LINKS_PER_LEVEL = 4;
const NESTING_KEYWORD = /(?:else|new|typeof|keyof|readonly|void|await|yield|delete|do|as|in|instanceof)\b/y;
const STATEMENT_START =
  /\n(?:export|import|const|let|var|function|class|interface|type|declare|exports|module)\b/y;
const WORD = /[\w$]+/y;

/**
 * Whether a file may nest deeper than the native parser survives. It errs towards yes, since all
 * that costs is a file whose members stay unknown.
 */
export function mayOverflowParser(source: string): boolean {
  /** The depth just inside each open bracket, where a comma or semicolon falls back to. */
  const levels: number[] = [];
  let depth = 0;
  let depthBeforeSemicolon = 0;
  const restart = (): number => levels.at(-1) ?? 0;

  for (let position = 0; position < source.length; position++) {
    const character = source[position];
    switch (character) {
      case " ":
      case "\t":
      case "\r":
        break;
      case "\n":
        if (matchesAt(STATEMENT_START, source, position)) depth = restart();
        break;
      case "(":
      case "[":
      case "{":
        levels.push((depth += LINKS_PER_LEVEL));
        break;
      case ")":
      case "]":
      case "}":
        depth = (levels.pop() ?? LINKS_PER_LEVEL) - LINKS_PER_LEVEL + 1;
        break;
      case ";":
      case ",":
        [depthBeforeSemicolon, depth] = [depth, restart()];
        break;
      case '"':
      case "'":
        position = (stringEnd(source, position, source.length) ?? position + 1) - 1;
        break;
      default:
        if (source.startsWith("//", position)) {
          position = lineEnd(source, position, source.length) - 1;
        } else if (source.startsWith("/*", position)) {
          position = source.indexOf("*/", position + 2) + 1 || source.length;
        } else if (matchesAt(WORD, source, position)) {
          if (source.startsWith("else", position)) depth = Math.max(depth, depthBeforeSemicolon);
          if (matchesAt(NESTING_KEYWORD, source, position)) depth++;
          position = WORD.lastIndex - 1;
        } else {
          depth += character === "<" ? LINKS_PER_LEVEL : 1;
        }
    }
    if (depth > LIMITS.neighbourNesting * LINKS_PER_LEVEL) return true;
  }
  return false;
}

function matchesAt(pattern: RegExp, source: string, position: number): boolean {
  pattern.lastIndex = position;
  return pattern.test(source);
}
