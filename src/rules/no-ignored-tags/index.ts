import { symbolsOf } from "../../lint/file-symbols.js";
import { typeReaderOf } from "../../lint/dialect.js";
import { forEachBlock } from "../../lint/linted-file.js";
import { reportAll, reportInComment } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { messages, type Report } from "./messages.js";
import { findOverriddenTags, findUnknownParameters } from "./parameters.js";
import { findSwallowedTags, findTagsOnWrongNode } from "./placement.js";
import { findRepeats } from "./repeats.js";
import { checkBraces, checkDefinitionName, checkMemberName, checkTitle } from "./spelling.js";
import { checkType } from "./types.js";

export default createRule({
  name: "no-ignored-tags",
  meta: {
    type: "problem",
    docs: { description: "Disallow tags that have no effect" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const reader = typeReaderOf(context);
    if (!reader) return {};

    const report = (finding: Report | undefined): void => {
      if (finding) reportInComment(context, finding);
    };

    return forEachBlock(context, (block) => {
      for (const tag of block.tags) {
        if (tag.inCode) continue;
        report(checkTitle(block, tag, reader) ?? checkBraces(block, tag));
        if (reader === "typescript") report(checkDefinitionName(block, tag) ?? checkMemberName(block, tag));
      }
      reportAll(context, findRepeats(block, reader));
      reportAll(context, findUnknownParameters(block));
      if (reader === "jsdoc") return;

      reportAll(context, findOverriddenTags(block));
      reportAll(context, findSwallowedTags(block));
      reportAll(context, findTagsOnWrongNode(block));
      const isDeclared = (name: string): boolean =>
        symbolsOf(context)?.scopeOf(block).lookUpDeclared(name) !== undefined;
      for (const type of block.types) reportAll(context, checkType(type, isDeclared));
    });
  },
});
