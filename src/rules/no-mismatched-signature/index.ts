import { isDefinition } from "../../jsdoc/tag.js";
import { fits } from "../../lint/code/applicability.js";
import { isAdjacent } from "../../lint/code/host.js";
import { lostSubjectOf } from "../../lint/code/lost-subject.js";
import { documentsOtherCode } from "../../lint/code/subject.js";
import type { RuleContext } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import { forEachBlock, type LintedBlock } from "../../lint/linted-file.js";
import { typeReaderOf } from "../../lint/readers.js";
import { reportAll } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { checkValueDefault } from "./defaults.js";
import { checkExtends, checkOverride } from "./heritage.js";
import { messages, type Report } from "./messages.js";
import { checkAsync, checkStatic, checkYields } from "./modifiers.js";
import { checkOptionDefaults } from "./option-defaults.js";
import { checkParameters } from "./parameters.js";
import { checkReturns } from "./results.js";
import { checkTypeParameters } from "./type-parameters.js";

const MAY_MAKE_CLAIM = /@|default/i;

export default createRule({
  name: "no-mismatched-signature",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow tags that contradict the code they document",
      inTypeScript: "some",
      kinds: {
        destructuring: ["notDestructured"],
        "type-parameter": ["noSuchTypeParameter", "unusedTemplate"],
        "unknown-key": ["noSuchKey"],
        default: ["otherDefault"],
        "default-in-words": ["otherDefaultInWords"],
        "option-default": ["otherOptionDefault"],
        "default-type": ["typeExcludesDefault"],
        rest: ["notRest", "missingRest"],
        optional: ["notOptional"],
        returns: ["returnsNothing", "neverReturned"],
        promise: ["notPromise"],
        modifier: ["notGenerator", "notAsync", "notStatic"],
        extends: ["otherBase"],
        override: ["overridesNothing"],
      },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const reader = typeReaderOf(context);

    function* findMismatches(block: LintedBlock): Generator<Report | undefined> {
      if (block.find("param")) yield* checkParameters(context, block, reader);
      yield checkValueDefault(context, block);
      // Only the first tag of each meaning counts. A second `@returns`, say, describes a part of the first.
      const seen = new Set<string>();
      for (const tag of block.tags) {
        const meaning = tag.kind === "other" ? tag.title.text.replace("typeParam", "template") : tag.kind;
        const isWord = tag.inCode || (tag.followsProse && tag.type?.braces !== "closed");
        if (isWord || seen.size === seen.add(meaning).size) continue;
        switch (meaning) {
          case "template":
            yield* checkTypeParameters(context, block, reader);
            break;
          case "returns":
            yield checkReturns(context, block, tag, reader);
            break;
          case "yields":
            yield checkYields(block, tag);
            break;
          case "async":
            yield checkAsync(block, tag);
            break;
          case "static":
            yield checkStatic(block, tag);
            break;
          case "extends":
            if (wants(context, "otherBase")) yield checkExtends(context, block, tag);
            break;
          case "override":
            if (wants(context, "overridesNothing")) yield checkOverride(context, block, tag);
            break;
          default:
        }
      }
    }

    function checkBlock(block: LintedBlock): void {
      // Two checks may blame one name, and the first has the better advice.
      const byPlace = new Map<number, Report>();
      for (const finding of findMismatches(block)) {
        if (finding && !byPlace.has(finding.at.start)) byPlace.set(finding.at.start, finding);
      }
      if (byPlace.size > 0 && isAboutItsCode(context, block)) reportAll(context, byPlace.values());
      if (wants(context, "otherOptionDefault")) reportAll(context, checkOptionDefaults(context, block));
    }

    return forEachBlock(context, checkBlock, MAY_MAKE_CLAIM);
  },
});

/** Where a block and its code have come apart, every tag would seem wrong. */
function isAboutItsCode(context: RuleContext, block: LintedBlock): boolean {
  const { host, source, tags } = block;
  return (
    !host.obstacle &&
    // Some styles leave a blank line under each block. Naming a parameter shows that it is no file header.
    (isAdjacent(source, host) || tags.some((tag) => tag.kind === "param" && fits(tag, host))) &&
    !tags.some(isDefinition) &&
    !documentsOtherCode(block) &&
    !lostSubjectOf(context, block)
  );
}
