import { append } from "../../multimap.js";
import type { Block } from "../block.js";
import type { Tag } from "../tag.js";
import { parentPathOf, takesMembers } from "./member-tree.js";
import { type DocumentedCode, findSubjects, isNamedAfter, type Subject } from "./subjects.js";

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
  for (const tag of tags.toReversed()) {
    if (tag.name && tag.kind === expectedKind) declared.set(tag.name.text, tag);
  }

  // Only these may adopt a `@property`: one that hangs under a `@property` could end up its own ancestor.
  const soundParameters = new Set<Tag | undefined>([head]);
  let objectParameter: Tag | undefined;

  return tags.map((tag) => {
    const { kind, name, type } = tag;
    const isWrongKind = kind === "returns" ? expectedKind === "property" : kind !== expectedKind;
    const mayDropPrefix = head && isNamedAfter(tag, head) && (expectedKind === "property" || isWrongKind);
    const prefix = mayDropPrefix ? head.name?.text : undefined;

    let missingParent: string | undefined;
    let path = name && parentPathOf(name.text);
    for (; path !== undefined && !declared.has(path) && path !== prefix; path = parentPathOf(path)) {
      missingParent = path;
    }
    const adopter = kind === "property" && isWrongKind ? objectParameter : undefined;
    const owner = (path === undefined ? undefined : declared.get(path)) ?? adopter ?? head;

    // Of two parents with one name, the later one owns what follows it.
    const mayBeParent = isWrongKind ? owner && !declared.has(name?.text ?? "") : takesMembers(type);
    if (name && mayBeParent) declared.set(name.text, tag);
    if (kind === "param" && missingParent === undefined && soundParameters.has(owner)) {
      soundParameters.add(tag);
    }
    if (kind !== "property") {
      objectParameter = soundParameters.has(tag) && takesMembers(type) ? tag : undefined;
    }
    return { tag, subject, owner, isWrongKind, missingParent };
  });
}
