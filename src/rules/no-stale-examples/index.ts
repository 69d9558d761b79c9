import { isPageFile } from "../../declarations/file-names.js";
import { findExamples } from "../../jsdoc/examples.js";
import { isPage } from "../../lint/context.js";
import { fileOf } from "../../lint/linted-file.js";
import { isFragment, projectsOf, realFileOf } from "../../lint/linted-project.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { SEARCH_PROPERTIES } from "../../lint/names/search-options.js";
import { reportAll } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import type { SearchOptions } from "../../lint/settings.js";
import { Library } from "../../mentions/examples/library.js";
import { readPage } from "../../mentions/pages/page.js";
import { once } from "../../once.js";
import { checkCodeBlock, noteLintedPage } from "./code-blocks.js";
import { type MessageId, messages } from "./messages.js";
import { checkPage, checkSamples } from "./samples.js";

const MAY_HAVE_EXAMPLE = /@example|Example|```|~~~/;

/** A page without a fence or an import is not worth a look at the disk. */
const MAY_HAVE_CODE = /```|~~~|^import /m;

export default createRule<MessageId, [SearchOptions]>({
  name: "no-stale-examples",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow example code, in comments, Markdown and MDX, that no longer fits the project",
      inTypeScript: "all",
      readsMarkdown: true,
      kinds: {
        import: ["notExported"],
        "default-export": ["noDefaultExport"],
        subpath: ["unknownSubpath"],
        member: ["unknownMember", "notOnDefault"],
        static: ["notStatic", "onlyStatic"],
        method: ["unknownMethod"],
        class: ["unknownClass"],
        "old-name": ["oldName"],
        subject: ["otherSubject"],
        option: ["unknownOption"],
        prop: ["unknownProp"],
        key: ["unknownKey"],
        string: ["unknownString"],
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
    const { text: source, ast } = context.sourceCode;
    const libraryFor = (isOnPage: boolean): Library | undefined => {
      const symbols = symbolsOf(context, options);
      return symbols && new Library(symbols.resolver, isOnPage);
    };

    function checkComments(): void {
      const file = fileOf(context);
      const library = once(() => libraryFor(false));
      for (const comment of file.comments) {
        const block = comment.isJsdoc && MAY_HAVE_EXAMPLE.test(file.textOf(comment)) && file.blockOf(comment);
        if (block) reportAll(context, checkSamples(context, findExamples(block), library, block));
      }
    }

    function checkLintedPage(): void {
      noteLintedPage(context);
      const blocks = readPage(projectsOf(context), realFileOf(context), source);
      reportAll(context, checkPage(context, blocks, libraryFor));
    }

    if (isPage(context)) return MAY_HAVE_CODE.test(source) ? { [ast.type]: checkLintedPage } : {};
    if (isFragment(context) && isPageFile(context.physicalFilename)) {
      return {
        Program(): void {
          reportAll(context, checkCodeBlock(context, options));
        },
      };
    }
    return MAY_HAVE_EXAMPLE.test(source) ? { Program: checkComments } : {};
  },
});
