import type { Comment } from "../../jsdoc/gaps.js";
import { isStandardTitle } from "../../jsdoc/tag-kinds.js";
import { hasDescription, isDefinition, labelOf, type Tag } from "../../jsdoc/tag.js";
import { standsAlone, typingTagsOf } from "../../jsdoc/typing-tags.js";
import { fits } from "../../lint/code/applicability.js";
import { precedesExpression } from "../../lint/code/casts.js";
import { hasBlankLine } from "../../lint/code/host.js";
import { lostSubjectOf } from "../../lint/code/lost-subject.js";
import { startOf } from "../../lint/code/modifiers.js";
import { declaredNameOf } from "../../lint/code/subject.js";
import { finishesSentence, mayStartToApply } from "../../lint/code/type-changes.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import { dialectOf, isTypeScriptFile } from "../../lint/readers.js";
import { compilerIf } from "../../lint/reporting.js";
import { breakBefore, mergeBlocks, moveAboveCode, moveBefore } from "./edits.js";
import type { Report } from "./messages.js";

/** Reports a block whose declaration is further down, under code that was put in between. */
export function checkOrphan(context: RuleContext, block: LintedBlock): Report | undefined {
  const lost = lostSubjectOf(context, block);
  if (!lost || block.tags.some(isDefinition)) return undefined;
  return {
    at: block,
    messageId: "orphaned",
    data: { name: declaredNameOf({ node: lost }) ?? "a later function" },
    suggest: [{ messageId: "move", fix: moveBefore(block.source, block.comment, startOf(lost)) }],
  };
}

/** Reports a JSDoc block that TypeScript attaches to no code. */
export function checkBlock(context: RuleContext, block: LintedBlock): Report | undefined {
  const { host, comment, source } = block;
  if (host.obstacle === "modifier" || (!host.obstacle && (host.node ?? host.isParenthesis))) return undefined;
  const isTypeScript = isTypeScriptFile(context);
  const tags = isTypeScript ? signatureTagsOf(block) : typingTagsOf(block);
  const [tag] = tags;
  const next = comment.gap.comments[comment.index + 1];
  // A plain comment after it may be the code that it documented.
  const mayPrecedeOldCode = next && !next.isJsdoc && (host.obstacle === "laterBlock" || !host.node);
  if (!tag || standsAlone(block) || mayPrecedeOldCode || finishesSentence(source, comment)) return undefined;

  const finding = { at: block, data: { tag: labelOf(tag) } };
  if (!host.node && !host.isParenthesis) return { ...finding, messageId: "noCode" };
  if (next && host.obstacle === "laterBlock") {
    if (startsWithOwnTag(block)) return undefined;
    // Generators take each block of a stack for the class that it names or for one signature, and people write
    // blocks for what a loop defines.
    const isIdiom =
      block.tags.some((one) => one.kind === "class" && hasDescription(one)) ||
      signatureTagsOf(fileOf(context).blockOf(next)).some(
        ({ kind }) => !!block.find(kind) || dialectOf(context) === "jsdoc",
      ) ||
      (hasDescription(block) && tag.kind === "type" && !fits(tag, host));
    return {
      ...finding,
      messageId: "superseded",
      costsOnly: compilerIf(isIdiom),
      ...cureForStack(context, block, tags, next),
    };
  }
  if (precedesExpression(host) || isTypeScript) return undefined;

  // At the end of a line it is more likely about what stands before it.
  const sharesLineWithCode = !/[\r\n]/.test(source.slice(comment.end, comment.gap.end));
  if (!sharesLineWithCode || !tags.every((typing) => fits(typing, host))) {
    return { ...finding, messageId: "trailing" };
  }
  const fix = breakBefore(source, comment);
  return mayStartToApply(context, block)
    ? { ...finding, messageId: "trailing", fix }
    : { ...finding, messageId: "trailing", suggest: [{ messageId: "breakLine", fix }] };
}

/** A tag of the project's own, such as `@signature`, may say that the block is one of several. */
function startsWithOwnTag({ tags: [first] }: LintedBlock): boolean {
  return first !== undefined && first.startsLine && !isStandardTitle(first.title.text);
}

/** In a TypeScript file types are prose, but editors still lose these. */
function signatureTagsOf({ tags }: LintedBlock): Tag[] {
  return tags.filter(
    ({ kind, startsLine, inCode }) => (kind === "param" || kind === "returns") && startsLine && !inCode,
  );
}

function cureForStack(
  context: RuleContext,
  block: LintedBlock,
  tags: readonly Tag[],
  next: Comment,
): Pick<Report, "fix" | "suggest"> {
  const file = fileOf(context);
  const { source, comment, host } = block;
  // Merging or moving would hand its tags to code that they were not written for.
  if (!tags.every((tag) => fits(tag, host))) return {};
  const later = file.blockOf(next);
  const last = file.blockOf(comment.gap.lastJsdoc ?? next);
  if (standsAlone(last)) return { suggest: [{ messageId: "move", fix: moveAboveCode(source, comment) }] };
  const isTypeScript = isTypeScriptFile(context);
  const laterTags = isTypeScript ? signatureTagsOf(later) : typingTagsOf(later);
  // Two blocks that describe the same part cannot both be about this code.
  if (later !== last || laterTags.some((other) => tags.some((tag) => labelOf(tag) === labelOf(other)))) {
    return {};
  }

  const fix = mergeBlocks(block, later);
  // A `@type` fits almost any code, so a whole block with one may have lost its own. Two blocks that both give
  // types, or both describe, may be about two different things too.
  const isCertain =
    tags.some(({ kind }) => kind === "param" || (kind !== "returns" && !hasDescription(block))) &&
    laterTags.length === 0 &&
    !hasBlankLine(source.slice(comment.end, next.start)) &&
    ![block, later].every(hasDescription) &&
    (isTypeScript || mayStartToApply(context, block));
  return isCertain ? { fix } : { suggest: [{ messageId: "merge", fix }] };
}
