import { isClass } from "../../declarations/syntax.js";
import { isInheritDoc, matchesInProse } from "../../jsdoc/links.js";
import { between } from "../../jsdoc/span.js";
import { hasDescription } from "../../jsdoc/tag.js";
import { namesOwnSubject } from "../../jsdoc/typing-tags.js";
import { overloadsOf } from "../../lint/code/signatures.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { findUninherited } from "../../lint/names/inheritance.js";
import type { Report } from "./messages.js";

const WITHOUT_TARGET = /\{@inherit[dD]oc\s*\}/g;

/** Reports an `@inheritDoc` that names no source, on code that no base documents. */
export function checkInheritDoc(context: RuleContext, block: LintedBlock): Report | undefined {
  const [inline] = matchesInProse(block, WITHOUT_TARGET);
  const at = inline
    ? between(inline.index, inline.index + inline[0].length)
    : block.tags.find((tag) => isInheritDoc(tag.title.text) && !tag.inCode && !hasDescription(tag))?.title;
  const reason = at && reasonFor(context, block);
  const title = at && /inherit[dD]oc/.exec(block.source.slice(at.start, at.end))?.[0];
  return at && reason && title ? { at, messageId: "nothingToInherit", data: { reason, title } } : undefined;
}

function reasonFor(context: RuleContext, block: LintedBlock): string | undefined {
  const { node, value, obstacle } = block.host;
  const symbols = symbolsOf(context);
  // An implementation takes the comment of its overloads, and `@type` brings the comment of a type.
  if (
    !node ||
    !symbols ||
    obstacle ||
    namesOwnSubject(block) ||
    block.find("type") ||
    overloadsOf(block.host).length > 0
  ) {
    return undefined;
  }
  if (value?.type === "FunctionDeclaration") {
    // A constructor function gets its base from a tag.
    return block.find("extends") ? undefined : "A function has no base";
  }
  if (isClass(value)) {
    const { sources, helpers, isOpen } = symbols.declarationOf(value) ?? {};
    return (sources ?? helpers ?? isOpen) ? undefined : "This class has no base";
  }
  const uninherited = findUninherited(symbols, node);
  return uninherited && `No base has a member \`${uninherited.name}\``;
}
