import { edited } from "../../jsdoc/edits.js";
import { withoutMargins } from "../../jsdoc/lines.js";
import { between } from "../../jsdoc/span.js";
import { parseType } from "../../jsdoc/types/parser.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import { tokenize } from "../../jsdoc/types/tokens.js";
import { isUnderSuppression } from "../../lint/code/type-changes.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { compilerIf, didYouMean, excerpt } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import { typeScriptSyntaxIn } from "./foreign-syntax.js";
import type { Report } from "./messages.js";
import { repairsOf } from "./repairs.js";

/** The JSDoc generator allows these in names, or in more places than TypeScript does. */
const LENIENT_FOR_JSDOC = new Set(["-", "/", "=", "...", ":", "@", "#", "~", ".", "*", "?", "!", "+"]);
/** `function(row: string)`, and Closure's `function(...)` for any arguments. */
const LOOSE_FUNCTION = /\bfunction ?\((?:[^()]*[,(] *)?(?:(?!this|new)[\w$]+\??:|\.\.\.\))/;
/** `an object`, or `see below`. */
const WORDS = /^[\p{L}' ]+$/u;

export function describeSyntaxError(
  context: RuleContext,
  block: LintedBlock,
  type: TagType,
  reader: Dialect,
): Report | undefined {
  const { source } = block;
  const { fault } = type.syntax;
  if (!fault) return undefined;
  const isLenient = type.text === "" || LENIENT_FOR_JSDOC.has(fault.text) || source[fault.start - 1] === "-";
  const isLooseFunction = LOOSE_FUNCTION.test(type.text);
  if (reader === "jsdoc" && (isLenient || isLooseFunction)) return undefined;

  const repairs = repairsOf(source, type).flatMap((repair) => {
    const text = edited(source, type.inner, repair.edits);
    const isForeign =
      reader === "jsdoc" && typeScriptSyntaxIn(parseType(text, between(0, text.length)).nodes);
    return isForeign ? [] : { ...repair, text: withoutMargins(text) };
  });
  const isIdiom = isLooseFunction || (repairs.length === 0 && (isLenient || WORDS.test(type.text)));
  const costsOnly = compilerIf(reader === "typescript" && isIdiom);
  const advice = didYouMean(
    repairs.map(({ text }) => text),
    "Correct it.",
  );
  const data = { token: excerpt(fault.text), advice };
  const finding =
    fault.text === ""
      ? ({
          at: tokenize(source, type.inner, true).at(-1) ?? type,
          costsOnly,
          messageId: "unfinished",
          data,
        } as const)
      : ({ at: fault, costsOnly, messageId: "unexpected", data } as const);
  const [only, other] = repairs;
  if (only?.isCertain && !other && !isUnderSuppression(context, block)) {
    return { ...finding, fix: only.edits };
  }
  return {
    ...finding,
    suggest: repairs.map(({ text, edits }) => ({ messageId: "write", data: { text }, fix: edits })),
  };
}
