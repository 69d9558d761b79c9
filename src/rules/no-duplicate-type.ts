import { type Edit, removeTag, replace } from "../jsdoc/edits.js";
import { findDuplicateTypes, isSameType } from "../jsdoc/members/duplicate-types.js";
import { textOf } from "../jsdoc/span.js";
import { headerOf } from "../jsdoc/tag.js";
import { bindsLooserThan } from "../jsdoc/types/precedence.js";
import type { TagType } from "../jsdoc/types/tag-type.js";
import { takesType } from "../lint/code/host.js";
import { forEachBlock } from "../lint/linted-file.js";
import { typeReaderOf } from "../lint/readers.js";
import { excerpt, reportInComment } from "../lint/reporting.js";
import { createRule } from "../lint/rule.js";

export default createRule({
  name: "no-duplicate-type",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow more than one type for a `@typedef`",
      kinds: { repeated: ["repeated"], conflicting: ["conflicting"] },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      repeated: "`{{name}}` already has the type `{{type}}`, so this `@type` adds nothing. Remove it.",
      conflicting:
        "`{{name}}` can have only one type, so `{{lost}}` is lost to `{{kept}}`. Keep one, or write a union.",
      keep: "Keep `{{type}}`.",
      unite: "Write the union of both.",
    },
  },
  create(context) {
    const reader = typeReaderOf(context);
    if (!reader) return {};

    return forEachBlock(context, (block) => {
      const { source } = block;
      const codeTakesType = (): boolean => block.host.obstacle !== "laterBlock" && takesType(block.host);
      const operand = (type: TagType): string => {
        const text = textOf(source, type.root ?? type.inner);
        return type.root && bindsLooserThan(type.root, "union") ? `(${text})` : text;
      };

      for (const { typedef, first, duplicate, second, effective } of findDuplicateTypes(
        block,
        codeTakesType,
      )) {
        const at = headerOf(duplicate);
        const name = typedef.name?.text ?? "@typedef";
        const removal = removeTag(block, duplicate);
        if (isSameType(source, first, second)) {
          const data = { name, type: excerpt(first.text) };
          reportInComment(context, { at, messageId: "repeated", data, fix: [removal] });
          continue;
        }

        const [kept, lost] =
          reader === "jsdoc" || effective === second ? [second, first] : [effective, second];
        const becomes = (text: string): Edit[] => [replace(first.inner, text), removal];
        reportInComment(context, {
          at,
          messageId: "conflicting",
          data: { name, kept: excerpt(kept.text), lost: excerpt(lost.text) },
          suggest: [
            { messageId: "keep", data: { type: excerpt(first.text) }, fix: [removal] },
            {
              messageId: "keep",
              data: { type: excerpt(second.text) },
              fix: becomes(textOf(source, second.inner)),
            },
            { messageId: "unite", fix: becomes(`${operand(first)} | ${operand(second)}`) },
          ],
        });
      }
    });
  },
});
