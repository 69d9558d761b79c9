import { replace } from "../../jsdoc/edits.js";
import type { RuleContext } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { freeNamesOf, lookUpType, writtenTypesOf } from "../../lint/names/type-names.js";
import { didYouMean, excerpt } from "../../lint/reporting.js";
import type { SearchOptions } from "../../lint/settings.js";
import { builtInTypeNames, isBuiltInName, isDomExceptionName } from "../../resolve/built-ins.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import { variableNameFor } from "../../spelling.js";
import type { Report } from "./messages.js";
import { isSlipOfType } from "./slips.js";

/**
 * In a TypeScript file the types of a comment are prose. They are held to account only for a plain slip,
 * and in `@throws`, which no annotation replaces.
 */
export function* checkProseTypes(
  context: RuleContext,
  block: LintedBlock,
  options: SearchOptions,
): Generator<Report> {
  for (const [tag, type] of writtenTypesOf(block, "typescript")) {
    const isThrown = tag.kind === "throws";
    if (type.braces !== "closed" || !wants(context, isThrown ? "unknownThrown" : "misspeltType")) continue;
    for (const name of freeNamesOf(type)) {
      const [root] = name.segments;
      if (!root || name.specifier !== undefined || isBuiltInName(root.text)) continue;
      const symbols = symbolsOf(context, options);
      // Most are words of the code under the comment, which settles it without reading the project.
      if (name.segments.length === 1 && symbols?.resolver.modules.ownOutline().words.has(root.text)) continue;
      const verdict = symbols && lookUpType(symbols.resolver, name, { scope: symbols.scopeOf(block) });
      if (!symbols || verdict?.status !== "missing") continue;

      const { resolver } = symbols;
      const { segment, candidates } = verdict;
      const { text } = segment;
      const near = nearNamesIn(context, text, () => [...builtInTypeNames(), ...candidates()]).filter(
        (meant) => looksLikeTypeName(meant) === looksLikeTypeName(text),
      );
      // `{Warning}` is informal where the code speaks of a `warning`.
      const namesClass =
        isThrown &&
        looksLikeTypeName(text) &&
        !isDomExceptionName(text) &&
        !resolver.vocabulary.isInCodeOfOtherFile(variableNameFor(text));
      if (
        !(namesClass || isSlipOfType(resolver, text, near)) ||
        resolver.vocabulary.mayBeInProjectOrDependency(text)
      ) {
        continue;
      }
      yield {
        at: segment,
        messageId: isThrown ? "unknownThrown" : "misspeltType",
        data: { name: excerpt(text), advice: didYouMean(near, "Correct it, or list it in `externalNames`.") },
        suggest: near.map((meant) => ({
          messageId: "useName",
          data: { name: meant },
          fix: [replace(segment, meant)],
        })),
      };
    }
  }
}
