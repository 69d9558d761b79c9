import type { Node } from "../declarations/syntax.js";
import { isDefinition, type Tag } from "../jsdoc/tag.js";
import { parameterNameOf } from "./documented-code.js";
import type { LintedBlock } from "./linted-file.js";

/** The undotted `@param` tags that are written for the documented function. */
export function signatureParametersOf(block: LintedBlock): Tag[] {
  const hasDefinition = block.tags.some(isDefinition);
  return block.tags.filter(
    (tag) =>
      tag.kind === "param" &&
      tag.name?.segments.length === 1 &&
      !tag.inCode &&
      (!hasDefinition || block.intent.placements.get(tag)?.subject === "signature"),
  );
}

/** The parameter that each tag describes: the one of its name, or else the pattern at its position. */
export function pairWithParameters(tags: readonly Tag[], parameters: readonly Node[]): Map<Tag, Node> {
  const byName = new Map(parameters.map((parameter) => [parameterNameOf(parameter), parameter]));
  const pairs = new Map<Tag, Node>();
  for (const [index, tag] of tags.entries()) {
    const atPosition = parameters[index];
    const isPattern = atPosition !== undefined && parameterNameOf(atPosition) === undefined;
    const parameter = byName.get(tag.name?.text ?? "") ?? (isPattern ? atPosition : undefined);
    if (parameter) pairs.set(tag, parameter);
  }
  return pairs;
}
