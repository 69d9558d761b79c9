import type { TSESLint } from "@typescript-eslint/utils";

import type { Node } from "../../declarations/syntax.js";
import type { RuleContext } from "../../lint/context.js";

/** The other places that name the same variable as an identifier does. */
function referencesOf({ sourceCode }: RuleContext, binding: Node): TSESLint.Scope.Reference[] {
  if (binding.type !== "Identifier") return [];
  for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(binding); scope; scope = scope.upper) {
    const variable = scope.set.get(binding.name);
    if (variable) return variable.references.filter(({ identifier }) => identifier !== binding);
  }
  return [];
}

/** The value of the constant of this file that a node names, or else the node. */
export function throughConstant({ sourceCode }: RuleContext, node: Node): Node {
  if (node.type !== "Identifier") return node;
  for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(node); scope; scope = scope.upper) {
    const [definition, other] = scope.set.get(node.name)?.defs ?? [];
    if (!definition) continue;
    const declarator = definition.node;
    const isConstant =
      declarator.type === "VariableDeclarator" &&
      declarator.parent.kind === "const" &&
      declarator.id.type === "Identifier";
    return (isConstant && !other ? declarator.init : undefined) ?? node;
  }
  return node;
}

export function usesOf(context: RuleContext, binding: Node): Node[] {
  return referencesOf(context, binding).map(({ identifier }) => identifier);
}

/** A default that the function replaces, such as `-1`, only marks the argument as left out. */
export function isReassigned(context: RuleContext, binding: Node): boolean {
  return referencesOf(context, binding).some((reference) => reference.isWrite());
}
