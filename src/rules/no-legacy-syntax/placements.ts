import { assignmentIn, isFunction, type Node, pathOf } from "../../declarations/syntax.js";
import { headerOf } from "../../jsdoc/tag.js";
import { standsAlone } from "../../jsdoc/typing-tags.js";
import { declarationOf } from "../../lint/code/signatures.js";
import { documentedTypeParametersOf } from "../../lint/code/type-parameters.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { FileSymbols } from "../../lint/names/file-symbols.js";
import { freeNamesOf } from "../../lint/names/type-names.js";
import type { Report } from "./messages.js";

/** Tags that TypeScript 6 applies from where they stand, and that 7 passes over. */
export function findLostPlacements(block: LintedBlock): (Report | undefined)[] {
  return [checkOverload, checkBareMember, checkChainedFunction, checkExtends].map((check) => check(block));
}

/** TypeScript 7 moves a type that a class body defines to the top of the file, out of reach of the class's templates. */
export function checkTypeInClass(block: LintedBlock, symbols: FileSymbols | undefined): Report | undefined {
  const tag = block.find("typedef") ?? block.find("callback");
  const body = tag && block.host.path.findLast(({ range }) => range[0] < block.start);
  if (!tag || body?.type !== "ClassBody") return undefined;
  const own = documentedTypeParametersOf(block).map(({ text }) => text);
  const used = block.types.flatMap(freeNamesOf).map(({ segments }) => segments[0]?.text);
  const lost = symbols
    ?.declarationOf(body.parent)
    ?.typeParameters?.find(({ name }) => used.includes(name) && !own.includes(name));
  return lost && { at: headerOf(tag), messageId: "typeInClass", data: { name: lost.name } };
}

function checkOverload(block: LintedBlock): Report | undefined {
  const tag = block.find("overload");
  const documented = tag && !tag.followsProse ? block.host.function : undefined;
  if (
    !tag ||
    !documented ||
    documented.type === "FunctionDeclaration" ||
    documented.parent.type === "MethodDefinition"
  ) {
    return undefined;
  }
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
  ) {
    return undefined;
  }
  const member = pathOf(node.expression)?.join(".");
  return member === undefined ? undefined : { at: tag.title, messageId: "bareMember", data: { member } };
}

function checkChainedFunction(block: LintedBlock): Report | undefined {
  const tag = block.tags.find(
    ({ kind, type, inCode }) => (kind === "param" || kind === "returns") && type && !inCode,
  );
  if (!tag || block.host.obstacle || standsAlone(block)) return undefined;
  return isChainToFunction(declarationOf(block.host))
    ? { at: tag.title, messageId: "chainedFunction", data: { title: tag.title.text } }
    : undefined;
}

/** `a = b = function () {}`. */
function isChainToFunction(node: Node | undefined): boolean {
  const value = node?.type === "VariableDeclarator" ? node.init : assignmentIn(node)?.right;
  return value?.type === "AssignmentExpression" && isFunction(value.right);
}

function checkExtends(block: LintedBlock): Report | undefined {
  const tag = block.find("extends");
  if (!tag?.type?.text.includes("<") || block.host.obstacle) return undefined;
  const { node, value } = block.host;
  return value?.type === "ClassExpression" && node !== value
    ? { at: tag.title, messageId: "extendsOnVariable" }
    : undefined;
}
