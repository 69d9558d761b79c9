import type { TSESTree } from "@typescript-eslint/utils";

import { isFunction, spanOf } from "../../declarations/syntax.js";
import { type Edit, remove, surround } from "../../jsdoc/edits.js";
import { between, textOf } from "../../jsdoc/span.js";
import type { LintedBlock } from "../linted-file.js";
import { type Host, isParameter } from "./host.js";

type Node = TSESTree.Node;

/** After the first operand of these, a cast may or may not go on. */
const OPERATIONS = new Set([
  "AssignmentExpression",
  "BinaryExpression",
  "ConditionalExpression",
  "LogicalExpression",
  "SequenceExpression",
]);

/** Whether the comment stands before an expression, rather than a declaration or statement. */
export function precedesExpression({ node }: Host): boolean {
  return node !== undefined && isValuePosition(node);
}

/**
 * What a type comment before a bare expression or `return` may be meant to cast, narrowest first.
 * Empty where TypeScript does apply the comment.
 */
export function castCandidates(host: Host): Node[] {
  const { node, starting } = host;
  if (host.isParenthesis || host.function || host.obstacle === "laterBlock" || host.obstacle === "modifier") {
    return [];
  }
  if (node?.type === "ReturnStatement") {
    return node.argument && !host.obstacle ? [node.argument] : [];
  }
  if (!precedesExpression(host) || node?.type === "ClassExpression") return [];

  const operand = starting.findIndex(({ type }) => !OPERATIONS.has(type));
  return starting
    .slice(0, operand + 1)
    .filter((candidate) => !candidate.type.endsWith("Pattern"))
    .reverse();
}

function isValuePosition(node: Node): boolean {
  const { parent } = node;
  if (
    !parent ||
    isParameter(node) ||
    !/Expression$|Literal$|^(?:Identifier|JSXElement|JSXFragment|MetaProperty)$/.test(node.type)
  ) {
    return false;
  }
  if (isFunction(parent)) return parent.body === node;
  switch (parent.type) {
    case "VariableDeclarator":
      return parent.init === node;
    case "AssignmentPattern":
    case "AssignmentExpression":
      return parent.right === node;
    case "Property":
    case "PropertyDefinition":
      return parent.value === node && parent.parent.type !== "ObjectPattern";
    case "MemberExpression":
      return parent.object === node || parent.computed;
    case "ForInStatement":
    case "ForOfStatement":
      return parent.right === node;
    case "ClassDeclaration":
    case "ClassExpression":
      return parent.superClass === node;
    case "TaggedTemplateExpression":
      return parent.tag === node;
    case "ArrayPattern":
    case "RestElement":
    case "MethodDefinition":
    case "LabeledStatement":
    case "BreakStatement":
    case "ContinueStatement":
    case "MetaProperty":
    case "JSXAttribute":
      return false;
    default:
      return (
        node.type !== "JSXEmptyExpression" &&
        !/^(?:Import|Export)\w*(?:Specifier|Attribute)$|^(?:Import|ExportNamed|ExportAll)Declaration$/.test(
          parent.type,
        )
      );
  }
}

/** Takes a block from above a statement, and makes it a cast of a value in that statement. */
export function moveOnto({ source, comment }: LintedBlock, value: Node): Edit[] {
  const { gap, index } = comment;
  const text = textOf(source, comment);
  // A line break between `return` and its value would end the statement, even inside a comment.
  const [open, close] = /[\r\n\u2028\u2029]/.test(text) ? ["(", ")"] : ["", ""];
  return [
    remove(between(comment.start, gap.comments[index + 1]?.start ?? gap.end)),
    ...surround(spanOf(value), `${open}${text} (`, `)${close}`),
  ];
}
