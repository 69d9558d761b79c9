import { isJsdocComment } from "../../jsdoc/block.js";
import { EMPTY_HASH, extendHash, finishHash, isWordCode } from "./hashes.js";
import { Kind, Tokens } from "./tokens.js";

const SPACE = 32;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const DOUBLE_QUOTE = 34;
const DOLLAR = 36;
const QUOTE = 39;
const OPEN_PAREN = 40;
const CLOSE_PAREN = 41;
const STAR = 42;
const DOT = 46;
const SLASH = 47;
const ZERO = 48;
const NINE = 57;
const LESS = 60;
const EQUALS = 61;
const GREATER = 62;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
const CLOSE_BRACKET = 93;
const BACKTICK = 96;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
const DELETE = 127;

const REST_OF_LINE = /.*/y;
/** The name of an element, and the first thing after it. */
const ELEMENT_START = /<\s*([\w$.:-]*)\s*(extends\s|[^])/y;
const CLOSING_TAG = /<\/\s*([\w$.:-]*)/g;

/**
 * Splits JavaScript or TypeScript into tokens, which are valid only while `use` runs. It never fails: a text that
 * it cannot follow is not `isBalanced`.
 */
export function withTokens<Result>(
  source: string,
  mayHaveJsx: boolean,
  use: (tokens: Tokens) => Result,
): Result {
  const tokens = new Tokenizer(source, mayHaveJsx).run();
  const result = use(tokens);
  tokens.release();
  return result;
}

/** Each method takes the offset at which its piece starts, and returns the offset after it. */
class Tokenizer {
  readonly #tokens: Tokens;
  /** The brackets that are open, innermost last. */
  readonly #open: number[] = [];
  /** For each open `${` or JSX `{`, the function that goes on with the template or the element after its `}`. */
  readonly #resumes: ((start: number) => number)[] = [];
  #closedElements: Set<string | undefined> | undefined;

  constructor(
    private readonly source: string,
    private readonly mayHaveJsx: boolean,
  ) {
    this.#tokens = new Tokens(source);
  }

  run(): Tokens {
    const { source } = this;
    let position = source.startsWith("#!") ? this.#lineEnd(0) : 0;
    while (position < source.length) {
      const code = source.charCodeAt(position);
      if (code <= SPACE) position++;
      else if (isWordCode(code)) {
        position = this.#word(position, code <= NINE && code >= ZERO ? Kind.literal : Kind.name);
      } else position = this.#mark(position, code);
    }
    if (this.#open.length > 0) this.#tokens.isBalanced = false;
    return this.#tokens;
  }

  #word(start: number, kind: number): number {
    const { source } = this;
    let hash = EMPTY_HASH;
    let end = start;
    for (; end < source.length; end++) {
      const code = source.charCodeAt(end);
      if (!isWordCode(code)) break;
      hash = extendHash(hash, code);
    }
    // The dot of `1.` must not make a property of the next word.
    if (kind === Kind.literal && source.startsWith(".", end)) end++;
    this.#tokens.add(kind, start, end, finishHash(hash));
    return end;
  }

