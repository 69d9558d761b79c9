import { decidingType } from "../../jsdoc/members/detachments.js";
import { toCallback } from "./kind-swaps.js";
import { headerOf, type Tag } from "../../jsdoc/tag.js";
import type { LintedBlock } from "../../lint/linted-file.js";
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
  return {
    at: headerOf(first),
    messageId: "signatureUnderTypedef",
    data: { name: typedef.name?.text ?? "" },
    fix: isPlain ? toCallback(typedef) : undefined,
  };
}
