import type { Tag } from "./tag.js";
import { tokenize, TokenStream } from "./types/tokens.js";

export interface ImportTag {
  readonly specifier: string;
  /** Local names, each with the export that it stands for; none for a namespace import. */
  readonly bindings: readonly (readonly [local: string, imported: string | undefined])[];
}

export function readImportTag(source: string, { description }: Tag): ImportTag | undefined {
  const tokens = new TokenStream(tokenize(source, description, true));
  const bindings: [string, string | undefined][] = [];
  do {
    if (tokens.take("*")) {
      tokens.expect("as");
      bindings.push([tokens.next().text, undefined]);
    } else if (tokens.take("{")) {
      tokens.list("}", () => {
        if (tokens.peek(1).kind === "name" && !tokens.at("as", 1)) tokens.take("type");
        const { kind, text } = tokens.next();
        const imported = kind === "string" ? text.slice(1, -1) : text;
        bindings.push([tokens.take("as") ? tokens.next().text : imported, imported]);
      });
    } else {
      bindings.push([tokens.expectKind("name").text, "default"]);
    }
  } while (tokens.take(","));
  tokens.expect("from");
  const specifier = tokens.expectKind("string").text.slice(1, -1);
  return tokens.hasFailed ? undefined : { specifier, bindings };
}
