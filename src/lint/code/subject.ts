import { assignmentIn, isFunction, keyNameOf, pathOf, type Node } from "../../declarations/syntax.js";
import { textOf } from "../../jsdoc/span.js";
import { isSubjectTag } from "../../jsdoc/typing-tags.js";
import type { LintedBlock } from "../linted-file.js";
import { parameterNameOf } from "./documented-code.js";
import { hostAt, isAdjacent, type Host } from "./host.js";
import { declarationOf, passedParametersOf, siblingsOf, signaturesOf } from "./signatures.js";

/** How many declarations may have been put between a block and its function. */
const MAX_INTRUDERS = 5;

/** The name that the documented code gives to what it declares. */
export function declaredNameOf(host: Pick<Host, "node">): string | undefined {
  const node = declarationOf(host);
  if (!node) return undefined;
  if ("key" in node && "computed" in node) return keyNameOf(node.key, node.computed);
  if ("id" in node && node.id) return pathOf(node.id)?.at(-1);
  const assigned = assignmentIn(node)?.left;
  return assigned && pathOf(assigned)?.at(-1);
}

/** Whether a tag such as `@name` or `@method` gives the block a subject other than the code under it. */
export function documentsOtherCode(block: LintedBlock): boolean {
  const { source, host } = block;
  const tags = block.tags.filter(isSubjectTag);
  if (tags.length === 0) return false;
  if (!isAdjacent(source, host)) return true;
  return tags.some(({ kind, description }) => {
    if (kind === "memberof") return false;
    const written = /^[^\s(]*/.exec(textOf(source, description))?.[0].split(/[.#~]/).at(-1);
    if (kind !== "function" && kind !== "name" && kind !== "member") return true;
    return written !== declaredNameOf(host) && (written !== "" || kind === "name");
  });
}

/**
 * The function that a block was written for, if other code has since been put between them: it is
 * a little further down, has no block of its own, and has the parameters that the nearer code lacks.
 */
export function lostFunctionOf(block: LintedBlock): Node | undefined {
  const { host, source } = block;
  const names = [...block.parameterNames].filter((name) => !name.includes("."));
  if (!host.node || names.length === 0) return undefined;
  const matches = (candidate: Host): number => {
    const parameters = signaturesOf(candidate).flatMap(passedParametersOf).map(parameterNameOf);
    return names.filter((name) => parameters.includes(name)).length;
  };
  // Where a later block describes the nearer code, sharing parameters with it proves nothing.
  const isStacked = host.obstacle === "laterBlock";
  const near = matches(host);
  if ((host.obstacle && !isStacked) || near === names.length || documentsOtherCode(block)) return undefined;
  if (host.function?.params.at(-1)?.type === "RestElement") return undefined;
  if (!isStacked && (near > 0 || mayHideParameters(host))) return undefined;

  // A function that lacks the parameters has more likely lost them, unless its next neighbour has them all.
  const reach = !isStacked && host.function ? 1 : MAX_INTRUDERS;
  const [siblings, position] = siblingsOf(host.node);
  for (const [index, sibling] of siblings.slice(position + 1, position + 1 + reach).entries()) {
    const hasBlock = source.slice(siblings[position + index]?.range[1], sibling.range[0]).includes("/**");
    if (hasBlock && !isStacked) break;
    if (!hasBlock && matches(hostAt(host, sibling)) === names.length) return sibling;
  }
  return undefined;
}

function mayHideParameters({ value }: Host): boolean {
  if (value && isFunction(value)) {
    return (
      value.params.length === 0 || value.params.some((parameter) => parameterNameOf(parameter) === undefined)
    );
  }
  return value?.type === "CallExpression" && value.arguments.some(({ type }) => type !== "Literal");
}
