import { isFunction, type Node } from "../../declarations/syntax.js";
import { isSameType } from "../../jsdoc/members/duplicate-types.js";
import type { Tag } from "../../jsdoc/tag.js";
import { mayStartToApply } from "../../lint/code/type-changes.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";

/** Whether the cast can start to apply with no sign that the compiler would object. */
export function isSafeCast(context: RuleContext, block: LintedBlock, tag: Tag, value: Node): boolean {
  const { type } = tag;
  if (!type || !mayStartToApply(context, block)) return false;
  const expected = expectedTypeTagOf(context, value);
  // `any` fits everywhere, and `@satisfies` changes no type.
  if (!expected?.type || tag.kind === "satisfies" || /^(?:any|\*)$/.test(type.text)) return true;
  const isPromised = expected.type.text.replace(/\s/g, "") === `Promise<${type.text.replace(/\s/g, "")}>`;
  return isSameType(block.source, type, expected.type) || isPromised;
}

/** The tag that says what the value has to be: the `@returns` of its function, or the `@type` of its variable. */
function expectedTypeTagOf(context: RuleContext, value: Node): Tag | undefined {
  const { parent } = value;
  const { blocks } = fileOf(context);
  const isResult =
    parent?.type === "ReturnStatement" ||
    (parent?.type === "ArrowFunctionExpression" && parent.body === value);
  if (!isResult) {
    return blocks.find((block) => block.host.value === value && block.host.node !== value)?.find("type");
  }
  const owner = context.sourceCode.getAncestors(value).findLast(isFunction);
  const documentation = blocks.findLast(
    (block) => block.start < value.range[0] && block.host.function === owner,
  );
  return documentation?.find("returns") ?? documentation?.find("type");
}
