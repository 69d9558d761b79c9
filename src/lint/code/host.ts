import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

import { type FunctionNode, isFunction } from "../../declarations/syntax.js";
import type { Comment } from "../../jsdoc/gaps.js";
import { declarationInterruptedAt, startOf } from "./modifiers.js";
import { nodesAt } from "./node-search.js";

type Node = TSESTree.Node;

/** The code that a comment documents. */
export interface Host {
  readonly comment: Comment;
  /** The nodes around the next token, outermost first. */
  readonly path: readonly Node[];
  /** The end of `path`: the nodes that start at the next token. */
  readonly starting: readonly Node[];
  /** The outermost of those. */
  readonly node: Node | undefined;
  /** What `node` comes down to: the function, class or value that it declares, assigns or returns. */
  readonly value: Node | undefined;
  /** The function that `@param` and `@returns` apply to. */
  readonly function: FunctionNode | undefined;
  readonly isParenthesis: boolean;
  /** Why TypeScript does not apply the comment to `node`, if it does not. */
  readonly obstacle: "laterBlock" | "modifier" | "previousToken" | undefined;
}

export function findHost(sourceCode: Readonly<TSESLint.SourceCode>, comment: Comment): Host {
  const { gap } = comment;
  const around = nodesAt(sourceCode, gap.end);
  const interrupted = declarationInterruptedAt(around, gap.end);
  const start = (interrupted ?? decoratedExportAt(around, sourceCode.text, gap.end))?.range[0] ?? gap.end;
  const path = start === gap.end ? around : nodesAt(sourceCode, start);
  let outermost = path.length;
  while (outermost > 1 && path[outermost - 1]?.range[0] === start) outermost--;
  const starting = path.slice(outermost);
  const isParenthesis = sourceCode.text[gap.end] === "(" && !starting.some(mayStartWithParenthesis);

  let obstacle: Host["obstacle"];
  if (interrupted) obstacle = "modifier";
  else if (gap.lastJsdoc && gap.lastJsdoc.index > comment.index) obstacle = "laterBlock";
  else if (comment.trailsToken && !isParenthesis && !takesTrailingComment(starting)) {
    obstacle = "previousToken";
  }

  const node = starting[0];
  const value = node && valueOf(node);
  const documentedFunction = value && isFunction(value) ? value : starting.find(isFunction);
  return { comment, path, starting, node, value, function: documentedFunction, isParenthesis, obstacle };
}

/** The host that the comment would have above a neighbour of its node. */
export function hostAt(host: Host, node: Node): Host {
  const value = valueOf(node);
  return {
    ...host,
    starting: [node],
    node,
    value,
    function: isFunction(value) ? value : undefined,
    obstacle: undefined,
  };
}

function mayStartWithParenthesis(node: Node): boolean {
  return isFunction(node) || node.type === "TSCallSignatureDeclaration" || node.type === "TSFunctionType";
}

/** In `@sealed export class`, the decorator may lie outside every statement. */
function decoratedExportAt(path: readonly Node[], source: string, offset: number): Node | undefined {
  const outer = path.at(-1);
  if (source[offset] !== "@" || (outer?.type !== "Program" && outer?.type !== "TSModuleBlock")) {
    return undefined;
  }
  return outer.body.find((statement) => startOf(statement) === offset);
}

/** Whether the code follows with no blank line and no other JSDoc block in between. */
export function isAdjacent(source: string, { comment, obstacle }: Host): boolean {
  return obstacle !== "laterBlock" && !hasBlankLine(source.slice(comment.end, comment.gap.end));
}

export function hasBlankLine(text: string): boolean {
  return /\n[ \t\r]*\n/.test(text);
}

function valueOf(node: Node): Node {
  switch (node.type) {
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return node.declaration ? valueOf(node.declaration) : node;
    case "VariableDeclaration":
      return valueOf(node.declarations[0]);
    case "VariableDeclarator":
      return node.init ? valueOf(node.init) : node;
    case "ExpressionStatement":
      return node.expression.type === "AssignmentExpression" ? valueOf(node.expression) : node;
    case "AssignmentExpression":
      return valueOf(node.right);
    case "ReturnStatement":
      return node.argument ?? node;
    case "Property":
    case "PropertyDefinition":
    case "MethodDefinition":
    case "TSAbstractMethodDefinition":
      return node.value ? valueOf(node.value) : node;
    default:
      return node;
  }
}

/** Only these nodes take a comment that stands on the line of the token before them. */
function takesTrailingComment(starting: readonly Node[]): boolean {
  const [node] = starting;
  const parent = node?.parent;
  if (!node || !parent) return false;
  // The script of a component starts after a tag, which is no token to TypeScript.
  if (
    (parent.type === "Program" || (parent.type as string) === "SvelteScriptElement") &&
    isFirstIn(parent, node)
  ) {
    return true;
  }
  return (
    node.type === "VariableDeclarator" ||
    node.type === "ExportSpecifier" ||
    isParameter(node) ||
    starting.some(({ type }) => type === "FunctionExpression" || type === "ArrowFunctionExpression")
  );
}

function isFirstIn(script: Node, statement: Node): boolean {
  return "body" in script && Array.isArray(script.body) && script.body[0] === statement;
}

export function isParameter(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "CatchClause") return parent.param === node;
  return parent !== undefined && isFunction(parent) && (parent.params as readonly Node[]).includes(node);
}

/** Whether a `@type` on the comment has a node to go to. */
export function takesType({ node, isParenthesis, function: documentedFunction }: Host): boolean {
  if (isParenthesis || documentedFunction) return true;
  const inner = node?.type === "ExportNamedDeclaration" ? node.declaration : node;
  switch (inner?.type) {
    case "VariableDeclaration":
    case "VariableDeclarator":
    case "Property":
    case "PropertyDefinition":
    case "AccessorProperty":
    case "ReturnStatement":
      return true;
    case "ExportDefaultDeclaration":
      return inner.declaration.type !== "ClassDeclaration";
    case "ExpressionStatement":
      return (
        inner.expression.type === "AssignmentExpression" ||
        inner.expression.type === "MemberExpression" ||
        inner.expression.type === "SequenceExpression"
      );
    default:
      return !!inner && isParameter(inner);
  }
}
