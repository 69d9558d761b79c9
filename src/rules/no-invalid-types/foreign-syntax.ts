import type { TypeNode } from "../../jsdoc/types/nodes.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import type { RuleContext } from "../../lint/context.js";
import { isRuleOn } from "../../lint/linted-file.js";
import { quote } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import type { Report } from "./messages.js";

const TYPESCRIPT_ONLY: Partial<Record<TypeNode["kind"], string>> = {
  function: "an arrow type",
  tuple: "a tuple type",
  intersection: "an intersection",
  conditional: "a conditional type",
  indexed: "an indexed access",
  computed: "this operator",
  readonly: "`readonly`",
};

/** Finds what only the other dialect can parse. */
export function findForeignSyntax(context: RuleContext, type: TagType, reader: Dialect): Report[] {
  if (reader === "typescript") {
    // TypeScript 6 skips over a type that starts with `module:`.
    if (type.text.startsWith("module:") || isRuleOn(context, "no-legacy-syntax")) return [];
    return type.nodes
      .filter(({ kind }) => kind === "namepath")
      .map((at) => ({
        at,
        costsOnly: "compiler",
        messageId: "namepath",
        data: { name: quote(context, at) },
      }));
  }
  const at = typeScriptSyntaxIn(type.nodes);
  if (!at) return [];
  return [
    { at, costsOnly: "generator", messageId: "typescriptOnly", data: { construct: constructOf(at) ?? "" } },
  ];
}

/** The outermost part of a type that Closure's syntax lacks. */
export function typeScriptSyntaxIn(nodes: readonly TypeNode[]): TypeNode | undefined {
  return nodes.findLast((node) => constructOf(node) !== undefined);
}

function constructOf(node: TypeNode): string | undefined {
  if (node.kind !== "name") return TYPESCRIPT_ONLY[node.kind];
  if (node.isTypeof) return "`typeof`";
  return node.specifier === undefined ? undefined : "`import()`";
}
