import type { TSESTree } from "@typescript-eslint/utils";

import type { Node } from "../../declarations/syntax.js";

/** Where a declaration starts. Some parsers leave the decorators before `export` out of its range. */
export function startOf(node: Node): number {
  const inner = isExport(node) ? (node.declaration ?? node) : node;
  const [decorator] = (inner as Partial<TSESTree.ClassDeclaration>).decorators ?? [];
  return Math.min(node.range[0], decorator?.range[0] ?? Infinity);
}

/**
 * The declaration whose decorators and modifiers an offset stands among, as in `export ⋯ function`
 * and `@log ⋯ open()`. `path` holds the nodes around the offset, outermost first.
 */
export function declarationInterruptedAt(path: readonly Node[], offset: number): Node | undefined {
  const depth = path.findLastIndex((node) => startOf(node) < offset);
  const node = path[depth];
  if (!node || !isBeforeName(node, offset)) return undefined;
  const parent = path[depth - 1];
  return parent && isExport(parent) ? parent : node;
}

function isBeforeName(node: Node, offset: number): boolean {
  if (isExport(node)) {
    const { declaration } = node;
    return (
      !!declaration &&
      /Declaration$|^TSDeclareFunction$/.test(declaration.type) &&
      offset <= declaration.range[0]
    );
  }
  if (node.type === "TSParameterProperty") return offset <= node.parameter.range[0];
  if ("key" in node && "computed" in node) return offset <= node.key.range[0] - (node.computed ? 1 : 0);
  const isDeclaration = /^(?:Function|Class|TS\w+)Declaration$|^TSDeclareFunction$/.test(node.type);
  return isDeclaration && "id" in node && !!node.id && offset <= node.id.range[0];
}

function isExport(node: Node): node is TSESTree.ExportDefaultDeclaration | TSESTree.ExportNamedDeclaration {
  return node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration";
}
