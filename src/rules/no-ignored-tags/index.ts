import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { typeReaderOf } from "../../lint/readers.js";
import { reportAll, reportInCode } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { checkConstraint } from "./constraints.js";
import { findCutDescriptions } from "./cut-descriptions.js";
import { findBrokenDefinitions } from "./definitions.js";
import { checkDeprecation } from "./deprecations.js";
import { findStrayInternals } from "./internal.js";
import { messages } from "./messages.js";
import { findNamelessParameters } from "./nameless.js";
import { checkDefinitionName, checkMemberName, checkQuestionMark } from "./names.js";
import { findEmptyOverloads } from "./overloads.js";
import { findOverriddenTags } from "./overridden.js";
import { findUnknownParameters } from "./parameters.js";
import { checkSatisfies, findSwallowedTags, findTagsOnWrongNode } from "./placement.js";
import { findRepeats } from "./repeats.js";
import { checkBraces } from "./spelling.js";
import { checkTitle } from "./titles.js";
import { checkType } from "./types.js";

export default createRule({
  name: "no-ignored-tags",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow tags that have no effect",
      inTypeScript: "some",
      kinds: {
        "unknown-parameter": ["noSuchParameter", "destructuredKey", "outOfPlace"],
        "overload-parameter": ["notInOverload"],
        "missing-name": ["missingName", "linkBeforeName"],
        repeated: ["repeated"],
        misspelt: ["misspelt"],
        deprecated: ["deprecatesNothing"],
        internal: ["strayInternal"],
        "at-word": ["cutsDescription"],
        braces: ["noBraces", "unclosedBrace", "wrongBracket", "extraBrace"],
        overridden: ["overridden"],
        placement: ["swallowed", "wrongNode", "satisfiesOn6"],
        overload: ["aboveOverload", "typeUnderOverload"],
        constraint: ["looseConstraint"],
        "cut-name": ["nameCutShort", "memberCutShort"],
        "question-mark": ["questionMark"],
        "empty-typedef": ["emptyTypedef"],
        "lost-type": ["typeAfterName"],
        "callback-name": ["namelessCallback"],
        "type-arguments": ["notGeneric"],
        "too-deep": ["tooDeep"],
      },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const reader = typeReaderOf(context);
    const isForEditors = reader !== "jsdoc";

    function checkNames(block: LintedBlock): void {
      for (const tag of block.tags) {
        if (tag.inCode) continue;
        reportAll(context, [checkTitle(block, tag, reader) ?? (reader && checkBraces(block, tag))]);
      }
      reportAll(context, findRepeats(block, reader));
      reportAll(context, findUnknownParameters(context, block, reader));
      reportAll(context, findNamelessParameters(block));
    }

    function checkTyping(block: LintedBlock): void {
      for (const tag of block.tags) {
        if (tag.inCode) continue;
        reportAll(context, [
          checkDefinitionName(block, tag) ??
            checkMemberName(block, tag) ??
            checkQuestionMark(block, tag) ??
            checkConstraint(block, tag),
        ]);
      }
      reportAll(context, findBrokenDefinitions(block));
      reportAll(context, findOverriddenTags(block));
      reportAll(context, findSwallowedTags(block));
      reportAll(context, findTagsOnWrongNode(context, block));
      reportAll(context, findEmptyOverloads(block));
      const satisfies = checkSatisfies(block);
      if (satisfies) reportInCode(context, satisfies);
      const isDeclared = (name: string): boolean =>
        symbolsOf(context)?.scopeOf(block).lookUpDeclared(name) !== undefined;
      for (const type of block.types) reportAll(context, checkType(type, isDeclared));
    }

    return {
      Program(): void {
        for (const block of fileOf(context).blocks) {
          checkNames(block);
          if (reader === "typescript") checkTyping(block);
          if (isForEditors) {
            reportAll(context, [checkDeprecation(context, block), ...findCutDescriptions(block, !!reader)]);
          }
        }
        if (isForEditors) reportAll(context, findStrayInternals(context));
      },
    };
  },
});
