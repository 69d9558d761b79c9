import { referenceOf } from "../declarations/jsdoc-types.js";
import { type Edit, replace, surround } from "../jsdoc/edits.js";
import { findLinks } from "../jsdoc/links.js";
import { between, type Span, textOf } from "../jsdoc/span.js";
import type { NamedType } from "../jsdoc/types/nodes.js";
import { forEachBlock, type LintedBlock } from "../lint/linted-file.js";
import { symbolsOf } from "../lint/names/file-symbols.js";
import { typeReaderOf } from "../lint/readers.js";
import { quote, reportInComment } from "../lint/reporting.js";
import { createRule } from "../lint/rule.js";
import { natureOf } from "../resolve/nature.js";

type Name = NamedType & Span;

export default createRule({
  name: "no-quoted-qualified-names",
  meta: {
    type: "problem",
    docs: {
      description: 'Disallow `A."b c"` in a JSDoc type or name, which TypeScript cannot parse',
      kinds: { type: ["quoted"], member: ["quotedMember"], link: ["quotedLink"] },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      quoted:
        "{{Reader}} cannot parse a quoted name after a dot, so `{{name}}` is lost. Write an indexed access.",
      quotedMember:
        "{{Reader}} cannot parse a quoted name after a dot, so `{{name}}` is lost. Write the member in its parent's type.",
      quotedLink:
        "{{Reader}} cannot parse a quoted name in a link, and reports an error. Link to `{{owner}}`, and name the member in the text.",
      asValue: "Index the value: `(typeof {{owner}})[…]`.",
      asType: "Index the type: `{{owner}}[…]`.",
    },
  },
  create(context) {
    if (typeReaderOf(context) !== "typescript") return {};

    /** Whether the part before the first quoted segment is a value; `undefined` if it may be either. */
    function isOwnerValue(
      block: LintedBlock,
      name: Name,
      quotedIndex: number,
      boundNames: ReadonlySet<string>,
    ): boolean | undefined {
      if (name.isTypeof) return true;
      if (name.specifier === undefined && boundNames.has(name.segments[0]?.text ?? "")) return false;
      const symbols = symbolsOf(context);
      if (!symbols) return undefined;
      const reference = referenceOf(name, symbols.scopeOf(block));
      const owner = natureOf({ ...reference, path: reference.path.slice(0, quotedIndex) }, symbols.resolver);
      if (owner === "type") return false;
      // `typeof` a module holds only its values, and for an exported class it gives the constructor.
      if (quotedIndex === 0) {
        return (
          natureOf({ ...reference, path: reference.path.slice(0, 1) }, symbols.resolver) === "value" ||
          undefined
        );
      }
      return owner === "value" || owner === "constructibleValue" || undefined;
    }

    return forEachBlock(context, (block) => {
      for (const { name, type, inCode } of block.tags) {
        if (!name || !type || inCode || !name.segments.some(({ form }) => form === "quoted")) continue;
        reportInComment(context, {
          at: name,
          costsOnly: "compiler",
          messageId: "quotedMember",
          data: { name: quote(context, name) },
        });
      }
      for (const { target } of /[.#]["']/.test(textOf(block.source, block)) ? findLinks(block) : []) {
        const segment = target.segments.find(
          ({ start, separator }) => separator === "~" || /["']/.test(block.source.charAt(start)),
        );
        // TypeScript stops reading a name at `~`, at `event:` and at the colon of `module:`.
        if (target.origin.kind !== "scope" || !segment || segment.separator === "~" || segment.isEvent) {
          continue;
        }
        const owner = quote(context, between(target.start, segment.separatorStart));
        reportInComment(context, {
          at: target,
          costsOnly: "compiler",
          messageId: "quotedLink",
          data: { owner },
        });
      }
      for (const type of block.types) {
        if (!/\.\s*["'`]/.test(type.text)) continue;
        for (const name of type.nodes) {
          if (name.kind !== "name") continue;
          const quotedIndex = name.segments.findIndex(({ isQuoted }) => isQuoted);
          if (quotedIndex < 0) continue;

          const { owner, asType, asValue } = indexedForms(block.source, name, quotedIndex);
          const finding = { at: name, messageId: "quoted", data: { name: quote(context, name) } } as const;
          const data = { owner: quote(context, owner) };
          const isValue = isOwnerValue(block, name, quotedIndex, type.syntax.boundNames);
          if (name.typeArguments) reportInComment(context, finding);
          else if (isValue !== undefined) {
            reportInComment(context, { ...finding, fix: isValue ? asValue : asType });
          } else {
            const suggest = [
              { messageId: "asValue", data, fix: asValue },
              { messageId: "asType", data, fix: asType },
            ] as const;
            reportInComment(context, { ...finding, suggest });
          }
        }
      }
    });
  },
});

function indexedForms(
  source: string,
  name: Name,
  quotedIndex: number,
): { owner: Span; asType: Edit[]; asValue: Edit[] } {
  const indexed = name.segments.slice(quotedIndex);
  const ownerEnd = name.segments[quotedIndex - 1]?.end ?? source.lastIndexOf(")", indexed[0]?.start) + 1;
  const owner = between(name.start, ownerEnd);
  const keys = indexed.map(
    (segment) => `[${segment.isQuoted ? textOf(source, segment) : `"${segment.text}"`}]`,
  );
  const access = replace(between(ownerEnd, indexed.at(-1)?.end ?? ownerEnd), keys.join(""));
  return {
    owner,
    asType: [access],
    asValue: [...surround(owner, name.isTypeof ? "(" : "(typeof ", ")"), access],
  };
}
