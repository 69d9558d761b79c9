import { type Edit, remove, replace } from "../jsdoc/edits.js";
import { between, type Span, textOf } from "../jsdoc/span.js";
import { isTypedForGeneratorsOnly } from "../jsdoc/tag.js";
import { anyReadAsMargin, marginReadAsAny } from "../jsdoc/types/margins.js";
import type { TagType } from "../jsdoc/types/tag-type.js";
import { tokenize } from "../jsdoc/types/tokens.js";
import { forEachBlock } from "../lint/linted-file.js";
import { isClosureCode, typeReaderOf } from "../lint/readers.js";
import { compilerIf, reportInComment } from "../lint/reporting.js";
import { createRule } from "../lint/rule.js";

export default createRule({
  name: "no-stray-asterisks",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow asterisks that TypeScript mistakes for a margin, a type or the end of a tag",
      kinds: { "in-tag": ["stray"], "in-type": ["marginAsAny", "anyAsMargin"] },
    },
    fixable: "code",
    schema: [],
    messages: {
      stray:
        "{{Reader}} stops reading `@{{title}}` at this `*`, and loses the type or name after it. Remove it.",
      marginAsAny:
        "{{Reader}} reads the margin after this `{` as the type `*`, so the type is `any`. Start the type on the line of the brace.",
      anyAsMargin: "{{Reader}} takes this `*` for a margin and drops it from the type. Write `any`.",
    },
  },
  create(context) {
    const reader = typeReaderOf(context);
    if (!reader) return {};

    return forEachBlock(context, (block) => {
      for (const tag of block.tags) {
        if (tag.inCode || tag.followsProse) continue;
        for (const stars of tag.strayAsterisks) {
          const at = between(stars.start, stars.start + textOf(block.source, stars).trimEnd().length);
          const data = { title: tag.title.text };
          reportInComment(context, { at, messageId: "stray", data, fix: [removeStars(block.source, stars)] });
        }

        const { type } = tag;
        if (!type || reader !== "typescript" || isTypedForGeneratorsOnly(tag)) continue;
        if (type.text.length === type.inner.end - type.inner.start) continue;
        const margin = marginReadAsAny(block, tag, type);
        if (margin) {
          reportInComment(context, {
            at: margin,
            // Closure's style guide wraps a long type just so.
            costsOnly: compilerIf(isClosureCode(context)),
            messageId: "marginAsAny",
            fix: joinFirstLine(block.source, type),
          });
        }
        for (const at of anyReadAsMargin(block, tag, type)) {
          reportInComment(context, { at, messageId: "anyAsMargin", fix: [replace(at, "any")] });
        }
      }
    });
  },
});

/** Leaves the parts around the asterisks apart, and no blank at the end of a line. */
function removeStars(source: string, { start, end }: Span): Edit {
  const followsBlank = /[ \t]/.test(source[start - 1] ?? "");
  if (/\s/.test(source[end] ?? "")) return remove(between(followsBlank ? start - 1 : start, end));
  return replace(between(start, end), followsBlank ? "" : " ");
}

function joinFirstLine(source: string, { inner }: TagType): Edit[] | undefined {
  const [first] = tokenize(source, inner, true);
  if (!first) return undefined;
  const blanks = between(inner.start, first.start);
  // Line comments must keep their lines, so there the margins go instead.
  const text = textOf(source, blanks);
  return text.includes("//") ? [replace(blanks, text.replace(/^([ \t]*)\*/gm, "$1 "))] : [remove(blanks)];
}
