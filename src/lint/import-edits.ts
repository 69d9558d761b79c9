import path from "node:path";

import { insert, type Edit } from "../jsdoc/edits.js";
import type { ModuleSymbols } from "../declarations/declaration.js";
import { baseNameOf } from "../declarations/file-names.js";
import { realFileOf } from "./file-symbols.js";
import { fileOf, isTypeScriptFile } from "./linted-file.js";
import type { RuleContext } from "./context.js";

/** The statement or tag that brings `name` in from another file, for types only. None if it is not exported. */
export function typeImportOf(
  context: RuleContext,
  name: string,
  { file, exports }: ModuleSymbols,
): string | undefined {
  const exported = exports.members;
  const isDefault = [...(exported?.get("default") ?? []), ...(exported?.get("export=") ?? [])].some(
    (declaration) =>
      (declaration.kind !== "alias" && baseNameOf(file) === name) ||
      declaration.sources?.some((source) => "path" in source && source.path[0] === name),
  );
  const clause = exported?.has(name) ? `{ ${name} }` : isDefault ? name : undefined;
  if (clause === undefined) return undefined;

  const relative = path.relative(path.dirname(realFileOf(context)), file).replaceAll(path.sep, "/");
  const specifier = (relative.startsWith("../") ? relative : `./${relative}`).replace(
    /(?:\.d)?\.([cm]?)tsx?$/,
    ".$1js",
  );
  const from = `${clause} from ${JSON.stringify(specifier)}`;
  if (isTypeScriptFile(context)) return `import type ${from};`;
  return from.includes("*/") ? undefined : `/** @import ${from} */`;
}

/** Adds a line after the last import, or else above the first statement and its documentation. */
export function insertImport(context: RuleContext, text: string): Edit {
  const { ast, text: source } = context.sourceCode;
  const lineBreak = source.includes("\r\n") ? "\r\n" : "\n";
  // Svelte keeps the statements inside an element.
  const statements = ast.body.flatMap((node) =>
    (node.type as string) === "SvelteScriptElement" ? (node as unknown as typeof ast).body : [node],
  );
  const previous = statements.findLast(
    (node) => node.type === "ImportDeclaration" || (node.type === "ExpressionStatement" && node.directive),
  );
  if (previous) {
    const [, end] = previous.range;
    const trailing = /^[ \t]*\/\/.*/.exec(source.slice(end, end + 1000))?.[0] ?? "";
    return insert(end + trailing.length, lineBreak + text);
  }
  const [start] = statements[0]?.range ?? [source.length];
  const doc = fileOf(context).comments.find(({ gap }) => gap.end === start)?.gap.lastJsdoc;
  return insert(doc?.start ?? start, text + lineBreak);
}
