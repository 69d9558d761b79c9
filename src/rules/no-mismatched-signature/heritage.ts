import { isClass, pathOf } from "../../declarations/syntax.js";
import { replace } from "../../jsdoc/edits.js";
import { between } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { findUninherited } from "../../lint/names/inheritance.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { lookUpType, typePlaceOf } from "../../lint/names/type-names.js";
import { isReadBy, isTypeScriptFile } from "../../lint/readers.js";
import { didYouMean, quote } from "../../lint/reporting.js";
import { hasHeirWith } from "../../resolve/heirs.js";
import type { Report } from "./messages.js";

export function checkExtends(context: RuleContext, block: LintedBlock, { type }: Tag): Report | undefined {
  const { value } = block.host;
  const path = isClass(value) && value.superClass ? pathOf(value.superClass) : undefined;
  const named = type?.root;
  // Several tags list the mixins of a class.
  if (!path || named?.kind !== "name" || block.tags.filter(({ kind }) => kind === "extends").length > 1) {
    return undefined;
  }
  const documented = named.segments.at(-1);
  const symbols = documented && documented.text !== path.at(-1) ? symbolsOf(context) : undefined;
  if (!documented || !symbols) return undefined;

  // The base may be imported under another name, or be made by a mixin, and the tag may name an ancestor.
  const { resolver } = symbols;
  const place = typePlaceOf(context, symbols, block);
  const bases = resolver.unalias(resolver.resolve({ scope: place.scope, path }));
  if (!bases.some(({ holds, isBuiltIn }) => holds === "class" || isBuiltIn)) return undefined;
  const ancestors = new Set(resolver.partsOf(bases));
  const verdict = lookUpType(resolver, named, place);
  // A name that exists nowhere is a report of `no-unresolved-types`, where that rule runs.
  if (verdict.status === "open" || (verdict.status === "missing" && !isTypeScriptFile(context))) {
    return undefined;
  }
  const meant = verdict.status === "found" ? resolver.unalias(verdict.declarations()) : [];
  // What is no class itself, such as the property `Shapes.Circle`, may well hold the base.
  if (
    meant.some((one) => !(one.canInherit || one.isBuiltIn) || ancestors.has(one)) ||
    [...ancestors].some(({ name }) => name === documented.text)
  ) {
    return undefined;
  }

  const at = between(named.start, documented.end);
  const text = path.join(".");
  return {
    at,
    messageId: "otherBase",
    data: { actual: text, documented: quote(context, at) },
    suggest: [{ messageId: "write", data: { text }, fix: [replace(at, text)] }],
  };
}

export function checkOverride(context: RuleContext, block: LintedBlock, { title }: Tag): Report | undefined {
  const { node } = block.host;
  const symbols = node?.parent?.type === "ClassBody" ? symbolsOf(context) : undefined;
  const uninherited = node && symbols && findUninherited(symbols, node);
  // The DOM calls a custom element's callbacks, though no base has them.
  if (!uninherited || uninherited.name.endsWith("Callback") || uninherited.name === "observedAttributes") {
    return undefined;
  }
  const { name, owner, verdict } = uninherited;
  const near = nearNamesIn(context, name, verdict.candidates);
  // Some people mark in this way what subclasses are to override, or what an interface elsewhere has.
  const isIdiom = (): boolean => !owner.sources || hasHeirWith(symbols.resolver, [owner], name);
  if (near.length === 0 && !isReadBy(context, "compiler") && isIdiom()) return undefined;
  return {
    at: title,
    messageId: "overridesNothing",
    data: {
      name,
      advice: didYouMean(near, "Remove the tag, or correct the name."),
    },
  };
}
