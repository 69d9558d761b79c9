import type { TargetSegment } from "../../jsdoc/link-target.js";
import { between, type Span } from "../../jsdoc/span.js";
import { hasDescription, isTypedForGeneratorsOnly, type Tag } from "../../jsdoc/tag.js";
import type { NamedType } from "../../jsdoc/types/nodes.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import { namesOwnSubject } from "../../jsdoc/typing-tags.js";
import { append } from "../../multimap.js";
import { isTypeKeyword } from "../../resolve/built-ins.js";
import { lookUp, lookUpExport, candidatesToImport } from "../../resolve/look-up.js";
import type { Place } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";
import type { Verdict } from "../../resolve/verdict.js";
import type { RuleContext } from "../context.js";
import { fileOf, type LintedBlock } from "../linted-file.js";
import type { Dialect } from "../settings.js";
import { type FileSymbols, symbolsOf } from "./file-symbols.js";

export type TypeName = NamedType & Span;

/** TypeScript reads these in JSDoc only. `const` makes a cast `as const`. */
const JSDOC_KEYWORDS = new Set(["array", "const", "function", "Null", "promise", "Undefined", "Void"]);

/** What an editor's snippet leaves where the author is to write a type. */
export const TYPE_PLACEHOLDER = "[type]";

/** Built-in names that people give type arguments by mistake. Only `Object<K, V>` has any. */
export const NOT_GENERIC_NAMES =
  "Boolean String Number BigInt Symbol Function Date RegExp Error Object boolean string number bigint symbol object function".split(
    " ",
  );

/** The types that the author wrote as types, for the tool that reads them. */
export function writtenTypesOf({ tags }: LintedBlock, reader: Dialect): [Tag, TagType][] {
  const types: [Tag, TagType][] = [];
  for (const tag of tags) {
    const { kind, type, typeParameters } = tag;
    if (tag.inCode || (reader === "typescript" && isTypedForGeneratorsOnly(tag))) continue;
    // Without braces, it may as well be a name or the first word of a sentence.
    const isMeant =
      type?.braces === "closed" ||
      (type?.braces === "none" && kind !== "enum" && !tag.followsProse && !hasDescription(tag));
    if (isMeant) types.push([tag, type]);
    for (const parameter of typeParameters) if (parameter.default) types.push([tag, parameter.default]);
  }
  return types;
}

/** The names in a type that something outside it must declare. */
export function freeNamesOf(type: TagType): TypeName[] {
  if (isTypeKeyword(type.text)) return [];
  return type.nodes.filter((node): node is TypeName => {
    if (node.kind !== "name") return false;
    const root = node.segments[0]?.text ?? "";
    return (
      node.specifier !== undefined ||
      !(isTypeKeyword(root) || JSDOC_KEYWORDS.has(root) || type.syntax.boundNames.has(root))
    );
  });
}

/**
 * What a type in the block can see. Unlike a link, it sees no members, and only the `@template` names that
 * hold there.
 */
export function typePlaceOf(context: RuleContext, symbols: FileSymbols, block: LintedBlock): Place {
  return {
    scope: symbols.scopeOf(block),
    hasTemplate: (name) =>
      // A block that names its own subject may be about a member of any class.
      namesOwnSubject(block) ||
      templateSpansOf(context)
        .get(name)
        ?.some(({ start, end }) => start <= block.start && block.start < end) === true ||
      // `Box.prototype.put = …` sees those of `Box`.
      symbols
        .placeOf(block)
        .containers.some(({ typeParameters }) => typeParameters?.some((own) => own.name === name)),
  };
}

/** For each `@template` name, the stretches of the file in which it holds. */
function templateSpansOf(context: RuleContext): Map<string, Span[]> {
  const file = fileOf(context);
  return file.memo("template spans", () => {
    const spans = new Map<string, Span[]>();
    for (const block of file.blocks) {
      if (!block.find("template")) continue;
      const { comment, host } = block;
      const definesType = block.find("typedef") ?? block.find("callback");
      const code = host.starting[0] ?? host.path.at(-1);
      const span = definesType ? block : between(comment.gap.start, code?.range[1] ?? block.end);
      for (const { name } of block.tags.flatMap((tag) => tag.typeParameters)) append(spans, name.text, span);
    }
    return spans;
  });
}

function pathOfType({ segments, specifier }: NamedType): TargetSegment[] {
  return segments.map((segment, index) => ({
    ...segment,
    separator: index === 0 && specifier === undefined ? "" : ".",
    separatorStart: segment.start - (index === 0 && specifier === undefined ? 0 : 1),
  }));
}

/** TypeScript 6 lets a value stand for a type, so only `typeof` narrows the meaning. */
export function lookUpType(resolver: Resolver, name: NamedType, place: Place, provesAbsence = true): Verdict {
  const { specifier, mode, isTypeof } = name;
  return specifier === undefined
    ? lookUp(resolver, pathOfType(name), place, isTypeof ? "value" : "either", provesAbsence)
    : lookUpExport(resolver, specifier, pathOfType(name), mode);
}

/**
 * Whether TypeScript finds every name in the block's types. A type that starts to apply brings its errors
 * with it.
 */
export function seesAllNames(context: RuleContext, block: LintedBlock): boolean {
  const names = block.types.flatMap(freeNamesOf);
  if (names.length === 0) return true;
  const symbols = symbolsOf(context);
  if (!symbols) return false;
  const { resolver } = symbols;
  const place = typePlaceOf(context, symbols, block);
  // A plain comment declares its own templates only once it is JSDoc.
  const templates = block.tags.flatMap((tag) => tag.typeParameters.map(({ name }) => name.text));
  return names.every((name) => {
    const root = name.specifier === undefined ? name.segments[0]?.text : undefined;
    if (root !== undefined && templates.includes(root)) return true;
    return (
      lookUpType(resolver, name, place).status !== "missing" &&
      !(root && candidatesToImport(resolver, root, place))
    );
  });
}
