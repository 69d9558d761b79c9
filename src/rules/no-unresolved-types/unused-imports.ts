import { WORD } from "../../jsdoc/characters.js";
import { type Edit, remove, removeTag } from "../../jsdoc/edits.js";
import { type ImportBinding, type ImportTag, readImportTag } from "../../jsdoc/import-tag.js";
import { between, type Span, textOf } from "../../jsdoc/span.js";
import { hasDescription, type Tag } from "../../jsdoc/tag.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import type { Report } from "./messages.js";

export function findUnusedImports(context: RuleContext): Report[] {
  const { blocks } = fileOf(context);
  // The markup of a component has comments that are not handed to rules.
  if (!blocks.some((block) => block.find("import")) || !/\.[cm]?jsx?$/.test(context.filename)) return [];
  // Any mention in a tag or a link counts, so that a type which does not parse keeps its imports.
  const used = new Set(
    blocks.flatMap(({ source, tags, links }) =>
      [...tags.filter(({ kind }) => kind !== "import"), ...links].flatMap(
        (span) => textOf(source, span).match(WORD) ?? [],
      ),
    ),
  );
  const isUnused = ({ local }: ImportBinding): boolean => !used.has(local.text);

  return blocks.flatMap((block) => {
    const imports = new Map(
      block.tags.flatMap((tag): [Tag, ImportTag][] => {
        const parsed = tag.kind === "import" && !tag.inCode ? readImportTag(block.source, tag) : undefined;
        return parsed?.bindings.some(isUnused) ? [[tag, parsed]] : [];
      }),
    );
    const fix = imports.size > 0 ? removalFrom(block, imports, isUnused) : undefined;
    return [...imports.values()]
      .flatMap(({ bindings }) => bindings.filter(isUnused))
      .map(({ local }): Report => ({
        at: local,
        messageId: "unusedImport",
        data: { name: local.text },
        fix,
      }));
  });
}

function removalFrom(
  block: LintedBlock,
  imports: ReadonlyMap<Tag, ImportTag>,
  isUnused: (binding: ImportBinding) => boolean,
): Edit[] {
  const { source, tags } = block;
  // Words after the specifier are a remark, which must not be lost.
  const goes = (tag: Tag): boolean => {
    const parsed = imports.get(tag);
    return !!parsed?.bindings.every(isUnused) && /^;?$/.test(source.slice(parsed.specifier.end, tag.end));
  };
  if (tags.every(goes) && !hasDescription(block)) return [removeComment(block)];

  const firstKept = tags.find((tag) => !goes(tag));
  return [...imports].flatMap(([tag, parsed]) => {
    if (!goes(tag)) return parsed.bindings.every(isUnused) ? [] : removeBindings(parsed, isUnused);
    const next = tags[tag.index + 1];
    if (next && firstKept && tag.index < firstKept.index) return remove(between(tag.start, next.start));
    return removeTag(block, { ...tag, description: between(tag.end, tag.end) });
  });
}

/** Each binding goes with the comma after it, or, at the end of its list, with the comma before it. */
function removeBindings(
  { bindings, braces }: ImportTag,
  isUnused: (binding: ImportBinding) => boolean,
): Edit[] {
  const named = bindings.filter(({ isNamed }) => isNamed);
  const outer = [...bindings.filter(({ isNamed }) => !isNamed), ...(braces ? [braces] : [])];
  const keepsBraces = !named.every(isUnused);
  return [
    ...removeItems(outer, (item) => (item === braces ? !keepsBraces : isUnused(item as ImportBinding))),
    ...(keepsBraces ? removeItems(named, isUnused) : []),
  ];
}

function removeItems<Item extends Span>(items: readonly Item[], goes: (item: Item) => boolean): Edit[] {
  const lastKept = items.findLastIndex((item) => !goes(item));
  return items.flatMap((item, index) => {
    if (!goes(item)) return [];
    return remove(
      index < lastKept
        ? between(item.start, items[index + 1]?.start ?? item.end)
        : between(items[index - 1]?.end ?? item.start, item.end),
    );
  });
}

/** A comment that has a line to itself takes it along, and leaves no two blank lines in a row. */
function removeComment({ source, start, end }: LintedBlock): Edit {
  const lineStart = source.lastIndexOf("\n", start - 1) + 1;
  const [rest, blankLine = ""] = /^[ \t]*\r?\n((?:[ \t]*\r?\n)?)/.exec(source.slice(end, end + 200)) ?? [];
  if (rest === undefined || source.slice(lineStart, start).trim() !== "") return remove(between(start, end));
  const followsBlankLine =
    lineStart === 0 || /\n\r?\n$/.test(source.slice(Math.max(0, lineStart - 3), lineStart));
  return remove(between(lineStart, end + rest.length - (followsBlankLine ? 0 : blankLine.length)));
}
