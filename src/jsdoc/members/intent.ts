import { append } from "../../multimap.js";
import type { Block } from "../block.js";
import type { Tag } from "../tag.js";
import { parentPathOf, takesMembers } from "./member-tree.js";
import { findSubjects, isNamedAfter, type DocumentedCode, type Subject } from "./subjects.js";

/** Where the author meant a member tag to go. */
export interface Placement {
  readonly tag: Tag;
  readonly subject: Subject;
  /** Absent for a parameter of the documented function. */
  readonly owner: Tag | undefined;
  /** Whether it is `@param` where its subject takes `@property`, or the reverse. */
  readonly isWrongKind: boolean;
  /** The shortest part of its path that no tag declares. `owner` is then the nearest one that exists. */
  readonly missingParent: string | undefined;
}

/** The member tree as the author meant it, to hold against the one that TypeScript builds. */
export class Intent {
  readonly placements = new Map<Tag, Placement>();
  readonly #children = new Map<Tag, Tag[]>();

  constructor(block: Block, code: DocumentedCode) {
    const bySubject = new Map<Subject, Tag[]>();
    const subjects = findSubjects(block, code);
    for (const tag of block.tags) {
      const subject = subjects.get(tag);
      if (subject) append(bySubject, subject, tag);
    }
    for (const [subject, tags] of bySubject) {
      for (const placement of place(subject, tags)) {
        this.placements.set(placement.tag, placement);
        if (placement.owner) append(this.#children, placement.owner, placement.tag);
      }
    }
  }

  childrenOf(owner: Tag): readonly Tag[] {
    return this.#children.get(owner) ?? [];
  }

  /** Everything under `owner`, each tag directly before its own members. */
  descendantsOf(owner: Tag): Tag[] {
    const descendants: Tag[] = [];
    const collect = (tag: Tag): void => {
      for (const child of this.childrenOf(tag)) {
        descendants.push(child);
        collect(child);
      }
    };
    collect(owner);
    return descendants;
  }
}

function place(subject: Subject, tags: readonly Tag[]): Placement[] {
  const head = subject === "signature" ? undefined : subject;
  const expectedKind = head?.kind === "typedef" ? "property" : "param";
  const declared = new Map<string, Tag>();
  for (const tag of tags.toReversed()) if (tag.name) declared.set(tag.name.text, tag);

  let objectParameter: Tag | undefined;
  return tags.map((tag) => {
    const isWrongKind = tag.kind === "returns" ? expectedKind === "property" : tag.kind !== expectedKind;
    const mayDropPrefix = head && isNamedAfter(tag, head) && (expectedKind === "property" || isWrongKind);
    const prefix = mayDropPrefix ? head.name?.text : undefined;

    let missingParent: string | undefined;
    let path = tag.name && parentPathOf(tag.name.text);
    for (; path !== undefined && !declared.has(path) && path !== prefix; path = parentPathOf(path)) {
      missingParent = path;
    }
    const fallback =
      (tag.kind === "property" && expectedKind === "param" ? objectParameter : undefined) ?? head;
    const owner = (path === undefined ? undefined : declared.get(path)) ?? fallback;

    // Of two parents with one name, the later one owns what follows it.
    if (tag.name && takesMembers(tag.type)) declared.set(tag.name.text, tag);
    if (tag.kind !== "property")
      objectParameter = tag.kind === "param" && takesMembers(tag.type) ? tag : undefined;
    return { tag, subject, owner, isWrongKind, missingParent };
  });
}
