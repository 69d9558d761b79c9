import type { TypeNode } from "./nodes.js";

const LOOSEST_FIRST = ["function", "union", "intersection", "postfix"] as const;

/** Whether a type needs parentheses to be the operand of `|`, `&` or `[]`. */
export function bindsLooserThan(node: TypeNode, context: "union" | "intersection" | "postfix"): boolean {
  return LOOSEST_FIRST.indexOf(levelOf(node)) < LOOSEST_FIRST.indexOf(context);
}

function levelOf(node: TypeNode): (typeof LOOSEST_FIRST)[number] {
  switch (node.kind) {
    case "function":
    case "closureFunction":
    case "conditional":
    case "nullable":
      return "function";
    case "union":
    case "intersection":
      return node.kind;
    case "readonly":
    case "computed":
      return "intersection";
    default:
      return "postfix";
  }
}
