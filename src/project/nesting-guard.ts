import { lineEnd, stringSkipper } from "../jsdoc/characters.js";
import { LIMITS } from "../limits.js";

/** A link in a chain such as `a + b + c` takes the parser less stack than a bracket does. */
const LINKS_PER_LEVEL = 4;
const WORD = /[\w$]+/y;
const NESTING_KEYWORD =
  /(?:else|new|typeof|keyof|readonly|void|await|yield|delete|do|as|in|instanceof|satisfies)\b/y;
/** The end of a statement or member that has no semicolon. */
const IMPLIED_END =
  /\n(?:export|import|declare)\b|(?<=[})\]"'\w]\r?)\n\s*(?!(?:else|if|while|for|with|do|as|in|new|typeof|void|await|delete)\b)[a-zA-Z_$#/]/y;

/** An estimate of the parser's stack depth, kept up as the text goes by. */
class Depth {
  value = 0;
  #beforeSemicolon = 0;
  /** For each open bracket, the depth just inside it. A `<` may turn out to be a comparison. */
  readonly #levels: { readonly inside: number; readonly isAngle: boolean }[] = [];

  open(isAngle: boolean): void {
    this.#levels.push({ inside: (this.value += LINKS_PER_LEVEL), isAngle });
  }

  close(): void {
    this.#dropAngles();
    this.#leave();
  }

  closeAngle(): void {
    if (this.#levels.at(-1)?.isAngle) this.#leave();
    else this.value++;
  }

  nextItem(): void {
    this.value = this.#levels.at(-1)?.inside ?? 0;
  }

  nextStatement(): void {
    this.#beforeSemicolon = this.value;
    this.#dropAngles();
    this.nextItem();
  }

  /** An `else` goes on inside the `if` that a semicolon seemed to end. */
  resume(): void {
    this.value = Math.max(this.value, this.#beforeSemicolon);
  }

  #leave(): void {
    this.value = (this.#levels.pop()?.inside ?? LINKS_PER_LEVEL) - LINKS_PER_LEVEL + 1;
  }

  #dropAngles(): void {
    while (this.#levels.at(-1)?.isAngle) this.#levels.pop();
  }
}

/**
 * Whether a file may nest deeper than the native parser survives. It errs towards yes, since all
 * that costs is a file whose members stay unknown.
 */
export function mayOverflowParser(source: string): boolean {
  const depth = new Depth();
  const skipString = stringSkipper(source, source.length);
  const matches = (pattern: RegExp, position: number): boolean => {
    pattern.lastIndex = position;
    return pattern.test(source);
  };

  for (let position = 0; position < source.length; position++) {
    const character = source[position];
    if (character === " " || character === "\t" || character === "\r") continue;
    if (character === "\n") {
      if (matches(IMPLIED_END, position)) depth.nextItem();
    } else if (matches(WORD, position)) {
      if (source.startsWith("else", position)) depth.resume();
      if (matches(NESTING_KEYWORD, position)) depth.value++;
      position = WORD.lastIndex - 1;
    } else if (source.startsWith("//", position)) {
      position = lineEnd(source, position, source.length) - 1;
    } else if (source.startsWith("/*", position)) {
      position = source.indexOf("*/", position + 2) + 1 || source.length;
    } else if (character === '"' || character === "'") {
      position = skipString(position) - 1;
    } else if (character === "<" && /\w/.test(source[position - 1] ?? "")) {
      depth.open(true);
    } else {
      passPunctuation(depth, character);
    }
    if (depth.value > LIMITS.neighbourNesting * LINKS_PER_LEVEL) return true;
  }
  return false;
}

function passPunctuation(depth: Depth, character: string | undefined): void {
  if (character === "(" || character === "[" || character === "{") depth.open(false);
  else if (character === ")" || character === "]" || character === "}") depth.close();
  else if (character === ">") depth.closeAngle();
  else if (character === ",") depth.nextItem();
  else if (character === ";") depth.nextStatement();
  else depth.value += character === "<" ? LINKS_PER_LEVEL : 1;
}
