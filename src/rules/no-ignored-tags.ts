import { symbolsOf } from "../lint/file-symbols.js";
import { forEachBlock, typeReaderOf } from "../lint/linted-file.js";
import { reportInComment } from "../lint/reporting.js";
import { createRule } from "../lint/rule.js";
import { messages, type Report } from "./ignored-tags/messages.js";
import { findOverriddenTags, findUnknownParameters } from "./ignored-tags/parameters.js";
import { findSwallowedTags, findTagsOnWrongNode } from "./ignored-tags/placement.js";
import { findRepeats } from "./ignored-tags/repeats.js";
import { checkBraces, checkDefinitionName, checkMemberName, checkTitle } from "./ignored-tags/spelling.js";
import { checkType } from "./ignored-tags/types.js";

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
    const reportAll = (findings: Iterable<Report>): void => {
      for (const finding of findings) report(finding);
    };

    return forEachBlock(context, (block) => {
      const tags = block.tags.filter(({ inCode }) => !inCode);
      for (const tag of tags) report(checkTitle(block, tag, reader) ?? checkBraces(block, tag));
      reportAll(findRepeats(block, reader));
      reportAll(findUnknownParameters(block));
      if (reader === "jsdoc") return;

      for (const tag of tags) report(checkDefinitionName(block, tag) ?? checkMemberName(block, tag));
      reportAll(findOverriddenTags(block));
      reportAll(findSwallowedTags(block));
      reportAll(findTagsOnWrongNode(block));
      const isDeclared = (name: string): boolean =>
        symbolsOf(context)
          ?.scopeOf(block)
          .lookUp(name)
          ?.some(({ kind }) => kind !== "undeclared") ?? false;
      for (const type of block.types) reportAll(checkType(type, isDeclared));
    });
  },
});
