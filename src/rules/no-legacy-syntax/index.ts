import { forEachBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { typeReaderOf } from "../../lint/readers.js";
import { reportAll } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { messages } from "./messages.js";
import { checkTypeInClass, findLostPlacements } from "./placements.js";
import { checkConstructorFunction, checkLegacyTag } from "./tags.js";
import { findLegacyTypes } from "./types.js";
import { findValuesAsTypes, resolvedTypesOf } from "./values.js";

export default createRule({
  name: "no-legacy-syntax",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow JSDoc that TypeScript 6 understands and TypeScript 7 does not",
      kinds: {
        "closure-function": ["closureFunction"],
        "question-mark": ["bareQuestionMark", "nullableArrow"],
        namepath: ["namepath"],
        "value-as-type": ["valueAsType"],
        "nameless-typedef": ["namelessTypedef"],
        enum: ["enum"],
        "constructor-function": ["constructorFunction"],
        overload: ["overload"],
        "bare-member": ["bareMember"],
        placement: ["chainedFunction", "extendsOnVariable", "typeInClass"],
      },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    if (typeReaderOf(context) !== "typescript") return {};

    return forEachBlock(context, (block) => {
      const symbols = symbolsOf(context);
      reportAll(
        context,
        block.tags.map((tag) => checkLegacyTag(block, tag)),
      );
      reportAll(context, [
        checkConstructorFunction(block, symbols),
        checkTypeInClass(block, symbols),
        ...findLostPlacements(block),
      ]);

      for (const type of block.types) reportAll(context, findLegacyTypes(block.source, type));
      if (!symbols) return;
      for (const type of resolvedTypesOf(block)) reportAll(context, findValuesAsTypes(block, type, symbols));
    });
  },
});
