import type { RuleContext } from "./context.js";
import { fileOf } from "./linted-file.js";

/** How the linted file writes its imports. */
export interface ImportStyle {
  readonly quote: string;
  /** What stands inside braces: a blank, or nothing. */
  readonly padding: string;
  readonly semicolon: string;
  /** How a relative specifier ends: as the built file does, as the source does, or without an extension. */
  readonly extension: "built" | "source" | "none";
}

const SPECIFIER = /(?:\bfrom |\bimport ?\(?|\brequire\()(["'])([^"'\s]{1,200})\1(\)?;)?/g;

export function importStyleOf(context: RuleContext): ImportStyle {
  return fileOf(context).memo("import style", () => {
    const { text, ast } = context.sourceCode;
    const written = [...text.matchAll(SPECIFIER)];
    const relative = written.flatMap(([, , specifier = ""]) => (specifier.startsWith(".") ? specifier : []));
    const endsIn = (pattern: RegExp): boolean => relative.some((specifier) => pattern.test(specifier));
    const isBare = !endsIn(/\.[cm]?[jt]sx?$/) && endsIn(/\/[^./]+$/);
    return {
      quote: written[0]?.[1] ?? ast.tokens.find(({ type }) => type === "String")?.value[0] ?? '"',
      padding: /\bimport (?:type )?\{\w/.test(text) && !/\bimport (?:type )?\{ /.test(text) ? "" : " ",
      semicolon: written.length === 0 || written.some((match) => match[3]) ? ";" : "",
      extension: isBare ? "none" : endsIn(/(?<!\.d)\.[cm]?tsx?$/) ? "source" : "built",
    };
  });
}

export function spellSpecifier(specifier: string, { quote, extension }: ImportStyle): string {
  let text = specifier;
  if (specifier.startsWith(".") && extension !== "source") {
    text = specifier.replace(/\.([cm]?)tsx?$/, ".$1js");
    // `.mjs` and `.cjs` are never implied.
    if (extension === "none") text = text.replace(/\.jsx?$/, "");
  }
  return text.includes(quote) ? JSON.stringify(text) : quote + text + quote;
}
