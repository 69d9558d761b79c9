import { replace } from "../../jsdoc/edits.js";
import { findExamples } from "../../jsdoc/examples.js";
import { between } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { symbolsOf } from "../../lint/file-symbols.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import { didYouMean, excerpt, reportInComment } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { SEARCH_PROPERTIES } from "../../lint/search-options.js";
import type { SearchOptions } from "../../lint/settings.js";
import { nearNames } from "../../spelling.js";
import { readExample } from "./example.js";
import { ExampleChecker } from "./example-checker.js";
import { Library } from "./library.js";
import { messages } from "./messages.js";

const MAY_HAVE_EXAMPLE = /@example|Example|```|~~~/;

export default createRule<keyof typeof messages, [SearchOptions]>({
  name: "no-stale-examples",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow example code that uses an export, a member or an option which does not exist",
      inTypeScript: "all",
      kinds: { import: ["notExported"], member: ["unknownMember"], option: ["unknownOption"] },
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: SEARCH_PROPERTIES, additionalProperties: false }],
    defaultOptions: [{ roots: [], externalNames: [] }],
    messages,
  },
  create(context, [options]) {
    let library: Library | undefined;
    let staleNames = 0;

    function checkBlock(block: LintedBlock): void {
      const examples = findExamples(block).flatMap((readings) => readExample(readings) ?? []);
      const symbols = examples.length > 0 ? symbolsOf(context, options) : undefined;
      if (!symbols) return;
      library ??= new Library(symbols.resolver);
      // One piece of an example may go on from another.
      const ownNames = new Set(examples.flatMap(({ bindings }) => [...bindings.keys()]));
      const addedMembers = new Set(examples.flatMap((example) => [...example.addedMembers]));

      for (const example of examples) {
        for (const { messageId, owner, name, candidates } of new ExampleChecker(example, library, {
          ownNames,
          addedMembers,
        }).findStaleNames()) {
          const at = between(example.start + name.start, example.start + name.end);
          const near = staleNames++ < LIMITS.respelledNames ? nearNames(name.text, candidates()) : [];
          const isPlain = name.end - name.start === name.text.length;
          reportInComment(context, {
            at,
            messageId,
            data: {
              owner: excerpt(owner),
              name: excerpt(name.text),
              advice: didYouMean(near, "Update the example."),
            },
            suggest: near.map((text) => ({
              messageId: "useName",
              data: { name: text },
              fix: isPlain ? [replace(at, text)] : undefined,
            })),
          });
        }
      }
    }

    return {
      Program(): void {
        if (!MAY_HAVE_EXAMPLE.test(context.sourceCode.text)) return;
        const file = fileOf(context);
        for (const comment of file.comments) {
          if (comment.isJsdoc && MAY_HAVE_EXAMPLE.test(file.textOf(comment))) {
            checkBlock(file.blockOf(comment));
          }
        }
      },
    };
  },
});
