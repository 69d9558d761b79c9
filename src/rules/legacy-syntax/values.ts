import { surround } from "../../jsdoc/edits.js";
import { textOf } from "../../jsdoc/span.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import type { FileSymbols } from "../../lint/file-symbols.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { isLibraryName, isTypeKeyword } from "../../symbols/built-ins.js";
import { referenceOf } from "../../symbols/extract/jsdoc-types.js";
import { meaningOf } from "../../symbols/meaning.js";
import { ProjectNames } from "../../symbols/project-names.js";
import type { Report } from "./messages.js";

/** Names that TypeScript 6 takes for `typeof name`, or for the instances of the class that they hold. */
export function* findValuesAsTypes(
  block: LintedBlock,
  type: TagType,
  symbols: FileSymbols,
): Generator<Report> {
  const { resolver } = symbols;
  for (const node of type.nodes) {
    if (node.kind !== "name" || node.isTypeof || node.segments.some(({ isQuoted }) => isQuoted)) continue;
    const root = node.specifier === undefined ? node.segments[0]?.text : undefined;
    const scope = symbols.scopeOf(block);
    if (
      root !== undefined &&
      (!scope.lookUp(root) || isTypeKeyword(root) || isLibraryName(root) || type.syntax.boundNames.has(root))
    )
      continue;
    // A value does not hide a type of the same name further out.
    const meanings = [scope, resolver.own.scope].map((from) => meaningOf(referenceOf(node, from), resolver));
    const [meaning] = meanings;
    if (
      (meaning !== "value" && meaning !== "constructibleValue") ||
      meanings.some((other) => other.startsWith("type"))
    )
      continue;
    if (root !== undefined && new ProjectNames(resolver, []).hasGlobalType(root)) continue;

    const name = textOf(block.source, node);
    const asTypeof = surround(node, "typeof ", "");
    const finding = { at: node, messageId: "valueAsType", data: { name } } as const;
    if (node.typeArguments) yield finding;
    else if (meaning === "value") yield { ...finding, fix: asTypeof };
    else {
      const suggest = [
        {
          messageId: "write",
          data: { text: `InstanceType<typeof ${name}>` },
          fix: surround(node, "InstanceType<typeof ", ">"),
        },
        { messageId: "write", data: { text: `typeof ${name}` }, fix: asTypeof },
      ] as const;
      yield { ...finding, suggest };
    }
  }
}
