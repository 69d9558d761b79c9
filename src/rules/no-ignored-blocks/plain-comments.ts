import type { Comment } from "../../jsdoc/gaps.js";
import { between, textOf } from "../../jsdoc/span.js";
import { hasDescription, labelOf } from "../../jsdoc/tag.js";
import { standsAlone, typingTagsOf } from "../../jsdoc/typing-tags.js";
import { fits } from "../../lint/code/applicability.js";
import { hasBlankLine, isAdjacent } from "../../lint/code/host.js";
import { declaredNameOf } from "../../lint/code/subject.js";
import { finishesSentence, mayStartToApply, proseLineAbove } from "../../lint/code/type-changes.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import { dialectOf } from "../../lint/readers.js";
import { toJsdoc } from "./edits.js";
import type { Report } from "./messages.js";

const MAY_HOLD_TYPE =
  /@(?:param|arg|argument|returns?|type|satisfies|this|extends|augments|implements)\s*\{|@template\s/;
const STARTS_WITH_DEPRECATED = /(?<=^[ \t]{0,100}(?:\/[/*]|\*)?[ \t]{0,10})@deprecated\b/m;
const ENDS_LIKE_CODE = /[;{]\s*$/m;
/** `/*!` and `/*?` hide a comment from generators on purpose; the rest are pieces of a commented-out block. */
const IS_DELIBERATE = /^\/\*[!?]|^\/\/\s*\*|.\/\*/s;

/** Reports the last comment before some code, with the `//` lines that lead up to it, if it was meant as JSDoc. */
export function checkPlainComment(context: RuleContext, last: Comment): Report | undefined {
  const file = fileOf(context);
  // A run that ends in anything but a tag may be commented-out code with its documentation.
  if (!MAY_HOLD_TYPE.test(file.textOf(last))) return undefined;
  const block = file.blockOf(last);
  const run = lineRunEndingAt(block.source, last);
  const blocks = run.map((comment) => file.blockOf(comment));
  const [tag] = blocks.flatMap(typingTagsOf);
  if (
    !tag ||
    (tag.kind === "type" && finishesSentence(block.source, last)) ||
    run.some((comment) => IS_DELIBERATE.test(file.textOf(comment))) ||
    !documentsCode(blocks, block)
  ) {
    return undefined;
  }

  // With a generator, `/*` is how people keep a finished block out of the published reference.
  if (hasDescription(block) && file.textOf(last).startsWith("/*") && dialectOf(context) === "jsdoc") {
    return undefined;
  }

  // Beside a real block, a disabled tag is deliberate; converting it would also displace that block.
  const above = last.gap.lastJsdoc && file.blockOf(last.gap.lastJsdoc);
  const rival = above && !standsAlone(above) ? above : undefined;
  if (rival && typingTagsOf(rival).length > 0) return undefined;

  const at = between(run[0]?.start ?? last.start, last.end);
  const finding = { at, messageId: "notJsdoc", data: { tag: labelOf(tag) } } as const;
  const fix = toJsdoc(block.source, run);
  // After prose, a type may be a note of what the code once was, or is not quite.
  const followsProse = run.some((comment) => proseLineAbove(block.source, comment) !== undefined);
  return rival || followsProse || !blocks.every((line) => mayStartToApply(context, line))
    ? { ...finding, suggest: [{ messageId: "convert", fix }] }
    : { ...finding, fix };
}

/** Reports a `@deprecated` in the plain comment above a declaration. `last` is the last one before the code. */
export function checkPlainDeprecation(context: RuleContext, last: Comment): Report | undefined {
  const file = fileOf(context);
  const { text: source } = context.sourceCode;
  const { gap } = last;
  if (!textOf(source, gap).includes("@deprecated") || last.trailsToken) return undefined;
  const run = lineRunEndingAt(source, last);
  const start = run[0]?.start ?? last.start;
  const text = source.slice(start, last.end);
  const index = text.search(STARTS_WITH_DEPRECATED);
  if (index < 0 || ENDS_LIKE_CODE.test(text) || run.some((one) => IS_DELIBERATE.test(file.textOf(one)))) {
    return undefined;
  }
  const { host } = file.blockOf(last);
  const isMarked = gap.lastJsdoc && file.textOf(gap.lastJsdoc).includes("@deprecated");
  if (isMarked || host.obstacle || !isAdjacent(source, host) || declaredNameOf(host) === undefined) {
    return undefined;
  }
  // Above a local variable, the remark is about the lines that follow.
  const isLocal = host.node?.type === "VariableDeclaration" && host.node.parent.type === "BlockStatement";
  if (isLocal && !host.function) return undefined;
  return {
    at: between(start + index, start + index + "@deprecated".length),
    messageId: "plainDeprecation",
    data: { cure: gap.lastJsdoc ? "Move it into the JSDoc block" : "Make the comment a JSDoc block" },
    // Every use then starts to warn, so this is for a person to decide.
    suggest: [{ messageId: "convert", fix: gap.lastJsdoc ? undefined : toJsdoc(source, run) }],
  };
}

function documentsCode(blocks: readonly LintedBlock[], last: LintedBlock): boolean {
  const { source, host, comment } = last;
  const tags = blocks.flatMap(typingTagsOf);
  const endsLine = comment.trailsToken && /[\r\n]/.test(source.slice(comment.end, comment.gap.end));
  const holdsCode = last.tags.some(({ description }) => ENDS_LIKE_CODE.test(textOf(source, description)));
  if (
    host.obstacle ||
    endsLine ||
    holdsCode ||
    blocks.some(standsAlone) ||
    !tags.every((tag) => fits(tag, host))
  ) {
    return false;
  }
  // Naming a real parameter is evidence enough. A `@type` fits almost any code, so it must look the part.
  return (
    tags.some(({ kind }) => kind === "param") ||
    (isAdjacent(source, host) && tags[0]?.startsLine === true && last.tags[0]?.startsLine === true)
  );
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
