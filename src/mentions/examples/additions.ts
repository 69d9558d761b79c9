import { forEachChild } from "../../declarations/node-shapes.js";
import { keyNameOf, type Node } from "../../declarations/syntax.js";
import { append } from "../../multimap.js";

/** A place where an example may make a name a member of something. */
export interface Addition {
  readonly member: string;
  /** The variables and types that may get it. */
  readonly targets: readonly string[];
  /** Whether it is assigned, so that a target of unknown value may well be the project's object. */
  readonly isAssigned: boolean;
}

/** Lists what an example assigns, declares as a member, or hands to a call as a key or as a string. */
export function findAdditions(nodes: readonly Node[]): Addition[] {
  const additions: Addition[] = [];
  /** For each variable, what the calls that get it may add its keys to. */
  const receivers = new Map<string, string[]>();
  const targetsAt = new Map<Node, readonly string[]>();
  for (const node of nodes) {
    const outer = targetsAt.get(node) ?? [];
    const own = targetsOfContent(node);
    if ("callee" in node) {
      for (const variable of own) for (const target of own) append(receivers, variable, target);
    }
    const targets = own.length > 0 ? [...new Set([...outer, ...own])] : outer;
    forEachChild(node, {}, (child) => targetsAt.set(child, targets));
    const isAssigned = node.type === "AssignmentExpression";
    for (const member of membersAddedBy(node)) {
      if (member !== undefined) additions.push({ member, targets: isAssigned ? own : outer, isAssigned });
    }
  }
  return additions.map((one) => ({
    ...one,
    targets: [...new Set(one.targets.flatMap((name) => [name, ...(receivers.get(name) ?? [])]))],
  }));
}

/** The names to which the keys and strings inside a node may be added. */
function targetsOfContent(node: Node): string[] {
  if ("callee" in node) return [node.callee, ...node.arguments].flatMap(rootOf);
  if (node.type === "AssignmentExpression") return rootOf(node.left);
  return "id" in node && node.id?.type === "Identifier" ? [node.id.name] : [];
}

function rootOf(node: Node): string[] {
  let root = node;
  while ("object" in root || "callee" in root || root.type === "TSAsExpression") {
    root = "object" in root ? root.object : "callee" in root ? root.callee : root.expression;
  }
  return root.type === "Identifier" ? [root.name] : root.type === "ThisExpression" ? ["this"] : [];
}

function membersAddedBy(node: Node): (string | undefined)[] {
  switch (node.type) {
    case "AssignmentExpression":
      return node.left.type === "MemberExpression" ? [keyNameOf(node.left.property, node.left.computed)] : [];
    case "Literal":
      return typeof node.value === "string" ? [node.value] : [];
    case "ObjectExpression":
      return node.properties.map((one) =>
        one.type === "Property" ? keyNameOf(one.key, one.computed) : undefined,
      );
    case "Property":
      // The key in `const { a } = b` reads a member, and adds none.
      return [];
    default:
      return "key" in node && "computed" in node ? [keyNameOf(node.key, node.computed)] : [];
  }
}
