import { fileOf } from "../../lint/linted-file.js";
import { isTypeScriptFile, typeReaderOf } from "../../lint/readers.js";
import { reportInCode } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { checkInterruptingBlock } from "./interrupting.js";
import { messages, type Report } from "./messages.js";
import { checkPlainComment, checkPlainDeprecation } from "./plain-comments.js";
import { checkBlock, checkOrphan } from "./unattached.js";

export default createRule({
  name: "no-ignored-blocks",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow doc comments that apply to nothing, or to the wrong code",
      inTypeScript: "some",
      kinds: {
        stacked: ["superseded"],
        orphaned: ["orphaned"],
        "plain-comment": ["notJsdoc"],
        "plain-deprecation": ["plainDeprecation"],
        trailing: ["trailing"],
        "after-modifier": ["afterModifier"],
        "no-code": ["noCode"],
      },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    function report(finding: Report | undefined): void {
      if (!finding) return;
      const dialect = typeReaderOf(context) ?? "typescript";
      // The JSDoc generator is content with any block before the code.
      const concernsGenerator = ["superseded", "orphaned", "notJsdoc", "plainDeprecation"].includes(
        finding.messageId,
      );
      if (dialect === "jsdoc" && !concernsGenerator) return;
      reportInCode(context, finding);
    }

    return {
      Program(): void {
        const file = fileOf(context);
        for (const block of file.blocks) report(checkOrphan(context, block) ?? checkBlock(context, block));
        const readsTypes = !isTypeScriptFile(context);
        for (const comment of file.comments) {
          if (comment.isJsdoc) report(checkInterruptingBlock(context, comment));
          else if (comment === comment.gap.comments.at(-1)) {
            const typed = readsTypes ? checkPlainComment(context, comment) : undefined;
            report(typed ?? checkPlainDeprecation(context, comment));
          }
        }
      },
    };
  },
});
