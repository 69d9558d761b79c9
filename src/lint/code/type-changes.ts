import type { Comment } from "../../jsdoc/gaps.js";
import { textOf } from "../../jsdoc/span.js";
import { hasSoundTypes } from "../../jsdoc/typing-tags.js";
import type { RuleContext } from "../context.js";
import type { LintedBlock } from "../linted-file.js";
import { seesAllNames } from "../names/type-names.js";

const SUPPRESSION = /@ts-(?:expect-error|ignore)\b/;
const DIRECTIVE = /^\/\/(?:\/|\s*(?:eslint|@ts-|prettier-|istanbul|c8 |biome-|[#@] ?source))/;
/** A line that ends in one of these has not said all yet. */
const UNFINISHED =
  /(?:[:,=]|\b(?:a|an|are|as|at|be|becomes?|by|e\.g\.|for|from|in|into|is|like|of|on|or|returns?|than|the|to|type|was|with|yields?))\s*$/i;

/** Whether `--fix` may make an ignored block apply, with no sign that the compiler would then object. */
export function mayStartToApply(context: RuleContext, block: LintedBlock): boolean {
  return hasSoundTypes(block) && !isUnderSuppression(context, block) && seesAllNames(context, block);
}

/** The author knows of an error there. A new type may change it, and a new line would move it out of reach. */
export function isUnderSuppression(context: RuleContext, { source, comment, host }: LintedBlock): boolean {
  const lineAbove = source.lastIndexOf("\n", source.lastIndexOf("\n", comment.gap.start) - 1) + 1;
  const statement = host.path.findLast(
    ({ type }) => /(?:Statement|Declaration)$/.test(type) && type !== "BlockStatement",
  );
  const before = statement && context.sourceCode.getCommentsBefore(statement).at(-1);
  const end = host.node?.range[1] ?? comment.gap.end;
  return SUPPRESSION.test(source.slice(lineAbove, end)) || SUPPRESSION.test(before?.value ?? "");
}

/** The `//` comment of prose on the line just above, if there is one. */
export function proseLineAbove(source: string, { gap, index, start }: Comment): string | undefined {
  const previous = gap.comments[index - 1];
  if (!previous || previous.trailsToken || !/^\r?\n[ \t]*$/.test(source.slice(previous.end, start))) {
    return undefined;
  }
  const text = textOf(source, previous);
  return text.startsWith("//") && !DIRECTIVE.test(text) && !/^\/\/\s*(?:@|$)/.test(text) ? text : undefined;
}

/** In `// the serialised form of` and then a block, the block is the end of that sentence and types nothing. */
export function finishesSentence(source: string, comment: Comment): boolean {
  return UNFINISHED.test(proseLineAbove(source, comment) ?? "");
}
