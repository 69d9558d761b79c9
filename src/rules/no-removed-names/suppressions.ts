import { lineAt } from "../../jsdoc/fences.js";
import { between, type Span, spanTest } from "../../jsdoc/span.js";

const DIRECTIVE =
  /(?:<!--|\/[/*])\s*eslint-(disable(?:-next-line|-line)?|enable)(?![\w-])(.*?)(?:-->|\*\/|\s--\s|$)/gm;

/** Returns a test for whether a comment turns a rule off at an offset. ESLint applies those only in the linted file. */
export function suppressionTest(text: string, ruleId: string): (offset: number) => boolean {
  const spans: Span[] = [];
  let disabledSince: number | undefined;
  for (const { 1: directive, 2: rules = "", index } of text.matchAll(DIRECTIVE)) {
    if (rules.trim() !== "" && !rules.split(/[\s,]+/).includes(ruleId)) continue;
    const [, nextLine] = lineAt(text, index);
    if (directive === "disable") disabledSince ??= index;
    else if (directive === "disable-line") spans.push(between(text.lastIndexOf("\n", index) + 1, nextLine));
    else if (directive === "disable-next-line") spans.push(between(nextLine, lineAt(text, nextLine)[1]));
    else if (disabledSince !== undefined) {
      spans.push(between(disabledSince, index));
      disabledSince = undefined;
    }
  }
  return spanTest(
    disabledSince === undefined ? spans : [...spans, between(disabledSince, text.length)],
    text.length,
  );
}
