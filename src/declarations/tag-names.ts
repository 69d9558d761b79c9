import { Block } from "../jsdoc/block.js";
import { readLinkTarget } from "../jsdoc/link-target.js";
import { between, textOf } from "../jsdoc/span.js";
import type { Tag } from "../jsdoc/tag.js";
import type { DeclarationKind } from "./declaration.js";

const NAMING_TAGS = new Map<Tag["kind"], DeclarationKind>([
  ["name", "member"],
  ["alias", "member"],
  ["function", "member"],
  ["member", "member"],
  ["event", "event"],
  ["external", "external"],
  ["class", "class"],
  ["interface", "interface"],
  ["namespace", "namespace"],
]);

/** What a tag such as `@name` or `@class` declares, if a name follows it. */
export function kindDeclaredBy({ kind, title }: Tag): DeclarationKind | undefined {
  return title.text === "constructs" ? "class" : NAMING_TAGS.get(kind);
}

/** The name that a `@module` or an `@exports` gives its file. It is empty if the tag has none. */
export function moduleNameOf({ source }: Block, { description }: Tag): string {
  return /^(?:\{.*?\}\s*)?(?:module:)?"?([^\s"]*)/.exec(textOf(source, description))?.[1] ?? "";
}

/** The names of the path that follows the title and the type of a tag. */
export function namepathOf(block: Block, { kind, title, type, description }: Tag): string[] {
  // A word on the next line is a description.
  const isOnTagLine = !/[\r\n]/.test(block.source.slice((type ?? title).end, description.start));
  const skipped = /^[!{\s]*/.exec(textOf(block.source, description))?.[0].length ?? 0;
  return isOnTagLine ? namepathAt(block, description.start + skipped, description.end, kind === "event") : [];
}

export function namepathAt({ source }: Block, start: number, end: number, isEvent = false): string[] {
  const target = readLinkTarget(source, between(start, end), isEvent);
  const path = target?.segments.map(({ text }) => text) ?? [];
  return target?.origin.kind === "module" ? [`module:${target.origin.name.text}`, ...path] : path;
}