  #mark(start: number, code: number): number {
    const { source } = this;
    switch (code) {
      case OPEN_PAREN:
      case OPEN_BRACKET:
      case OPEN_BRACE:
        return this.#opener(code, start, start + 1);
      case CLOSE_PAREN:
      case CLOSE_BRACKET:
      case CLOSE_BRACE:
        return this.#closer(code, start);
      case QUOTE:
      case DOUBLE_QUOTE:
        return this.#string(start, code);
      case BACKTICK:
        return this.#template(start + 1);
      case SLASH:
        return this.#comment(start) ?? this.#pattern(start) ?? this.#token(code, start, 1);
      case LESS:
        return this.#startsElement(start) ? this.#markup(start, 0, false) : this.#token(code, start, 1);
      case DOT:
        return source.startsWith("...", start)
          ? this.#token(Kind.spread, start, 3)
          : this.#token(code, start, 1);
      case EQUALS:
        if (source.startsWith("=>", start)) return this.#token(Kind.arrow, start, 2);
        if (!source.startsWith("==", start)) return this.#token(code, start, 1);
        return this.#token(Kind.comparison, start, source.startsWith("===", start) ? 3 : 2);
      default:
        // What is left beyond ASCII is white space.
        return code >= DELETE ? start + 1 : this.#token(code, start, 1);
    }
  }

  #token(kind: number, start: number, length: number): number {
    this.#tokens.add(kind, start, start + length, 0);
    return start + length;
  }

  #opener(kind: number, start: number, end: number): number {
    const tokens = this.#tokens;
    tokens.depth = Math.max(tokens.depth, this.#open.push(tokens.length));
    tokens.add(kind, start, end, 0);
    return end;
  }

  #hole(start: number, end: number, resume: (start: number) => number): number {
    this.#resumes.push(resume);
    return this.#opener(Kind.hole, start, end);
  }

  #closer(code: number, start: number): number {
    const tokens = this.#tokens;
    const opener = this.#open.pop() ?? tokens.length;
    const kind = tokens.kinds[opener];
    const expected = kind === OPEN_PAREN ? CLOSE_PAREN : kind === OPEN_BRACKET ? CLOSE_BRACKET : CLOSE_BRACE;
    if (opener === tokens.length || code !== expected) tokens.isBalanced = false;
    else tokens.values[opener] = tokens.length;
    tokens.add(code, start, start + 1, opener);
    return (kind === Kind.hole ? this.#resumes.pop()?.(start + 1) : undefined) ?? start + 1;
  }

  #unclosed(end = this.source.length): number {
    this.#tokens.isBalanced = false;
    return end;
  }

  #string(start: number, quote: number): number {
    const { source } = this;
    for (let position = start + 1; position < source.length; position++) {
      const code = source.charCodeAt(position);
      if (code === quote) return this.#token(Kind.string, start, position + 1 - start);
      if (code === BACKSLASH) position += source.startsWith("\r\n", position + 1) ? 2 : 1;
      else if (code === LINE_FEED) return this.#unclosed(position);
    }
    return this.#unclosed();
  }

  #template(start: number): number {
    const { source } = this;
    for (let position = start; position < source.length; position++) {
      const code = source.charCodeAt(position);
      if (code === BACKSLASH) position++;
      else if (code === BACKTICK) return this.#token(Kind.template, start - 1, position + 2 - start);
      else if (code === DOLLAR && source.startsWith("${", position)) {
        this.#token(Kind.template, start - 1, position + 2 - start);
        return this.#hole(position + 1, position + 2, (rest) => this.#template(rest));
      }
    }
    return this.#unclosed();
  }

  #comment(start: number): number | undefined {
    const { source } = this;
    const second = source.charCodeAt(start + 1);
    if (second !== STAR) return second === SLASH ? this.#lineEnd(start) : undefined;
    const end = source.indexOf("*/", start + 2) + 2;
    if (end < start + 2) return this.#unclosed();
    const comment = { start, end, next: this.#tokens.length };
    if (isJsdocComment(source, comment)) this.#tokens.comments.push(comment);
    return end;
  }

  #lineEnd(start: number): number {
    REST_OF_LINE.lastIndex = start;
    REST_OF_LINE.test(this.source);
    return REST_OF_LINE.lastIndex;
  }

  /** A regular expression. After a value the slash divides, and so it may after `}`, unless a second one follows. */
  #pattern(start: number): number | undefined {
    const { source } = this;
    const tokens = this.#tokens;
    if (tokens.endsValue(tokens.length - 1) || tokens.endsTypeArguments(tokens.length - 1)) return undefined;
    let isInClass = false;
    for (let position = start + 1; position < source.length; position++) {
      const code = source.charCodeAt(position);
      if (code === LINE_FEED || code === CARRIAGE_RETURN) break;
      if (code === BACKSLASH) position++;
      else if (code === OPEN_BRACKET || code === CLOSE_BRACKET) isInClass = code === OPEN_BRACKET;
      else if (code === SLASH && !isInClass) return this.#token(Kind.literal, start, position + 1 - start);
    }
    // Giving up on the whole line keeps a long one from being searched again at each slash.
    return tokens.is(tokens.length - 1, "}") && !source.startsWith("/[", start)
      ? undefined
      : this.#unclosed(this.#lineEnd(start));
  }

  /** `<T,>`, `<T extends U>` and a `<T>` that nothing closes are type parameters. */
  #startsElement(start: number): boolean {
    const { source } = this;
    const tokens = this.#tokens;
    const last = tokens.length - 1;
    if (!this.mayHaveJsx || tokens.endsValue(last) || tokens.is(last, "<")) return false;
    ELEMENT_START.lastIndex = start;
    const [, name = "", next = ""] = ELEMENT_START.exec(source) ?? [];
    if (next !== ">") {
      return name !== "" && name !== "const" && /^[\w${/<]$/.test(next) && !name.endsWith(":");
    }
    this.#closedElements ??= new Set(Array.from(source.matchAll(CLOSING_TAG), ([, closed]) => closed));
    return this.#closedElements.has(name);
  }

  /** JSX, up to the end of its outermost element or to the next hole. `depth` elements are open at the start. */
  #markup(start: number, openElements: number, startsInTag: boolean): number {
    const { source } = this;
    let [position, depth, isInTag, typeDepth] = [start, openElements, startsInTag, 0];
    do {
      const code = source.charCodeAt(position);
      if (code === OPEN_BRACE && typeDepth === 0) {
        return this.#hole(position, position + 1, (rest) => this.#markup(rest, depth, isInTag));
      }
      if (!isInTag) {
        if (source.startsWith("</", position)) {
          position = source.indexOf(">", position) + 1 || source.length;
          depth--;
          continue;
        }
        if (code === LESS) [depth, isInTag] = [depth + 1, true];
        position++;
      } else if (isWordCode(code)) {
        position = this.#word(position, Kind.markup);
      } else if (code === QUOTE || code === DOUBLE_QUOTE) {
        const end = source.indexOf(source.charAt(position), position + 1) + 1 || source.length;
        position = this.#token(Kind.string, position, end - position);
      } else if (source.startsWith("/>", position)) {
        [position, depth, isInTag] = [position + 2, depth - 1, false];
      } else {
        if (code === LESS) typeDepth++;
        else if (code === GREATER && typeDepth === 0) isInTag = false;
        else if (code === GREATER && source.charCodeAt(position - 1) !== EQUALS) typeDepth--;
        position = (code === SLASH ? this.#comment(position) : undefined) ?? position + 1;
      }
    } while (depth > 0 && position < source.length);
    return depth > 0 ? this.#unclosed() : this.#token(Kind.literal, position, 0);
  }
}
