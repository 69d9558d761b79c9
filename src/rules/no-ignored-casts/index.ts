import { type Node, spanOf } from "../../declarations/syntax.js";
import { type Edit, surround } from "../../jsdoc/edits.js";
import type { Tag } from "../../jsdoc/tag.js";
import { standsAlone } from "../../jsdoc/typing-tags.js";
import { castCandidates, moveOnto } from "../../lint/code/casts.js";
import { finishesSentence } from "../../lint/code/type-changes.js";
import { forEachBlock } from "../../lint/linted-file.js";
import { typeReaderOf } from "../../lint/readers.js";
import { quote, reportInCode } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { isSafeCast } from "./certainty.js";

export default createRule({
  name: "no-ignored-casts",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `@type` and `@satisfies` casts without parentheses, which TypeScript ignores",
      kinds: { expression: ["ignored"], return: ["ignoredOnReturn"] },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      ignored:
        "{{Reader}} ignores `@{{title}}` before an expression without parentheses, so the value keeps its own type. Add them.",
      ignoredOnReturn:
        "{{Reader6}} ignores `@{{title}}` above `return`, so the value keeps its own type. Move it to the value, with parentheses.",
      wrap: "Cast `{{expression}}`.",
    },
  },
  create(context) {
    if (typeReaderOf(context) !== "typescript") return {};

    return forEachBlock(context, (block) => {
      const tag = block.tags.find(isCast);
      if (!tag || block.source[block.comment.gap.end] === "(" || standsAlone(block)) return;
      const candidates = castCandidates(block.host);
      const [only, ...others] = candidates;
      if (!only || finishesSentence(block.source, block.comment)) return;

      const isAboveReturn = block.host.node?.type === "ReturnStatement";
      const messageId = isAboveReturn ? "ignoredOnReturn" : "ignored";
      const cast = (node: Node): Edit[] =>
        isAboveReturn ? moveOnto(block, node) : surround(spanOf(node), "(", ")");
      const finding = { at: block, messageId, data: { title: tag.title.text } } as const;
      if (others.length === 0 && isSafeCast(context, block, tag, only)) {
        reportInCode(context, { ...finding, fix: cast(only) });
        return;
      }
      const suggest = [only, ...others.slice(-1)].map((node) => ({
        messageId: "wrap" as const,
        data: { expression: quote(context, spanOf(node)) },
        fix: cast(node),
      }));
      reportInCode(context, { ...finding, suggest });
    });
  },
});

function isCast({ kind, type, inCode, followsProse }: Tag): boolean {
  return (
    (kind === "type" || kind === "satisfies") &&
    type !== undefined &&
    !inCode &&
    (!followsProse || type.braces === "closed")
  );
}
