import { anyReadAsMargin, marginReadAsAny } from "../../jsdoc/types/margins.js";
import { forEachBlock } from "../../lint/linted-file.js";
import { writtenTypesOf } from "../../lint/names/type-names.js";
import { typeReaderOf } from "../../lint/readers.js";
import { reportAll } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { findForeignSyntax } from "./foreign-syntax.js";
import { messages } from "./messages.js";
import { describeSyntaxError } from "./syntax-errors.js";
import { findWrongArities } from "./type-arguments.js";

export default createRule({
  name: "no-invalid-types",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow JSDoc types that cannot be parsed, or have the wrong number of type arguments",
      kinds: {
        syntax: ["unexpected", "unfinished"],
        "other-dialect": ["namepath", "typescriptOnly"],
        "type-arguments": ["typeArguments"],
      },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const reader = typeReaderOf(context);
    if (!reader) return {};

    return forEachBlock(context, (block) => {
      for (const [tag, type] of writtenTypesOf(block, reader)) {
        if (type.isPlainName) continue;
        if (type.root) {
          reportAll(context, findForeignSyntax(context, type, reader));
          if (reader === "typescript") reportAll(context, findWrongArities(context, block, type));
          continue;
        }
        // These are reports of `no-ignored-tags` and `no-stray-asterisks`.
        if (
          type.syntax.isTooDeep ||
          marginReadAsAny(block, tag, type) ||
          anyReadAsMargin(block, tag, type).length > 0
        ) {
          continue;
        }
        reportAll(context, [describeSyntaxError(context, block, type, reader)]);
      }
    });
  },
});
