import { loadsModule } from "../../declarations/syntax.js";
import { textOf } from "../../jsdoc/span.js";
import type { RuleContext } from "../context.js";
import { fileOf } from "../linted-file.js";

/** How the linted file writes its imports. */
export interface ImportStyle {
  readonly quote: string;
  /** What stands inside braces: a blank, or nothing. */
  readonly padding: string;
  readonly semicolon: string;
  /** How a relative specifier ends: as the built file does, as the source does, or without an extension. */
  readonly extension: "built" | "source" | "none";
}

const SPECIFIER = /(?:\bfrom\s*|\bimport\s*\(?|\brequire\()(["'])([^"'\s]{1,200})\1/g;

export function importStyleOf(context: RuleContext): ImportStyle {
  return fileOf(context).memo("import style", () => {
    const { ast, text: source } = context.sourceCode;
    const statements = ast.body.filter(loadsModule).map(({ range }) => source.slice(...range));
    const text = [...statements, ...importsInComments(context)].join("\n");
    const written = [...text.matchAll(SPECIFIER)];
    const relative = written.flatMap(([, , specifier = ""]) => (specifier.startsWith(".") ? specifier : []));
    const endsIn = (pattern: RegExp): boolean => relative.some((specifier) => pattern.test(specifier));
    const isBare = !endsIn(/\.[cm]?[jt]sx?$/) && endsIn(/\/[^./]+$/);
    return {
      quote: written[0]?.[1] ?? ast.tokens.find(({ type }) => type === "String")?.value[0] ?? '"',
      padding: /\bimport (?:type )?\{\w/.test(text) && !/\bimport (?:type )?\{ /.test(text) ? "" : " ",
      semicolon:
        statements.length === 0 || statements.some((statement) => statement.endsWith(";")) ? ";" : "",
      extension: isBare ? "none" : endsIn(/(?<!\.d)\.[cm]?tsx?$/) ? "source" : "built",
    };
  });
}

/** The `@import` tags and `import()` types. An import in an example shows how users write, not this file. */
function importsInComments(context: RuleContext): string[] {
  return fileOf(context).blocks.flatMap(({ source, tags, types }) => [
    ...tags.filter(({ kind, inCode }) => kind === "import" && !inCode).map((tag) => textOf(source, tag)),
    ...types.map(({ text }) => text).filter((text) => text.includes("import(")),
  ]);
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
