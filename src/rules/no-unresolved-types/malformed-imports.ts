import { remove } from "../../jsdoc/edits.js";
import { readImportTag } from "../../jsdoc/import-tag.js";
import { between, textOf, wordAt } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import type { RuleContext } from "../../lint/context.js";
import type { Report } from "./messages.js";

/** Unlike the `@import "theme.css"` of a style sheet, or the `@import url(…)` in a sentence about one. */
const MEANT_FOR_TYPES = /^(?:type\s+)?(?:\{|\*\s*as\b|[\w$]+\s*(?:,|from\b|["']))/;
const TYPE_KEYWORD = /type\s+/y;

/** Reports an `@import` that TypeScript cannot parse. */
export function checkMalformedImport({ sourceCode }: RuleContext, tag: Tag): Report | undefined {
  const { text: source } = sourceCode;
  if (tag.followsProse || !MEANT_FOR_TYPES.test(textOf(source, tag.description))) return undefined;
  const keyword = wordAt(TYPE_KEYWORD, source, tag.description.start);
  if (keyword && readImportTag(source, { ...tag, description: between(keyword.end, tag.end) })) {
    return {
      at: tag.title,
      messageId: "malformedImport",
      data: { advice: "Remove `type`." },
      fix: [remove(keyword)],
    };
  }
  return {
    at: tag.title,
    messageId: "malformedImport",
    data: { advice: 'Write `@import { Name } from "file"`.' },
  };
}
