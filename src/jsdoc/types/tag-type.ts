import { closingBracket } from "../brackets.js";
import type { Cursor } from "../cursor.js";
import { withoutMargins } from "../lines.js";
import { between, type Span, textOf } from "../span.js";
import type { TypeNode, TypeSyntax } from "./nodes.js";
import { parseType } from "./parser.js";

/** The type of a tag. Its span includes the braces; its syntax is parsed on first use. */
export class TagType implements Span {
  /** The type on one line, without braces and margins. */
  readonly text: string;
  #syntax: TypeSyntax | undefined;

  constructor(
    private readonly source: string,
    readonly start: number,
    readonly end: number,
    readonly braces: "closed" | "unclosed" | "none",
    /** What stands between the braces. */
    readonly inner: Span,
  ) {
    const written = textOf(source, inner);
    this.text = withoutMargins(written) || written.trim();
  }

  /** Most types are one word, which is worth knowing without a parse. */
  get isPlainName(): boolean {
    return /^(?!(?:typeof|keyof|readonly|unique|infer|new)$)[A-Za-z]\w*$/.test(this.text);
  }

  get syntax(): TypeSyntax {
    return (this.#syntax ??= parseType(this.source, this.inner));
  }

  /** The whole type, unless it has a syntax error. */
  get root(): TypeNode | undefined {
    return this.syntax.isComplete ? this.syntax.root : undefined;
  }

  /** Every node, children first; none if the type has a syntax error. */
  get nodes(): readonly TypeNode[] {
    return this.syntax.isComplete ? this.syntax.nodes : [];
  }
}

/** Reads the `{type}` at the cursor. Without its closing brace it ends where the syntax does. */
export function readBracedType(cursor: Cursor): TagType | undefined {
  const { source, position: start } = cursor;
  if (cursor.character !== "{" || source[start + 1] === "@") return undefined;
  const closing = closingBracket(source, start, cursor.end);
  const innerEnd = closing ?? parseType(source, between(start + 1, cursor.end)).root?.end ?? start + 1;
  const end = closing === undefined ? innerEnd : closing + 1;
  cursor.advanceTo(end);
  return new TagType(
    source,
    start,
    end,
    closing === undefined ? "unclosed" : "closed",
    between(start + 1, innerEnd),
  );
}

/** Reads a type without braces, which a few tags allow. */
export function readBareType(cursor: Cursor, limit?: number): TagType | undefined {
  if (!cursor.skipBlanks() || cursor.character === "@") return undefined;
  const { root } = parseType(cursor.source, between(cursor.position, limit ?? cursor.line.end));
  if (!root) return undefined;
  cursor.advanceTo(root.end);
  return new TagType(cursor.source, root.start, root.end, "none", between(root.start, root.end));
}
