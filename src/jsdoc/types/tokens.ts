import { IDENTIFIER, isBlank, isLineBreak, isQuote, lineEnd, stringEnd } from "../characters.js";
import { type Span, type Word, wordAt } from "../span.js";

export interface Token extends Word {
  readonly kind: "name" | "string" | "number" | "punctuation" | "end";
  readonly startsLine: boolean;
}

const NUMBER = /\d\w*(?:\.(?!\.)\w*)?(?:(?<=e)[+-]\d+)?|\.\d\w*/iy;

/** Splits a type into tokens. With `hasMargins`, the first `*` of each later line is dropped. */
export function tokenize(source: string, { start, end }: Span, hasMargins: boolean): Token[] {
  const tokens: Token[] = [];
  let position = start;
  let startsLine = false;
  let expectsMargin = false;
  while (position < end) {
    const character = source[position];
    if (isBlank(character)) {
      if (isLineBreak(character)) [startsLine, expectsMargin] = [true, hasMargins];
      position++;
    } else if (character === "*" && expectsMargin) {
      expectsMargin = false;
      position++;
    } else if (character === "/" && source[position + 1] === "/") {
      position = lineEnd(source, position, end);
    } else if (character === "@" && isBlank(source[position - 1])) {
      break;
    } else {
      const [kind, tokenEnd] = scanToken(source, position, end);
      tokens.push({
        kind,
        start: position,
        end: tokenEnd,
        text: source.slice(position, tokenEnd),
        startsLine,
      });
      // No type goes on after a quote that never closes.
      position = kind === "punctuation" && isQuote(character) ? end : tokenEnd;
      startsLine = expectsMargin = false;
    }
  }
  return tokens;
}

function scanToken(source: string, start: number, limit: number): [kind: Token["kind"], end: number] {
  const name = wordAt(IDENTIFIER, source, start);
  if (name) return ["name", name.end];
  const closed = isQuote(source[start]) ? stringEnd(source, start, limit) : undefined;
  if (closed !== undefined) return ["string", closed];
  if (source.startsWith("...", start)) return ["punctuation", start + 3];
  if (source.startsWith("=>", start)) return ["punctuation", start + 2];
  const number = wordAt(NUMBER, source, start);
  return number ? ["number", number.end] : ["punctuation", start + 1];
}

/** Tokens with a position. A failure jumps to the end, so that every loop stops without a throw. */
export class TokenStream {
  /** The token that it failed on. */
  fault: Token | undefined;
  /** Whether tokens were left when it failed. */
  hasFailedEarly = false;
  /** The end of the last token taken. */
  lastEnd = 0;
  readonly #tokens: readonly Token[];
  readonly #end: Token;
  #index = 0;

  constructor(tokens: readonly Token[]) {
    const end = tokens.at(-1)?.end ?? 0;
    this.#tokens = tokens;
    this.#end = { kind: "end", start: end, end, text: "", startsLine: false };
  }

  get hasFailed(): boolean {
    return this.fault !== undefined;
  }

  get isDone(): boolean {
    return this.#index >= this.#tokens.length;
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.#index + ahead] ?? this.#end;
  }

  at(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  next(): Token {
    const token = this.peek();
    this.#index++;
    this.lastEnd = token.end;
    return token;
  }

  take(text: string): Token | undefined {
    return this.at(text) ? this.next() : undefined;
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail();
  }

  expectKind(kind: Token["kind"]): Token {
    if (this.peek().kind !== kind) this.fail();
    return this.next();
  }

  fail(token = this.peek()): void {
    this.hasFailedEarly ||= !this.isDone;
    this.fault ??= token;
    this.#index = this.#tokens.length;
  }

  /** How many tokens the bracketed group that opens `ahead` tokens from here takes. */
  groupLength(ahead = 0): number {
    let depth = 0;
    let length = 0;
    do {
      const { kind, text } = this.peek(ahead + length++);
      if (kind === "end") break;
      if (text === "{" || text === "[") depth++;
      else if (text === "}" || text === "]") depth--;
    } while (depth > 0);
    return length;
  }

  skipGroup(): void {
    for (let left = this.groupLength(); left > 0; left--) this.next();
  }

  /** Items up to `closer`, with commas between them and optionally after the last. */
  list<Item>(closer: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.isDone && !this.at(closer)) {
      items.push(readItem());
      if (!this.take(",")) break;
    }
    this.expect(closer);
    return items;
  }
}
