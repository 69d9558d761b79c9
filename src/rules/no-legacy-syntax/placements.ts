import { isFunction, pathOf, type Node } from "../../declarations/syntax.js";
import { hoist, templateRun } from "../../jsdoc/members/hoist.js";
import { isDefinition, labelOf } from "../../jsdoc/tag.js";
import { standsAlone } from "../../jsdoc/typing-tags.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { declarationOf } from "../../lint/signatures.js";
import type { Report } from "./messages.js";

/** Tags that TypeScript 6 applies from where they stand, and that 7 passes over. */
export function findLostPlacements(block: LintedBlock): (Report | undefined)[] {
  return [checkOverload, checkBareMember, checkLateTemplate, checkDistantFunction, checkExtends].map(
    (check) => check(block),
  );
}

function checkOverload(block: LintedBlock): Report | undefined {
  const tag = block.find("overload");
  const documented = tag && !tag.followsProse ? block.host.function : undefined;
  if (
    !tag ||
    !documented ||
    documented.type === "FunctionDeclaration" ||
    documented.parent.type === "MethodDefinition"
  )
    return undefined;
  const node =
    documented.type === "ArrowFunctionExpression"
      ? "an arrow function"
      : "a function expression or the method of an object";
  return { at: tag.title, messageId: "overload", data: { node } };
}

function checkBareMember(block: LintedBlock): Report | undefined {
  const tag = block.find("type");
  const node = tag && block.host.node;
  if (
    !tag ||
    node?.type !== "ExpressionStatement" ||
    node.expression.type !== "MemberExpression" ||
    block.host.obstacle ||
    standsAlone(block)
  )
    return undefined;
  const member = pathOf(node.expression)?.join(".");
  return member === undefined ? undefined : { at: tag.title, messageId: "bareMember", data: { member } };
}

function checkLateTemplate(block: LintedBlock): Report | undefined {
  const owner = block.find("typedef") ?? block.find("callback");
  if (!owner || !block.find("template")) return undefined;
  const tag = block.tags.find(
    ({ kind, index, inCode }) => kind === "template" && index > owner.index && !inCode,
  );
  // One that a list of members swallows is lost on 6 too, and one above another definition is for that one.
  if (!tag || block.members.swallowedBy.has(tag) || block.tags.slice(owner.index + 1).some(isDefinition))
    return undefined;
  return {
    at: tag.title,
    messageId: "lateTemplate",
    data: { owner: labelOf(owner) },
    fix: hoist(block, templateRun(block, tag), owner),
  };
}

function checkDistantFunction(block: LintedBlock): Report | undefined {
  const tag = block.tags.find(
    ({ kind, type, inCode }) => (kind === "param" || kind === "returns") && type && !inCode,
  );
  if (!tag || block.host.obstacle || standsAlone(block)) return undefined;
  const place = distanceOf(declarationOf(block.host));
  return place === undefined
    ? undefined
    : { at: tag.title, messageId: "distantFunction", data: { title: tag.title.text, place } };
}

function distanceOf(node: Node | undefined): string | undefined {
  const assigned =
    node?.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression"
      ? node.expression.right
      : undefined;
  const value = node?.type === "VariableDeclarator" ? node.init : assigned;
  if (value?.type === "AssignmentExpression" && isFunction(value.right))
    return "at the end of a chain of assignments";
  return value?.type === "LogicalExpression" && isFunction(value.right)
    ? `after \`${value.operator}\``
    : undefined;
}

function checkExtends(block: LintedBlock): Report | undefined {
  const tag = block.find("extends");
  if (!tag?.type?.text.includes("<") || block.host.obstacle) return undefined;
  const { node, value } = block.host;
  return value?.type === "ClassExpression" && node !== value
    ? { at: tag.title, messageId: "extendsOnVariable" }
    : undefined;
}
