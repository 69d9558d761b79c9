import { symbolsOf } from "../lint/file-symbols.js";
import { forEachBlock, typeReaderOf } from "../lint/linted-file.js";
import { reportInComment } from "../lint/reporting.js";
import { createRule } from "../lint/rule.js";
import { messages, type Report } from "./legacy-syntax/messages.js";
import { checkConstructorFunction, checkLegacyTag } from "./legacy-syntax/tags.js";
import { findLegacyTypes } from "./legacy-syntax/types.js";
import { findValuesAsTypes, resolvedTypesOf } from "./legacy-syntax/values.js";

export default createRule({
  name: "no-legacy-syntax",
  meta: {
    type: "problem",
    docs: { description: "Disallow JSDoc that TypeScript 6 understands and TypeScript 7 does not" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    if (typeReaderOf(context) !== "typescript") return {};

    const reportAll = (findings: Iterable<Report | undefined>): void => {
      for (const finding of findings) if (finding) reportInComment(context, finding);
    };

    return forEachBlock(context, (block) => {
      const symbols = symbolsOf(context);
      reportAll(block.tags.map((tag) => checkLegacyTag(block, tag)));
      reportAll([checkConstructorFunction(block, symbols)]);

      for (const type of block.types) reportAll(findLegacyTypes(block.source, type));
      if (!symbols) return;
      for (const type of resolvedTypesOf(block)) reportAll(findValuesAsTypes(block, type, symbols));
    });
  },
});
