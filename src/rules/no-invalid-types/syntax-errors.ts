import { edited } from "../../jsdoc/edits.js";
import { withoutMargins } from "../../jsdoc/lines.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import { tokenize } from "../../jsdoc/types/tokens.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { didYouMean, excerpt, READER_NAMES } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import { isUnderSuppression } from "../../lint/type-changes.js";
import type { Report } from "./messages.js";
import { repairsOf } from "./repairs.js";

/** The JSDoc generator allows these in names, or in more places than TypeScript does. */
const LENIENT_FOR_JSDOC = new Set(["-", "/", "=", "...", ":", "@", "#", "~", ".", "*", "?", "!", "+"]);

export function describeSyntaxError(
  context: RuleContext,
  block: LintedBlock,
  type: TagType,
  reader: Dialect,
): Report | undefined {
  const { source } = block;
  const { fault } = type.syntax;
  if (!fault || (reader === "jsdoc" && (type.text === "" || LENIENT_FOR_JSDOC.has(fault.text)))) {
    return undefined;
  }

  const repairs = repairsOf(source, type).map((repair) => ({
    ...repair,
    text: excerpt(withoutMargins(edited(source, type.inner, repair.edits))),
  }));
  const advice = didYouMean(
    repairs.map(({ text }) => text),
    "Correct it.",
  );
  const data = { reader: READER_NAMES[reader], token: excerpt(fault.text), advice };
  const finding =
    fault.text === ""
      ? ({ at: tokenize(source, type.inner, true).at(-1) ?? type, messageId: "unfinished", data } as const)
      : ({ at: fault, messageId: "unexpected", data } as const);
  const [only, other] = repairs;
  if (only?.isCertain && !other && !isUnderSuppression(context, block)) {
    return { ...finding, fix: only.edits };
  }
  return {
    ...finding,
    suggest: repairs.map(({ text, edits }) => ({ messageId: "write", data: { text }, fix: edits })),
  };
}
