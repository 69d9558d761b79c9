import { symbolsOf } from "../lint/file-symbols.js";
import { forEachBlock, typeReaderOf } from "../lint/linted-file.js";
import { reportInComment } from "../lint/reporting.js";
import { createRule } from "../lint/rule.js";
import { messages } from "./legacy-syntax/messages.js";
import { checkLegacyTag, findTagsAfterDefinitions } from "./legacy-syntax/tags.js";
import { findLegacyTypes } from "./legacy-syntax/types.js";
import { findValuesAsTypes } from "./legacy-syntax/values.js";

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

    return forEachBlock(context, (block) => {
      const findings = [
        ...block.tags.map((tag) => checkLegacyTag(block, tag)),
        ...findTagsAfterDefinitions(block),
      ];
      // Heritage tags name values by design.
      const bases = new Set(
        block.tags.map(({ kind, type }) => (kind === "extends" || kind === "implements" ? type : undefined)),
      );
      for (const finding of findings) if (finding) reportInComment(context, finding);

      for (const type of block.types) {
        for (const finding of findLegacyTypes(block.source, type)) reportInComment(context, finding);
        const symbols = bases.has(type) ? undefined : symbolsOf(context);
        for (const finding of symbols ? findValuesAsTypes(block, type, symbols) : [])
          reportInComment(context, finding);
      }
    });
  },
});
