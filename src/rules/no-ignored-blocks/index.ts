import { typeReaderOf } from "../../lint/dialect.js";
import { fileOf } from "../../lint/linted-file.js";
import { READER_NAMES, reportInCode } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { messages, type Report } from "./messages.js";
import { checkPlainComment } from "./plain-comments.js";
import { checkBlock } from "./unattached.js";

export default createRule({
  name: "no-ignored-blocks",
  meta: {
    type: "problem",
    docs: { description: "Disallow comments whose type tags apply to nothing" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const reader = typeReaderOf(context);
    if (!reader) return {};

    return {
      Program(): void {
        const file = fileOf(context);
        const report = (finding: Report | undefined): void => {
          if (finding) {
            reportInCode(context, { ...finding, data: { ...finding.data, reader: READER_NAMES[reader] } });
          }
        };
        for (const block of file.blocks) {
          const finding = checkBlock(file, block);
          if (reader === "typescript" || finding?.messageId === "superseded") report(finding);
        }
        for (const comment of file.comments) {
          if (!comment.isJsdoc && comment === comment.gap.comments.at(-1)) {
            report(checkPlainComment(file, comment));
          }
        }
      },
    };
  },
});
