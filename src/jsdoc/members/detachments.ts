import { isAtWord } from "../at-words.js";
import type { Block } from "../block.js";
import { isBlank } from "../characters.js";
import { intendedTitle } from "../misspelt-tags.js";
import { namesElement, type Tag } from "../tag.js";
import { anyReadAsMargin } from "../types/margins.js";
import type { TagType } from "../types/tag-type.js";
import type { Intent } from "./intent.js";
import { takesMembers } from "./member-tree.js";
import type { Subject } from "./subjects.js";

/** One reason why TypeScript leaves members out, with every member that it costs. */
export type Detachment = Cause & { readonly victims: [Tag, ...Tag[]] };

export type DetachmentBy<Name> = Extract<Detachment, { cause: Name }>;

type Cause =
  | { readonly cause: "strayDot" }
  | { readonly cause: "brokenType"; readonly type: TagType }
  | { readonly cause: "missingParent"; readonly path: string }
  | { readonly cause: "closedParent"; readonly owner: Tag; readonly type: TagType | undefined }
  | { readonly cause: "laterParent"; readonly owner: Tag }
  | { readonly cause: "endedList"; owner: Tag; readonly ender: Tag };

/** Holds the intended tree against the actual one. Tags of the wrong kind are left to their own rule. */
export function findDetachments(block: Block, intent: Intent): Detachment[] {
  const { ownerOf, endOf } = block.members;
  const detachments: Detachment[] = [];
  const byVictim = new Map<Tag, Detachment>();
  const byEnder = new Map<Tag, Detachment>();

  // No order and no parent makes TypeScript read `pair[0]`, so `no-ignored-tags` reports the name itself.
  const isUnexplained = (tag: Tag): boolean =>
    !byVictim.has(tag) && !intent.placements.get(tag)?.isWrongKind && !namesElement(tag);
  const withMembers = (tags: readonly Tag[]): Tag[] =>
    tags.flatMap((tag) => [tag, ...intent.descendantsOf(tag)]);

  function blame(cause: Cause | Detachment, tags: readonly Tag[]): Detachment | undefined {
    let detachment = "victims" in cause ? cause : undefined;
    for (const tag of withMembers(tags).filter(isUnexplained)) {
      if (detachment) detachment.victims.push(tag);
      else detachments.push((detachment = { ...cause, victims: [tag] }));
      byVictim.set(tag, detachment);
    }
    return detachment;
  }

  function blameMissingParents(): void {
    const known = new Map<Subject, Map<string, Detachment | undefined>>();
    for (const { tag, subject, missingParent: path, isWrongKind } of intent.placements.values()) {
      if (path === undefined || isWrongKind) continue;
      if (hasStrayDot(block, tag)) {
        blame({ cause: "strayDot" }, [tag]);
        continue;
      }
      const byPath = known.get(subject) ?? new Map<string, Detachment | undefined>();
      known.set(
        subject,
        byPath.set(path, blame(byPath.get(path) ?? { cause: "missingParent", path }, [tag])),
      );
    }
  }

  function blameEnder(owner: Tag, lost: readonly Tag[]): void {
    const ender = endOf.get(owner);
    if (!ender) return;
    // A member that is itself detached ends its grandparent's list too: one cause, more victims.
    const isOwnMember = isUnder(intent, ender, owner);
    const earlier = byEnder.get(ender) ?? (isOwnMember ? byVictim.get(ender) : undefined);
    if (earlier?.cause === "endedList" && isUnder(intent, earlier.owner, owner)) earlier.owner = owner;
    const detachment = blame(earlier ?? { cause: "endedList", owner, ender }, lost);
    if (detachment) byEnder.set(ender, detachment);
  }

  function examine(owner: Tag): void {
    const children = intent.childrenOf(owner);
    const placement = intent.placements.get(owner);
    if (children.length === 0 || placement?.isWrongKind) return;

    const type = decidingType(block, owner);
    const isOpen = takesMembers(type) || (!placement && (owner.kind !== "typedef" || !type));
    if (!isOpen) {
      // With `{object}` on the typedef and another type after it, the fault is the second type.
      if (type !== owner.type && owner.type) return;
      const spelledOut = new Set(owner.kind === "typedef" ? literalMembersOf(type) : []);
      const members = children.filter(
        (tag) => !intent.placements.get(tag)?.isWrongKind && !spelledOut.has(tag.name?.text),
      );
      blame({ cause: "closedParent", owner, type }, members);
      return;
    }
    children.forEach(examine);
    const lost = children.filter(
      (tag) => ownerOf.get(tag) !== owner && isUnexplained(tag) && !isRepeat(block, tag, owner),
    );
    if (lost.some((tag) => tag.index < owner.index)) blame({ cause: "laterParent", owner }, lost);
    else if (lost.length > 0) blameEnder(owner, lost);
  }

  /** A member whose name is lost with its type ends the list of its siblings. */
  function blameBrokenTypes(): void {
    for (const { tag, owner } of intent.placements.values()) {
      const { type } = tag;
      if (!type || owner?.kind !== "param" || !isUnexplained(tag) || !losesName(block, tag, type)) continue;
      blame(
        { cause: "brokenType", type },
        intent.childrenOf(owner).filter(({ index }) => index >= tag.index),
      );
    }
  }

  blameMissingParents();
  blameBrokenTypes();
  for (const tag of block.tags) if (!intent.placements.get(tag)?.owner) examine(tag);
  for (const { victims } of detachments) victims.sort((a, b) => a.index - b.index);
  return detachments.filter(
    (found) => found.cause !== "endedList" || !isOtherRulesFault(block, intent, found.ender),
  );
}

