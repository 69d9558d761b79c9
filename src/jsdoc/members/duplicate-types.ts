import type { Block } from "../block.js";
import type { Tag } from "../tag.js";
import type { TagType } from "../types/tag-type.js";
import { tokenize } from "../types/tokens.js";
import { decidingType } from "./detachments.js";
import { takesMembers } from "./member-tree.js";
import { sectionsOf } from "./sections.js";

/** A `@type` that gives a typedef one type too many. */
export interface DuplicateType {
  readonly typedef: Tag;
  readonly first: TagType;
  readonly duplicate: Tag;
  readonly second: TagType;
  /** The type that TypeScript gives the typedef. */
  readonly effective: TagType;
}

/** `codeTakesType` says whether a `@type` that no typedef consumes would go to the documented node. */
export function findDuplicateTypes(block: Block, codeTakesType: () => boolean): DuplicateType[] {
  if (!block.find("typedef") || !block.find("type")) return [];
  const { ownerOf, swallowedBy } = block.members;
  const duplicates: DuplicateType[] = [];
  let leading: readonly Tag[] = [];
  for (const { head: typedef, tags } of sectionsOf(block.tags)) {
    if (typedef?.kind === "typedef") {
      let first = typedef.type;
      const effective = decidingType(block, typedef);
      for (const duplicate of first ? [...leading, ...tags] : tags) {
        const second = duplicate.kind === "type" && !duplicate.followsProse ? duplicate.type : undefined;
        if (!second || (!ownerOf.has(duplicate) && !swallowedBy.has(duplicate) && codeTakesType())) continue;
        if (first) duplicates.push({ typedef, first, duplicate, second, effective: effective ?? first });
        else first = second;
      }
    }
    leading = typedef ? [] : tags;
  }
  return duplicates;
}

/** Whether two types differ in layout at most. */
export function isSameType(source: string, a: TagType, b: TagType): boolean {
  const spell = (type: TagType): string => {
    const text = tokenize(source, type.inner, true)
      .map((token) => (token.kind === "string" ? `"${token.text.slice(1, -1)}"` : token.text))
      .join(" ");
    return takesMembers(type) ? text.toLowerCase() : text;
  };
  return spell(a) === spell(b);
}
