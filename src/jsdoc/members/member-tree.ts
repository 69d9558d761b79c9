import type { Tag } from "../tag.js";
import type { TagType } from "../types/tag-type.js";

/** How TypeScript 6 nests the tags of a block. */
export interface MemberTree {
  readonly ownerOf: ReadonlyMap<Tag, Tag>;
  /** For each owner, the first tag that its list did not take. */
  readonly endOf: ReadonlyMap<Tag, Tag>;
  /** Tags that an owner's list consumes and throws away, with that owner. */
  readonly swallowedBy: ReadonlyMap<Tag, Tag>;
}

const OBJECT_TYPE = /^[oO]bject(?:\s*\[\s*\])*$/;

/** Only `object`, `Object` and arrays of them take member tags. */
export function takesMembers(type: TagType | undefined): boolean {
  return type !== undefined && OBJECT_TYPE.test(type.text);
}

/** `a.b` for `a.b.c`; `undefined` for a name without a dot. */
export function parentPathOf(path: string): string | undefined {
  const quote = path.endsWith('"') ? path.lastIndexOf('"', path.length - 2) : path.length;
  const dot = path.lastIndexOf(".", quote);
  return dot < 0 ? undefined : path.slice(0, dot);
}

/** How many segments a path has. */
export function depthOf(path: string): number {
  return path.replace(/"[^"]*"/g, "").split(".").length;
}

export function buildMemberTree(tags: readonly Tag[]): MemberTree {
  const ownerOf = new Map<Tag, Tag>();
  const endOf = new Map<Tag, Tag>();
  const swallowedBy = new Map<Tag, Tag>();
  let index = 0;

  function take(owner: Tag, tag: Tag, into = ownerOf): void {
    index++;
    into.set(tag, owner);
    if (tag.kind === "param" || tag.kind === "property") readNestedMembers(tag);
  }

  function end(owner: Tag, tag: Tag | undefined): void {
    if (tag) endOf.set(owner, tag);
  }

  function readNestedMembers(owner: Tag): void {
    if (!takesMembers(owner.type)) return;
    for (let tag = tags[index]; tag; tag = tags[index]) {
      const isSwallowed =
        tag.kind === "template" || tag.kind === "this" || (tag.kind === "type" && owner.kind === "property");
      if (isSwallowed) take(owner, tag, swallowedBy);
      else if (
        tag.kind === owner.kind &&
        tag.name &&
        parentPathOf(tag.name.text) === (owner.name?.text ?? "")
      ) {
        take(owner, tag);
      } else break;
    }
    end(owner, tags[index]);
  }

  function readTypedef(owner: Tag): void {
    if (owner.type && !takesMembers(owner.type)) return;
    let hasType = false;
    let tag = tags[index];
    for (; tag; tag = tags[index]) {
      if (tag.kind !== "property" && tag.kind !== "this" && (tag.kind !== "type" || hasType)) break;
      hasType ||= tag.kind === "type";
      take(owner, tag);
    }
    if (tag?.kind === "template" || tag?.kind === "type") take(owner, tag, swallowedBy);
    end(owner, tag);
  }

  function readSignature(owner: Tag): void {
    let tag = tags[index];
    for (; tag?.kind === "param" || tag?.kind === "this"; tag = tags[index]) take(owner, tag);
    end(owner, tag);
    if (tag?.kind === "template") take(owner, tag, swallowedBy);
    tag = tags[index];
    if (tag?.kind === "returns") take(owner, tag);
  }

  for (let tag = tags[index]; tag; tag = tags[index]) {
    index++;
    if (tag.kind === "typedef") readTypedef(tag);
    else if (tag.kind === "callback" || tag.kind === "overload") readSignature(tag);
    // A free `@property` means nothing to TypeScript. Nesting it anyway keeps its members from looking lost twice.
    else if (tag.kind === "param" || tag.kind === "property") readNestedMembers(tag);
  }
  return { ownerOf, endOf, swallowedBy };
}

/** The tag at the top of the tree that holds `tag`. */
export function rootOf({ ownerOf, swallowedBy }: MemberTree, tag: Tag): Tag {
  let root = tag;
  for (let owner: Tag | undefined = tag; owner; owner = ownerOf.get(owner) ?? swallowedBy.get(owner)) {
    root = owner;
  }
  return root;
}
