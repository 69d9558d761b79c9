import { remove } from "../../jsdoc/edits.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import { LIMITS } from "../../limits.js";
import { NOT_GENERIC_NAMES } from "../../lint/names/type-names.js";
import { compilerIf } from "../../lint/reporting.js";
import type { Report } from "./messages.js";

const MAY_HAVE_ARGUMENTS = new RegExp(`\\b(?:${NOT_GENERIC_NAMES.join("|")})\\.?<`);

export function checkType(type: TagType, isDeclared: (name: string) => boolean): Report[] {
  if (type.text.length > LIMITS.typeNesting && type.syntax.isTooDeep) {
    return [{ at: type, messageId: "tooDeep", data: { limit: String(LIMITS.typeNesting) } }];
  }
  if (!type.text.includes("<") || !MAY_HAVE_ARGUMENTS.test(type.text)) return [];
  const findings: Report[] = [];
  for (const node of type.nodes) {
    if (
      node.kind !== "name" ||
      !node.typeArguments ||
      node.specifier !== undefined ||
      node.segments.length !== 1
    ) {
      continue;
    }
    const name = node.segments[0]?.text ?? "";
    const isDictionary = name === "Object" && node.typeArguments.types.length === 2;
    if (!NOT_GENERIC_NAMES.includes(name) || isDictionary || node.isTypeof || isDeclared(name)) continue;
    findings.push({
      at: node,
      // To Closure, `Object<Value>` is a dictionary.
      costsOnly: compilerIf(name === "Object" && node.typeArguments.types.length === 1),
      messageId: "notGeneric",
      data: { name },
      suggest: [{ messageId: "removeArguments", fix: [remove(node.typeArguments)] }],
    });
  }
  return findings;
}
