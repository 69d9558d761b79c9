import type { TSESTree } from "@typescript-eslint/utils";

import { between, type Span } from "../jsdoc/span.js";

export type Node = TSESTree.Node;

export type FunctionNode =
  | TSESTree.ArrowFunctionExpression
  | TSESTree.FunctionDeclaration
  | TSESTree.FunctionExpression
  | TSESTree.TSDeclareFunction
  | TSESTree.TSEmptyBodyFunctionExpression;

export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;

export function isClass(node: Node | undefined): node is ClassNode {
  return node?.type === "ClassDeclaration" || node?.type === "ClassExpression";
}

/** The assignment that a statement such as `a.b = c;` consists of. */
export function assignmentIn(node: Node | undefined): TSESTree.AssignmentExpression | undefined {
  return node?.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression"
    ? node.expression
    : undefined;
}

export function isFunction(node: Node): node is FunctionNode {
  switch (node.type) {
    case "ArrowFunctionExpression":
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "TSDeclareFunction":
    case "TSEmptyBodyFunctionExpression":
      return true;
    default:
      return false;
  }
}

/** ESLint's parsers give a `range`; the parser of neighbouring files gives `start` and `end`. */
export function spanOf(node: { readonly range: TSESTree.Range } | Span): Span {
  // The copy that Babel makes of a name, as for `{ size }`, has the key `range` without a value.
  const { range } = node as { readonly range?: TSESTree.Range };
  return range ? between(range[0], range[1]) : (node as Span);
}

/** The name that a key stands for, unless it is computed at run time. Private names lose their `#`. */
export function keyNameOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value);
  if (key.type === "TemplateLiteral") {
    return key.expressions.length === 0 ? key.quasis[0]?.value.raw : undefined;
  }
  return !isComputed && (key.type === "Identifier" || key.type === "PrivateIdentifier")
    ? key.name
    : undefined;
}

/** `["a", "b"]` for `a.b`, in an expression or a type. The first name may be `this`. */
export function pathOf(node: Node): string[] | undefined {
  switch (node.type) {
    case "Identifier":
      return [node.name];
    case "ThisExpression":
      return ["this"];
    case "TSAsExpression":
    case "TSInstantiationExpression":
    case "TSNonNullExpression":
      return pathOf(node.expression);
    case "MemberExpression":
    case "TSQualifiedName": {
      const isMember = node.type === "MemberExpression";
      const name = isMember ? keyNameOf(node.property, node.computed) : node.right.name;
      const path = name === undefined ? undefined : pathOf(isMember ? node.object : node.left);
      if (name !== undefined) path?.push(name);
      return path;
    }
    default:
      return undefined;
  }
}

/** Whether a statement is an import, a re-export or a variable that `require` fills. */
export function loadsModule(statement: Node): boolean {
  if (statement.type !== "VariableDeclaration") return "source" in statement && !!statement.source;
  const { init } = statement.declarations[0];
  const call = init?.type === "MemberExpression" ? init.object : init;
  return !!call && isRequireCall(call);
}

export function isRequireCall(node: Node): node is TSESTree.CallExpression {
  return (
    node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require"
  );
}
