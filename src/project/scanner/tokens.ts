import type { Span } from "../../jsdoc/span.js";

/** A punctuation mark of one character has its character code as its kind. All other kinds lie above those. */
export const Kind = {
  name: 200,
  string: 201,
  /** The text of a template, up to a hole or from one. */
  template: 202,
  /** A number, a regular expression, or the end of a JSX element. */
  literal: 203,
  /** The name of an element or an attribute in JSX. */
  markup: 204,
  arrow: 205,
  spread: 206,
  /** `==` or `===`, so that a lone `=` always assigns. */
  comparison: 207,
  /** The `${` of a template or the `{` in JSX. A `}` closes it. */
  hole: 208,
} as const;

const [OPENER, CLOSER] = [1, 2];
/** By kind, whether a token opens or closes something. This is asked of every token. */
const ROLES = Uint8Array.from({ length: 256 }, (_, kind) => {
  const mark = String.fromCharCode(kind);
  return kind === Kind.hole || "([{".includes(mark) ? OPENER : ")]}".includes(mark) ? CLOSER : 0;
});

/** A doc comment, with the index of the token after it. */
export interface DocComment extends Span {
  readonly next: number;
}

/** After one of these words an expression starts, so a `/` opens a pattern and a `<` an element. */
const OPERATOR_WORDS = new Set(
  "await case default delete do else in instanceof new of return throw typeof void yield".split(" "),
);
const CONTROL_WORDS = new Set(["catch", "for", "if", "switch", "while", "with"]);

/**
 * The tokens of a text. A project has millions, so they are columns of numbers, and a token is an index into
 * those. An index out of range is a token that matches nothing.
 */
export class Tokens {
  length = 0;
  kinds: Int32Array;
  starts: Int32Array;
  ends: Int32Array;
  /** For a name, its hash. For a bracket, the index of the bracket that it pairs with. */
  values: Int32Array;
  readonly comments: DocComment[] = [];
  /** Whether every bracket, string and comment closes. If not, the text is broken or was misread. */
  isBalanced = true;
  /** How deeply its brackets nest. */
  depth = 0;

  constructor(readonly source: string) {
    [this.kinds, this.starts, this.ends, this.values] = spareColumns ?? columnsOf(FIRST_CAPACITY);
    spareColumns = undefined;
  }

  /** Frees the arrays for the next text, since new ones for each file would keep the garbage collector busy. */
  release(): void {
    const { kinds, starts, ends, values, length } = this;
    if (kinds.length <= MAX_SPARE_CAPACITY) spareColumns = [kinds.fill(0, 0, length), starts, ends, values];
  }

  add(kind: number, start: number, end: number, value: number): void {
    const index = this.length++;
    if (index === this.kinds.length) this.#grow();
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.values[index] = value;
  }

