import type { TSESTree } from "@typescript-eslint/utils";

import { type ClassNode, type FunctionNode, isClass, keyNameOf } from "../../declarations/syntax.js";
import type { Block } from "../../jsdoc/block.js";
import type { DocumentedCode } from "../../jsdoc/members/subjects.js";
import { namesOwnSubject } from "../../jsdoc/typing-tags.js";
import { once } from "../../once.js";
import { type Host, isAdjacent } from "./host.js";

/** Values that may turn out to be a function whose parameters cannot be seen from here. */
const MAYBE_FUNCTIONS = new Set([
  "CallExpression",
  "Identifier",
  "MemberExpression",
  "ConditionalExpression",
  "LogicalExpression",
]);

export function describeCode(block: Block, host: Host): DocumentedCode {
  const documented =
    host.obstacle === "laterBlock" ? undefined : (host.function ?? constructorOf(host.value));
  const names = documented?.params.map(parameterNameOf) ?? [];
  const mayTakeOtherParameters = once(() => {
    if (namesOwnSubject(block)) return true;
    if (!isAdjacent(block.source, host)) return false;
    if (!documented) return MAYBE_FUNCTIONS.has(host.value?.type ?? "");
    return (
      names.some((name) => name === undefined || !block.parameterNames.has(name)) ||
      documented.params.at(-1)?.type === "RestElement" ||
      readsArguments(block.source, documented)
    );
  });
  const documentsClass = once(
    () => block.find("class") !== undefined || namesOwnSubject(block) || isClassLike(block.source, host),
  );
  return {
    parameterNames: new Set(names.filter((name) => name !== undefined)),
    mayTakeOtherParameters,
    isClassLike: documentsClass,
  };
}

/** `undefined` for a destructured parameter. */
export function parameterNameOf(parameter: TSESTree.Node): string | undefined {
  switch (parameter.type) {
    case "Identifier":
      return parameter.name;
    case "AssignmentPattern":
      return parameterNameOf(parameter.left);
    case "RestElement":
      return parameterNameOf(parameter.argument);
    case "TSParameterProperty":
      return parameterNameOf(parameter.parameter);
    default:
      return undefined;
  }
}

export function readsArguments(source: string, { range }: FunctionNode): boolean {
  return /\barguments\b/.test(source.slice(...range));
}

export function constructorOf(node: TSESTree.Node | undefined): FunctionNode | undefined {
  return isClass(node) ? constructorsOf(node)[0] : undefined;
}

/** The constructor of a class, with its overloads. */
export function constructorsOf({ body }: ClassNode): FunctionNode[] {
  return body.body.flatMap((member) =>
    member.type === "MethodDefinition" && member.kind === "constructor" ? member.value : [],
  );
}

function isClassLike(source: string, { value, function: documented, obstacle }: Host): boolean {
  if (obstacle === "laterBlock") return false;
  if (!documented) return isClass(value);
  const { parent } = documented;
  if (parent.type === "MethodDefinition") return parent.kind === "constructor";
  if (documented.type === "ArrowFunctionExpression" || parent.type === "Property") return false;
  const name = documented.id ?? (parent.type === "VariableDeclarator" ? parent.id : undefined);
  return (
    /^\p{Lu}/u.test(name?.type === "Identifier" ? name.name : "") ||
    /\bthis\.[\w$]+\s*=[^=]/.test(source.slice(...documented.range))
  );
}

/** Whether a function reads `object.member`, or destructures `member` in its parameters. */
export function readsMember(
  source: string,
  documented: FunctionNode,
  object: string,
  member: string,
): boolean {
  const text = source.slice(...documented.range);
  const words = (node: TSESTree.Node): string[] => source.slice(...node.range).split(/[^\p{ID_Continue}$]+/u);
  return (
    text
      .split(`${object}.${member}`)
      .slice(1)
      .some((after) => !/^[\p{ID_Continue}$]/u.test(after)) ||
    documented.params.some(
      (parameter) => parameterNameOf(parameter) === undefined && words(parameter).includes(member),
    )
  );
}

/** The keys that a parameter such as `{ a, b = 1 }` takes from its argument. */
export function keysOfPattern(parameter: TSESTree.Node): string[] {
  const pattern = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  if (pattern.type !== "ObjectPattern") return [];
  return pattern.properties.flatMap(
    (property) =>
      (property.type === "Property" ? keyNameOf(property.key, property.computed) : undefined) ?? [],
  );
}
