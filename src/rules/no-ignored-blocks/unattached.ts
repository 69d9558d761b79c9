import type { Comment } from "../../jsdoc/gaps.js";
import { hasDescription, labelOf, type Tag } from "../../jsdoc/tag.js";
import { hasSoundTypes, standsAlone, typingTagsOf } from "../../jsdoc/typing-tags.js";
import { fits } from "../../lint/applicability.js";
import { precedesExpression } from "../../lint/casts.js";
import { breakBefore, mergeBlocks, moveAboveCode } from "./edits.js";
import { hasBlankLine } from "../../lint/host.js";
import type { LintedBlock, LintedFile } from "../../lint/linted-file.js";
import type { Report } from "./messages.js";

/** Reports a JSDoc block that TypeScript attaches to no code. */
export function checkBlock(file: LintedFile, block: LintedBlock): Report | undefined {
  const { host, comment, source } = block;
  if (!host.obstacle && (host.node ?? host.isParenthesis)) return undefined;
  const tags = typingTagsOf(block);
  const [tag] = tags;
  const next = comment.gap.comments[comment.index + 1];
  // A plain comment after it may be the code that it documented.
  if (
    !tag ||
    standsAlone(block) ||
    (next && !next.isJsdoc && (host.obstacle === "laterBlock" || !host.node))
  ) {
    return undefined;
  }

  const finding = { at: block, data: { tag: labelOf(tag) } };
  if (!host.node && !host.isParenthesis) return { ...finding, messageId: "noCode" };
  if (next && host.obstacle === "laterBlock") {
    return { ...finding, messageId: "superseded", ...cureForStack(file, block, tags, next) };
  }
  if (precedesExpression(host)) return undefined;

  // At the end of a line it is more likely about what stands before it.
  const sharesLineWithCode = !/[\r\n]/.test(source.slice(comment.end, comment.gap.end));
  const isCurable =
    sharesLineWithCode &&
    hasSoundTypes(block) &&
    tags.every((typing) => fits(typing, host)) &&
    !host.node?.parent?.type.startsWith("Export");
  return { ...finding, messageId: "trailing", fix: isCurable ? breakBefore(source, comment) : undefined };
}

function cureForStack(
  file: LintedFile,
  block: LintedBlock,
  tags: readonly Tag[],
  next: Comment,
): Pick<Report, "fix" | "suggest"> {
  const { source, comment, host } = block;
  const fitsCode = tags.every((tag) => fits(tag, host));
  const later = file.blockOf(next);
  const last = file.blockOf(comment.gap.lastJsdoc ?? next);
  if (standsAlone(last)) {
    return { suggest: fitsCode ? [{ messageId: "move", fix: moveAboveCode(source, comment) }] : [] };
  }
  if (later !== last) return {};

  const fix = mergeBlocks(block, later);
  // Two blocks that both give types, or both describe, may be about two different things.
  const isCertain =
    fitsCode &&
    tags.some(({ kind }) => kind !== "returns") &&
    typingTagsOf(later).length === 0 &&
    !hasBlankLine(source.slice(comment.end, next.start)) &&
    ![block, later].every(hasDescription);
  return isCertain ? { fix } : { suggest: [{ messageId: "merge", fix }] };
}