  #grow(): void {
    const old = [this.kinds, this.starts, this.ends, this.values];
    const columns = columnsOf(4 * this.kinds.length);
    for (const [index, column] of columns.entries()) column.set(old[index] ?? []);
    [this.kinds, this.starts, this.ends, this.values] = columns;
  }

  /** Whether a token is this punctuation mark of one character. */
  is(index: number, mark: string): boolean {
    return this.kinds[index] === mark.charCodeAt(0);
  }

  has(index: number, kind: keyof typeof Kind): boolean {
    return this.kinds[index] === Kind[kind];
  }

  /** The text of a name, and nothing for any other token. */
  name(index: number): string {
    return this.kinds[index] === Kind.name ? this.source.slice(this.starts[index], this.ends[index]) : "";
  }

  /** Like `name`, but nothing for a property, which is never a keyword. */
  word(index: number): string {
    return this.is(index - 1, ".") ? "" : this.name(index);
  }

  /** The text between the quotes of a string. */
  string(index: number): string | undefined {
    const [start = 0, end = 0] = [this.starts[index], this.ends[index]];
    return this.kinds[index] === Kind.string ? this.source.slice(start + 1, end - 1) : undefined;
  }

  /** What a name or a string stands for as a key. */
  key(index: number): string | undefined {
    return this.kinds[index] === Kind.name ? this.name(index) : this.string(index);
  }

  partner(index: number): number {
    return this.values[index] ?? index;
  }

  opens(index: number): boolean {
    return ROLES[this.kinds[index] ?? 0] === OPENER;
  }

  closes(index: number): boolean {
    return ROLES[this.kinds[index] ?? 0] === CLOSER;
  }

  /** The token after this one, or after all that it opens. */
  after(index: number): number {
    return (this.opens(index) ? Math.max(index, this.partner(index)) : index) + 1;
  }

  startsLine(index: number): boolean {
    return index < this.length && /[\n\r]/.test(this.source.slice(this.ends[index - 1], this.starts[index]));
  }

  /** Whether a `)` ends the head of an `if`, a loop or the like. */
  endsCondition(index: number): boolean {
    if (!this.is(index, ")")) return false;
    const before = this.partner(index) - 1;
    const word = this.word(before);
    return word === "await" ? this.word(before - 1) === "for" : CONTROL_WORDS.has(word);
  }

  /** Whether an expression can end with this token, so that an operator may follow. */
  endsValue(index: number): boolean {
    // A run of these marks is a postfix operator if it follows a value on the same line.
    let last = index;
    while (index - last < 2 && this.#mayBePostfix(last) && !this.startsLine(last)) last--;
    const kind = this.kinds[last];
    if (kind === Kind.name) return !OPERATOR_WORDS.has(this.word(last));
    if (this.is(last, ")")) return !this.endsCondition(last);
    return this.is(last, "]") || kind === Kind.string || kind === Kind.template || kind === Kind.literal;
  }

  /** Whether a `>` closes the type arguments of a name, as in `width as Size<1>`, rather than a cast or a comparison. */
  endsTypeArguments(index: number): boolean {
    let depth = 0;
    for (let at = index; this.is(index, ">") && at >= 0 && index - at < MAX_TOKENS_BACK; at--) {
      if (this.is(at, ">")) depth++;
      else if (this.is(at, "<") && --depth === 0) return this.has(at - 1, "name") && this.endsValue(at - 1);
      else if (this.closes(at)) at = Math.min(at, this.partner(at));
      else if (this.opens(at) || this.is(at, ";") || (this.is(at, "&") && this.is(at - 1, "&"))) break;
    }
    return false;
  }

  #mayBePostfix(index: number): boolean {
    const kind = this.kinds[index];
    const isDoubled = this.kinds[index - 1] === kind || this.kinds[index + 1] === kind;
    return this.is(index, "!") || (isDoubled && (this.is(index, "+") || this.is(index, "-")));
  }

  /** Whether a line break before this token ends the statement or member before it. */
  startsStatement(index: number): boolean {
    if (index === 0 || this.is(index - 1, ";")) return true;
    const endsLast =
      this.endsValue(index - 1) ||
      this.is(index - 1, "}") ||
      this.is(index - 1, ">") ||
      this.word(index - 1) === "void";
    return endsLast && this.startsLine(index);
  }

  /** The names of a path such as `a.b.c` that ends with this token. It is empty if the path starts at no name. */
  pathEndingAt(index: number): string[] {
    const path: string[] = [];
    for (let at = index; this.has(at, "name"); at -= 2) {
      path.push(this.name(at));
      if (!this.is(at - 1, ".")) return path.reverse();
    }
    return [];
  }

  pathStartingAt(index: number): string[] {
    const path: string[] = [];
    for (let at = index; this.has(at, "name") && (at === index || this.is(at - 1, ".")); at += 2) {
      path.push(this.name(at));
    }
    return path;
  }

  /** The token after the `>` that closes a `<`. For any other token, that token itself. */
  afterAngles(index: number): number {
    let depth = 0;
    for (let at = index; at < this.length && this.is(index, "<"); at = this.after(at)) {
      if (this.is(at, "<")) depth++;
      else if (this.is(at, ">") && --depth === 0) return at + 1;
      else if (this.is(at, ";") || this.closes(at) || at - index > MAX_TYPE_TOKENS) break;
    }
    return index;
  }

  /** The first token of each item between a bracket and its partner, where commas part the items. */
  itemsIn(opener: number): number[] {
    const items: number[] = [];
    for (let at = opener + 1; at < this.partner(opener); at = this.after(at)) {
      if ((at === opener + 1 || this.is(at - 1, ",")) && !this.is(at, ",")) items.push(at);
    }
    return items;
  }
}

type Columns = [Int32Array, Int32Array, Int32Array, Int32Array];
const FIRST_CAPACITY = 2 ** 12;
const MAX_SPARE_CAPACITY = 2 ** 19;
let spareColumns: Columns | undefined;

function columnsOf(size: number): Columns {
  const buffer = new Int32Array(4 * size);
  const column = (index: number): Int32Array => buffer.subarray(index * size, (index + 1) * size);
  return [column(0), column(1), column(2), column(3)];
}

/** A `<` that is still open after so many tokens is a comparison. The bound keeps a search from each one linear. */
const MAX_TYPE_TOKENS = 2000;
const MAX_TOKENS_BACK = 200;
