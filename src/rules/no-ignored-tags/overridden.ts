import { remove } from "../../jsdoc/edits.js";
import { between } from "../../jsdoc/span.js";
import { headerOf, isDefinition, labelOf } from "../../jsdoc/tag.js";
import { isDeclaredFunction } from "../../lint/code/applicability.js";
import { parameterNameOf } from "../../lint/code/documented-code.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { Report } from "./messages.js";

/** On a function declaration or a method, a `@type` before the other tags replaces them on 6 and 7 alike. */
export function* findOverriddenTags(block: LintedBlock): Generator<Report> {
  const typeTag = block.find("type");
  if (!typeTag?.type || block.tags.length < 2 || block.tags.some(isDefinition)) return;
  const { function: documented, obstacle } = block.host;
  if (!documented || obstacle || !isDeclaredFunction(documented)) return;
  if (/^!?(?:[fF]unction|any|\*)$/.test(typeTag.type.text) || !typeTag.type.root) return;

  const names = new Set(documented.params.map(parameterNameOf));
  for (const tag of block.tags.slice(typeTag.index + 1)) {
    const { kind, name, title, type } = tag;
    const isOverridden = kind === "returns" || (kind === "param" && names.has(name?.text));
    if (!isOverridden || !type || tag.inCode) continue;
    const before = name && name.end <= type.start ? (name.brackets ?? name) : title;
    yield {
      at: headerOf(tag),
      messageId: "overridden",
      data: { tag: labelOf(tag) },
      suggest: [{ messageId: "removeType", fix: [remove(between(before.end, type.end))] }],
    };
  }
}
