import type { Comment } from "../../jsdoc/gaps.js";
import { isStandardTitle } from "../../jsdoc/tag-kinds.js";
import { standsAlone } from "../../jsdoc/typing-tags.js";
import { startOf } from "../../lint/code/modifiers.js";
import { mayStartToApply } from "../../lint/code/type-changes.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf } from "../../lint/linted-file.js";
import { isTypeScriptFile } from "../../lint/readers.js";
import { moveBefore } from "./edits.js";
import type { Report } from "./messages.js";

const MAY_END_MODIFIER = /[\w$)*]/;

/** Reports a block that stands after a decorator, `export`, `static` or the like, where it documents nothing. */
export function checkInterruptingBlock(context: RuleContext, comment: Comment): Report | undefined {
  const { text: source } = context.sourceCode;
  const { gap } = comment;
  if (!MAY_END_MODIFIER.test(source[gap.start - 1] ?? "")) return undefined;
  const block = fileOf(context).blockOf(comment);
  const { node, obstacle } = block.host;
  if (obstacle !== "modifier" || !node || standsAlone(block)) return undefined;

  // Words before a decorator, or at the end of its line, are about that decorator. Bundlers have tags of their own.
  const hasTags = block.tags.some(({ title }) => isStandardTitle(title.text));
  const endsLine = comment.trailsToken && /[\r\n]/.test(source.slice(comment.end, gap.end));
  if (!hasTags && (block.tags.length > 0 || source[gap.end] === "@" || endsLine)) return undefined;

  const start = startOf(node);
  const first = /^@?[\w$.]*/.exec(source.slice(start, start + 60))?.[0] ?? "";
  const finding = { at: block, messageId: "afterModifier", data: { first } } as const;
  const above = fileOf(context).gapEndingAt(start);
  // A second block up there would displace the first.
  if (above?.lastJsdoc) return finding;
  const fix = moveBefore(
    source,
    comment,
    above?.comments.find(({ trailsToken }) => !trailsToken)?.start ?? start,
  );
  // On its declaration, `@internal` can strip it from the published types.
  const isSafe =
    !block.tags.some(({ title }) => title.text === "internal") &&
    (isTypeScriptFile(context) || mayStartToApply(context, block));
  return isSafe ? { ...finding, fix } : { ...finding, suggest: [{ messageId: "move", fix }] };
}
