import path from "node:path";

import { replace } from "../../jsdoc/edits.js";
import { textOf, type Word } from "../../jsdoc/span.js";
import { isPage } from "../../lint/context.js";
import { fileOf } from "../../lint/linted-file.js";
import { isFragment, realFileOf } from "../../lint/linted-project.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { SEARCH_PROPERTIES } from "../../lint/names/search-options.js";
import { pageOf } from "../../lint/pages/page.js";
import { didYouMean, reportInCode } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { rootsOf, type SearchOptions } from "../../lint/settings.js";
import { changesOf, withGit } from "./history.js";
import { findMentions, spanTest, WORD } from "./mentions.js";
import { passagesOfComment, passagesOfPage } from "./passages.js";
import { Removals } from "./removals.js";

export interface Options extends SearchOptions {
  readonly since?: string;
}

const messages = {
  removed: "`{{name}}` is gone from `{{file}}`, and the code has it nowhere now. {{advice}}",
  useName: "Write `{{name}}`.",
};

export default createRule<keyof typeof messages, [Options]>({
  name: "no-removed-names",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow names in comments, Markdown and MDX that a change has removed from the code",
      inTypeScript: "all",
      readsMarkdown: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          since: {
            type: "string",
            minLength: 1,
            description:
              "The git revision to compare with. Without it, the commit at which the branch began.",
          },
          ...SEARCH_PROPERTIES,
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ roots: [], externalNames: [] }],
    messages,
  },
  create(context, [options]) {
    if (isFragment(context)) return {};
    const { text: source, ast } = context.sourceCode;

    function findStaleMentions(removals: Removals): Word[] {
      const { isRemoved, isOwnSpecifier } = removals;
      const hasRemovedWord = (text: string): boolean => text.match(WORD)?.some(isRemoved) ?? false;
      if (isPage(context)) {
        return hasRemovedWord(source)
          ? findMentions(passagesOfPage(pageOf(context)), isRemoved, isOwnSpecifier)
          : [];
      }
      const file = fileOf(context);
      return file.comments
        .filter((comment) => comment.isJsdoc && hasRemovedWord(textOf(source, comment)))
        .flatMap((comment) =>
          findMentions(passagesOfComment(file.blockOf(comment)), isRemoved, isOwnSpecifier),
        );
    }

    function check(): void {
      const changes = changesOf(context, options.since, rootsOf(context, options));
      if (!changes || changes.isEmpty) return;
      const removals = new Removals(
        changes,
        realFileOf(context),
        () => symbolsOf(context, options)?.resolver,
      );
      const mentions = findStaleMentions(removals);
      if (mentions.length === 0) return;

      const isReported = spanTest(fileOf(context).reported, source.length);
      const isOnOldLine = changes.oldLinesOf(realFileOf(context), source);
      for (const mention of mentions) {
        if (
          isReported(mention.start) ||
          removals.mayNameFile(mention, source) ||
          !isOnOldLine(mention.start)
        ) {
          continue;
        }
        const name = mention.text;
        const successors = [changes.successorOf(name) ?? []].flat();
        reportInCode(context, {
          at: mention,
          messageId: "removed",
          data: {
            name,
            file: path.relative(context.cwd, changes.formerFileOf(name) ?? "").replaceAll(path.sep, "/"),
            advice: didYouMean(successors, "Update or remove this mention."),
          },
          suggest: successors.map((text) => ({
            messageId: "useName",
            data: { name: text },
            fix: [replace(mention, text)],
          })),
        });
      }
    }

    // At the exit the other rules have reported, so that one fault gets one report.
    return {
      [`${ast.type}:exit`](): void {
        withGit(options.since, check);
      },
    };
  },
});
