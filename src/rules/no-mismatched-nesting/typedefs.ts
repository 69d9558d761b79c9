import { decidingType } from "../../jsdoc/members/detachments.js";
import { headerOf, type Tag } from "../../jsdoc/tag.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { toCallback } from "./kind-swaps.js";
import type { Report } from "./messages.js";

/** Under a typedef that spells out its signature, `@param` only adds prose, and nothing is lost. */
export type Shape = "data" | "untypedFunction" | "typedFunction";

export function shapeOf(block: LintedBlock, typedef: Tag): Shape {
  const type = decidingType(block, typedef);
  if (!type) {
    return block.intent.childrenOf(typedef).some(({ kind }) => kind === "returns")
      ? "untypedFunction"
      : "data";
  }
  if (/^!?[fF]unction$/.test(type.text)) return "untypedFunction";
  return /\bfunction\s*\(|=>/.test(type.text) && !type.text.startsWith("{") ? "typedFunction" : "data";
}

export function signatureUnderTypedef(block: LintedBlock, typedef: Tag, first: Tag): Report {
  const hasProperties = block.intent.childrenOf(typedef).some(({ kind }) => kind === "property");
  const isPlain = !hasProperties && decidingType(block, typedef) === typedef.type;
  const name = typedef.name?.text ?? "";
  const finding = { at: headerOf(first), messageId: "signatureUnderTypedef", data: { name } } as const;
  const fix = isPlain ? toCallback(typedef) : undefined;
  return compiles(block.intent.childrenOf(typedef))
    ? { ...finding, fix }
    : { ...finding, suggest: [{ messageId: "rewrite", data: { text: `@callback ${name}` }, fix }] };
}

/**
 * As a signature, a rest parameter must come last, no required one may follow an optional one, and no name
 * may repeat.
 */
function compiles(tags: readonly Tag[]): boolean {
  const parameters = tags.filter(({ kind }) => kind === "param");
  const isRest = ({ type }: Tag): boolean => type?.text.startsWith("...") === true;
  const isOptional = ({ name, type }: Tag): boolean =>
    name?.brackets !== undefined || type?.text.endsWith("=") === true;
  const firstOptional = parameters.findIndex(isOptional);
  return (
    new Set(parameters.map(({ name }) => name?.text)).size === parameters.length &&
    parameters.every((tag, index) => {
      if (!tag.type?.root) return false;
      if (isRest(tag)) return index === parameters.length - 1 && !isOptional(tag);
      return firstOptional < 0 || index < firstOptional || isOptional(tag);
    })
  );
}
