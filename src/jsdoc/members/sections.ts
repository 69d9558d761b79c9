import { isDefinition, type Tag } from "../tag.js";

/** A `@typedef`, `@callback` or `@overload` with the tags up to the next one. The first section has no head. */
export interface Section {
  readonly head: Tag | undefined;
  readonly tags: readonly Tag[];
}

export function sectionsOf(tags: readonly Tag[]): Section[] {
  let current: Tag[] = [];
  const sections: Section[] = [{ head: undefined, tags: current }];
  for (const tag of tags) {
    if (tag.inCode) continue;
    if (isDefinition(tag)) sections.push({ head: tag, tags: (current = []) });
    else current.push(tag);
  }
  return sections;
}
