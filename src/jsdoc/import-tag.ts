import { between, type Span, type Word } from "./span.js";
import type { Tag } from "./tag.js";
import { readResolutionMode } from "./types/import-attributes.js";
import { type Token, tokenize, TokenStream } from "./types/tokens.js";

export interface ImportTag {
  /** The span includes the quotes. */
  readonly specifier: Word;
  readonly mode: "import" | "require" | undefined;
  readonly bindings: readonly ImportBinding[];
  /** The braces around its named bindings. */
  readonly braces: Span | undefined;
}

export interface ImportBinding extends Span {
  readonly local: Word;
  /** The export that it stands for. A namespace import has none, and a default import has `default`. */
  readonly imported: Word | undefined;
  readonly isNamed: boolean;
}

export function readImportTag(source: string, { description }: Tag): ImportTag | undefined {
  const tokens = new TokenStream(tokenize(source, description, true));
  const bindings: ImportBinding[] = [];
  let braces: Span | undefined;
  const add = (start: number, local: Word, imported: Word | undefined, isNamed: boolean): void => {
    bindings.push({ start, end: tokens.lastEnd, local, imported, isNamed });
  };
  do {
    const { start } = tokens.peek();
    if (tokens.take("*")) {
      tokens.expect("as");
      add(start, tokens.next(), undefined, false);
    } else if (tokens.take("{")) {
      tokens.list("}", () => {
        const first = tokens.peek();
        if (tokens.peek(1).kind === "name" && !tokens.at("as", 1)) tokens.take("type");
        const imported = unquoted(tokens.next());
        add(first.start, tokens.take("as") ? tokens.next() : imported, imported, true);
      });
      braces = between(start, tokens.lastEnd);
    } else {
      const local = tokens.expectKind("name");
      add(start, local, { ...local, text: "default" }, false);
    }
  } while (tokens.take(","));
  tokens.expect("from");
  const specifier = unquoted(tokens.expectKind("string"));
  const mode = tokens.at("{", 1) && tokens.take("with") ? readResolutionMode(tokens) : undefined;
  return tokens.hasFailed ? undefined : { specifier, mode, bindings, braces };
}

function unquoted({ start, end, kind, text }: Token): Word {
  return { start, end, text: kind === "string" ? text.slice(1, -1) : text };
}
