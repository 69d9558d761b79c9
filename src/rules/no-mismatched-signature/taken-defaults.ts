import type { TSESTree } from "@typescript-eslint/utils";

import { forEachChild } from "../../declarations/node-shapes.js";
import { keyNameOf, pathOf, type FunctionNode, type Node } from "../../declarations/syntax.js";

/**
 * The values that a function falls back on for one key of a parameter: `{ tries = 5 }`, `options.tries ?? 5`
 * or `{ tries: 5, ...options }`. Where the default comes from elsewhere, the node is one that is no literal.
 */
export function takenDefaultsOf(taker: FunctionNode, written: Node, key: string): Node[] {
  const parameter = written.type === "TSParameterProperty" ? written.parameter : written;
  const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  const nodes = taker.body ? [taker.body as Node] : [];
  for (const node of nodes) forEachChild(node, {}, (child) => nodes.push(child));
  const isAssigned = (name: string): boolean =>
    nodes.some((node) => node.type === "AssignmentExpression" && pathOf(node.left)?.join(".") === name);

  const isParameter = (node: Node | null | undefined): boolean =>
    node?.type === "LogicalExpression"
      ? isEmptyObject(node.right) && isParameter(node.left)
      : !!node && target.type === "Identifier" && pathOf(node)?.join(".") === target.name;
  const isOption = (node: Node): boolean =>
    node.type === "ChainExpression"
      ? isOption(node.expression)
      : node.type === "MemberExpression" &&
        isParameter(node.object) &&
        keyNameOf(node.property, node.computed) === key;

  function inPattern(pattern: TSESTree.ObjectPattern): Node[] {
    const value = propertyOf(pattern.properties, key)?.value;
    if (value?.type !== "AssignmentPattern") return [];
    // A value that the function replaces, such as `-1`, only marks the option as left out.
    return [value.left.type === "Identifier" && isAssigned(value.left.name) ? value : value.right];
  }

  /** The parts that the parameter is merged over. */
  function inMerge(parts: readonly Node[]): Node[] {
    const position = parts.findIndex((part) =>
      isParameter(part.type === "SpreadElement" ? part.argument : part),
    );
    return parts.slice(0, Math.max(position, 0)).flatMap((part) => {
      if (part.type !== "Property" && part.type !== "ObjectExpression") return part;
      return propertyOf(part.type === "Property" ? [part] : part.properties, key)?.value ?? [];
    });
  }

  function inNode(node: Node): Node[] {
    switch (node.type) {
      case "VariableDeclarator":
        return node.id.type === "ObjectPattern" && isParameter(node.init) ? inPattern(node.id) : [];
      case "LogicalExpression":
        return node.operator !== "&&" && isOption(node.left) ? [node.right] : [];
      case "AssignmentExpression":
        if (isOption(node.left))
          return node.operator === "??=" || node.operator === "||="
            ? [node.right]
            : isFallback(node.right)
              ? []
              : [node];
        return isParameter(node.left) && !keepsOptions(node.right) ? [node] : [];
      case "ObjectExpression":
        return inMerge(node.properties);
      case "CallExpression":
        return pathOf(node.callee)?.join(".") === "Object.assign" ? inMerge(node.arguments) : [];
      default:
        return [];
    }
  }
  const isFallback = (node: Node): boolean => node.type === "LogicalExpression" && isOption(node.left);
  const keepsOptions = (node: Node): boolean =>
    isParameter(node) || isEmptyObject(node) || inNode(node).length > 0;

  const whole = parameter.type === "AssignmentPattern" && !isEmptyObject(parameter.right) ? [parameter] : [];
  return [...whole, ...(target.type === "ObjectPattern" ? inPattern(target) : nodes.flatMap(inNode))];
}

function propertyOf(properties: readonly Node[], key: string): TSESTree.Property | undefined {
  return properties.findLast(
    (one): one is TSESTree.Property => one.type === "Property" && keyNameOf(one.key, one.computed) === key,
  );
}

function isEmptyObject(node: Node): boolean {
  return node.type === "TSAsExpression"
    ? isEmptyObject(node.expression)
    : node.type === "ObjectExpression" && node.properties.length === 0;
}