/** The type that decides whether an owner takes members; a typedef may get it from a `@type`. */
export function decidingType({ tags, members }: Block, owner: Tag): TagType | undefined {
  if (owner.kind !== "typedef") return owner.type;
  for (let index = owner.index + 1; index < (members.endOf.get(owner)?.index ?? tags.length); index++) {
    const tag = tags[index];
    if (!tag || (!members.ownerOf.has(tag) && !members.swallowedBy.has(tag))) break;
    if (tag.kind === "type" && members.ownerOf.get(tag) === owner && !takesMembers(tag.type)) return tag.type;
  }
  return owner.type;
}

/** A `@property` for one of these only describes it, as is usual in Closure code. */
function literalMembersOf(type: TagType | undefined): (string | undefined)[] {
  return type?.root?.kind === "object" ? type.root.members.map(({ name }) => name) : [];
}

/** `...rest`, `rest...` or `name. A sentence`. */
function hasStrayDot({ source }: Block, { name }: Tag): boolean {
  return !!name?.segments.some(
    ({ text, start }, index) => text === "" || (index > 0 && isBlank(source[start - 1])),
  );
}

function losesName(block: Block, tag: Tag, type: TagType): boolean {
  const { stopsEarly, isTooDeep } = type.syntax;
  return (
    stopsEarly &&
    !isTooDeep &&
    type.end <= (tag.name?.start ?? 0) &&
    anyReadAsMargin(block, tag, type).length === 0
  );
}

function isUnder(intent: Intent, tag: Tag, ancestor: Tag): boolean {
  let owner = intent.placements.get(tag)?.owner;
  while (owner && owner !== ancestor) owner = intent.placements.get(owner)?.owner;
  return owner === ancestor;
}

/** A second `@returns` is repeated rather than detached. */
function isRepeat({ tags }: Block, tag: Tag, owner: Tag): boolean {
  if (tag.kind !== "returns") return false;
  let index = tag.index - 1;
  while (index > owner.index && tags[index]?.kind !== "returns") index--;
  return index > owner.index;
}

/** Whether the tag that ends a list is wrong in itself, so that mending it also mends the list. */
function isOtherRulesFault({ source, members }: Block, intent: Intent, ender: Tag): boolean {
  if (isAtWord(source, ender)) return false;
  return (
    members.swallowedBy.has(ender) ||
    (ender.kind !== "returns" && intent.placements.get(ender)?.isWrongKind === true) ||
    intendedTitle(source, ender) !== undefined
  );
}
