import { findExamples } from "../../jsdoc/examples.js";
import { wants } from "../../lint/kinds.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import { projectOf, realFileOf } from "../../lint/linted-project.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { SEARCH_PROPERTIES } from "../../lint/names/search-options.js";
import { reportAll } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import type { SearchOptions } from "../../lint/settings.js";
import { pathBelow } from "../../project/disk/paths.js";
import { checkExamples } from "./check.js";
import { type Example, readExample, type Sample } from "./example.js";
import { Library } from "./library.js";
import { findFences, type MarkdownNode } from "./markdown.js";
import { type MessageId, messages } from "./messages.js";
import { checkSyntax } from "./syntax.js";

const MAY_HAVE_EXAMPLE = /@example|Example|```|~~~/;

export default createRule<MessageId, [SearchOptions]>({
  name: "no-stale-examples",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow example code, in comments and in Markdown, that no longer fits the project",
      inTypeScript: "all",
      readsMarkdown: true,
      kinds: {
        import: ["notExported"],
        "default-export": ["noDefaultExport"],
        subpath: ["unknownSubpath"],
        member: ["unknownMember"],
        method: ["unknownMethod"],
        class: ["unknownClass"],
        "old-name": ["oldName"],
        subject: ["otherSubject"],
        option: ["unknownOption"],
        arguments: ["extraArgument"],
        syntax: ["missingToken"],
      },
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: SEARCH_PROPERTIES, additionalProperties: false }],
    defaultOptions: [{ roots: [], externalNames: [] }],
    messages,
  },
  create(context, [options]) {
    const { text: source } = context.sourceCode;
    let library: Library | undefined;

    /** The samples are those of one comment, or of a whole Markdown file. */
    function check(samples: readonly Sample[], block?: LintedBlock): void {
      const examples: Example[] = [];
      for (const sample of samples) {
        const example = readExample(sample);
        if (example) examples.push(example);
        else if (wants(context, "missingToken")) reportAll(context, [checkSyntax(sample)]);
      }
      const symbols = examples.length > 0 ? symbolsOf(context, options) : undefined;
      if (!symbols) return;
      library ??= new Library(symbols.resolver, !block);
      reportAll(context, checkExamples(context, library, examples, block));
    }

    if (!MAY_HAVE_EXAMPLE.test(source)) return {};
    return {
      Program(): void {
        const file = fileOf(context);
        for (const comment of file.comments) {
          const block =
            comment.isJsdoc && MAY_HAVE_EXAMPLE.test(file.textOf(comment)) && file.blockOf(comment);
          if (block) check(findExamples(block), block);
        }
      },
      root(node: MarkdownNode): void {
        check(findFences(node, source, pathBelow(projectOf(context).project.directory, realFileOf(context))));
      },
    };
  },
});
