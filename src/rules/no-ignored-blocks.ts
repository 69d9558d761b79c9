import type { Comment } from "../jsdoc/gaps.js";
import { between } from "../jsdoc/span.js";
import { labelOf, type Tag } from "../jsdoc/tag.js";
import { hasSoundTypes, standsAlone, typingTagsOf } from "../jsdoc/typing-tags.js";
import { fits } from "../lint/applicability.js";
import { precedesExpression } from "../lint/casts.js";
import { breakBefore, mergeBlocks, moveAboveCode, toJsdoc } from "../lint/comment-edits.js";
import { hasBlankLine } from "../lint/host.js";
import {
  fileOf,
  RELEASE_FILE,
  typeReaderOf,
  type LintedBlock,
  type LintedFile,
} from "../lint/linted-file.js";
import { READER_NAMES, reportInCode, type Finding } from "../lint/reporting.js";
import { createRule } from "../lint/rule.js";

const messages = {
  superseded:
    "{{reader}} applies only the last block above the code, so `{{tag}}` here does nothing. Merge the blocks, or move this one.",
  notJsdoc:
    "{{reader}} reads only comments that start with `/**`, so `{{tag}}` here does nothing. Make it a JSDoc block.",
  trailing:
    "TypeScript ignores a block on the line of the token before it, so `{{tag}}` here does nothing. Start it on a new line.",
  noCode:
    "No code that can be documented follows this block, so `{{tag}}` does nothing. Move it above its code, or remove it.",
  merge: "Merge it with the next block.",
  move: "Move it down to the code.",
  convert: "Make it a JSDoc block.",
};

type Report = Finding<keyof typeof messages>;

const MAY_HOLD_TYPE =
  /@(?:param|arg|argument|returns?|type|satisfies|this|extends|augments|implements)\s*\{|@template\s/;

export default createRule({
  name: "no-ignored-blocks",
  meta: {
    type: "problem",
    docs: { description: "Disallow comments whose type tags apply to nothing" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const reader = typeReaderOf(context);
    if (!reader) return {};

    return {
      ...RELEASE_FILE,
      Program(): void {
        const file = fileOf(context);
        const report = (finding: Report | undefined): void => {
          if (finding)
            reportInCode(context, { ...finding, data: { ...finding.data, reader: READER_NAMES[reader] } });
        };
        for (const block of file.blocks) {
          const finding = checkBlock(file, block);
          if (reader === "typescript" || finding?.messageId === "superseded") report(finding);
        }
        for (const comment of file.comments) {
          if (!comment.isJsdoc && comment === comment.gap.comments.at(-1))
            report(checkPlainComment(file, comment));
        }
      },
    };
  },
});

function checkBlock(file: LintedFile, block: LintedBlock): Report | undefined {
  const { host, comment, source } = block;
  if (!host.obstacle && (host.node ?? host.isParenthesis)) return undefined;
  const tags = typingTagsOf(block);
  const [tag] = tags;
  const next = comment.gap.comments[comment.index + 1];
  // A plain comment after it may be the code that it documented.
  if (!tag || standsAlone(block) || (next && !next.isJsdoc && (host.obstacle === "laterBlock" || !host.node)))
    return undefined;

  const finding = { at: block, data: { tag: labelOf(tag) } };
  if (!host.node && !host.isParenthesis) return { ...finding, messageId: "noCode" };
  if (next && host.obstacle === "laterBlock")
    return { ...finding, messageId: "superseded", ...cureForStack(file, block, tags, next) };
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
  if (standsAlone(last))
    return { suggest: fitsCode ? [{ messageId: "move", fix: moveAboveCode(source, comment) }] : [] };
  if (later !== last) return {};

  const fix = mergeBlocks(block, later);
  // Two blocks that both give types, or both describe, may be about two different things.
  const isCertain =
    fitsCode &&
    tags.some(({ kind }) => kind !== "returns") &&
    typingTagsOf(later).length === 0 &&
    !hasBlankLine(source.slice(comment.end, next.start)) &&
    [block, later].some(({ description }) => description.start === description.end);
  return isCertain ? { fix } : { suggest: [{ messageId: "merge", fix }] };
}

/** Looks at the last comment before some code, and at the `//` lines that lead up to it. */
function checkPlainComment(file: LintedFile, last: Comment): Report | undefined {
  // A run that ends in anything but a tag may be commented-out code with its documentation.
  if (!MAY_HOLD_TYPE.test(file.textOf(last))) return undefined;
  const block = file.blockOf(last);
  const { source, host } = block;
  const run = lineRunEndingAt(source, last);
  const blocks = run.map((comment) => file.blockOf(comment));
  const tags = blocks.flatMap(typingTagsOf);
  const [tag] = tags;
  const isCommentedOut = run.some((comment) =>
    /\/\*|^\/\/\s*\*/.test(file.textOf(comment).slice(source.startsWith("/*", comment.start) ? 2 : 0)),
  );
  if (!tag?.startsLine || !block.tags[0]?.startsLine || isCommentedOut || blocks.some(standsAlone))
    return undefined;
  if (!host.isAdjacent || host.obstacle || !tags.every((typing) => fits(typing, host))) return undefined;
  if (last.trailsToken && /[\r\n]/.test(source.slice(last.end, last.gap.end))) return undefined;
  if (/[;{]\s*$/m.test(source.slice(block.tags.at(-1)?.description.start, block.tags.at(-1)?.end)))
    return undefined;

  // Beside a real block, a disabled tag is deliberate; converting it would also displace that block.
  const real = last.gap.lastJsdoc && file.blockOf(last.gap.lastJsdoc);
  if (real && !standsAlone(real) && typingTagsOf(real).length > 0) return undefined;
  const finding = {
    at: between(run[0]?.start ?? last.start, last.end),
    messageId: "notJsdoc",
    data: { tag: labelOf(tag) },
  } as const;
  const fix = toJsdoc(source, run);
  return (real && !standsAlone(real)) || !blocks.every(hasSoundTypes)
    ? { ...finding, suggest: [{ messageId: "convert", fix }] }
    : { ...finding, fix };
}

/** Directives such as `// eslint-disable-next-line` must stay line comments, so a run starts after them. */
function lineRunEndingAt(source: string, last: Comment): Comment[] {
  const { comments } = last.gap;
  let first = last;
  for (let previous = comments[first.index - 1]; previous; previous = comments[first.index - 1]) {
    const isLine =
      source.startsWith("//", first.start) &&
      /^\/\/(?!\/|\s*(?:eslint|@ts-|prettier-|[#@] ?source))/.test(
        source.slice(previous.start, previous.end),
      );
    if (!isLine || previous.trailsToken || hasBlankLine(source.slice(previous.end, first.start))) break;
    first = previous;
  }
  return comments.slice(first.index, last.index + 1);
}
