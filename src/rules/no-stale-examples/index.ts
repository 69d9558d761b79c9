import { announcesScript, findExamples } from "../../jsdoc/examples.js";
import { isPage } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { SEARCH_PROPERTIES } from "../../lint/names/search-options.js";
import { pageOf } from "../../lint/pages/page.js";
import { reportAll } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import type { SearchOptions } from "../../lint/settings.js";
import { memoize } from "../../memoize.js";
import { checkExamples } from "./check.js";
import { readExample, readImports, type Sample } from "./example.js";
import { Library } from "./library.js";
import { type MessageId, messages } from "./messages.js";
import { checkSyntax } from "./syntax.js";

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
    const { text: source } = context.sourceCode;
    /**
     * The examples of a comment see the names of their file, and those of a page see the workspace, so each has its
     * own.
     */
    const libraryFor = memoize((isOnPage: boolean) => {
      const symbols = symbolsOf(context, options);
      return symbols && new Library(symbols.resolver, isOnPage);
    });

    /** The samples are those of one comment, or of a whole page. */
    function check(samples: readonly Sample[], isOnPage: boolean, block?: LintedBlock): void {
      const examples = samples.flatMap((sample) => {
        const example = readExample(sample);
        if (!example && wants(context, "missingToken")) reportAll(context, [checkSyntax(sample)]);
        return example ?? readImports(sample) ?? [];
      });
      const library = examples.length > 0 ? libraryFor(isOnPage) : undefined;
      if (library) reportAll(context, checkExamples(context, library, examples, block));
    }

    function checkPage(): void {
      const imports: Sample[] = [];
      const fences: Sample[] = [];
      for (const block of pageOf(context)) {
        const { section, startsOld } = block;
        if (block.kind === "fence") {
          if (announcesScript(block.info)) {
            fences.push({ variants: [block.code], isMarked: true, startsOld, section });
          }
        } else if (block.text.startsWith("import ") && context.filename.endsWith(".mdx")) {
          imports.push({ variants: [block], isMarked: false });
        }
      }
      check(imports, false);
      check(fences, true);
    }

    function checkComments(): void {
      const file = fileOf(context);
      for (const comment of file.comments) {
        const block = comment.isJsdoc && MAY_HAVE_EXAMPLE.test(file.textOf(comment)) && file.blockOf(comment);
        if (block) check(findExamples(block), false, block);
      }
    }

    if (isPage(context)) {
      return MAY_HAVE_CODE.test(source) ? { [context.sourceCode.ast.type]: checkPage } : {};
    }
    return MAY_HAVE_EXAMPLE.test(source) ? { Program: checkComments } : {};
  },
});
