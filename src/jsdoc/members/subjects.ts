import type { Block } from "../block.js";
import type { Tag } from "../tag.js";
import { rootOf, takesMembers } from "./member-tree.js";
import { type Section, sectionsOf } from "./sections.js";

/** What reading a block needs to know of the code under it. */
export interface DocumentedCode {
  readonly parameterNames: ReadonlySet<string>;
  /** Whether a `@param` with some other name may still be meant for it. */
  readonly mayTakeOtherParameters: () => boolean;
  readonly isClassLike: () => boolean;
}

/** What a member tag describes: a definition in the block, or the documented function's signature. */
export type Subject = Tag | "signature";

/**
 * Decides what each `@param`, `@property` and `@returns` was written for, whatever TypeScript makes of it.
 * A tag without a subject is plain documentation, such as a `@property` of a class.
 */
export function findSubjects(block: Block, code: DocumentedCode): Map<Tag, Subject> {
  const subjects = new Map<Tag, Subject>();
  const sections = sectionsOf(block.tags);
  for (const section of sections) assignSignatureTags(block, section, code, subjects);

  const parameters = new Map<string, Subject>();
  for (const [tag, subject] of subjects) {
    if (tag.name && (subject === "signature" || subject.kind !== "typedef")) {
      parameters.set(tag.name.text, subject);
    }
  }
  for (const [index, section] of sections.entries()) {
    assignProperties(section, sections[index + 1]?.head, code, parameters, subjects);
  }
  return subjects;
}

function assignSignatureTags(
  block: Block,
  { head, tags }: Section,
  code: DocumentedCode,
  subjects: Map<Tag, Subject>,
): void {
  const returnsIndex = tags.find(({ kind }) => kind === "returns")?.index;
  const lastPropertyIndex = tags.findLast(({ kind }) => kind === "property")?.index ?? -1;
  const subjectOfRoot = new Map<string, Subject>();
  let hasReachedSignature = false;
  // A signature that has come to its result above a typedef takes no unknown names under it.
  const firstResult = block.find("returns");
  const isSignatureOver =
    !!firstResult && subjects.get(firstResult) === "signature" && head?.kind === "typedef";

  function subjectOfParameter(tag: Tag, root: string): Subject {
    if (!head) return "signature";
    if (rootOf(block.members, tag) === head) return head;
    if (head.kind === "overload" && returnsIndex !== undefined && tag.index < returnsIndex) return head;
    if (code.parameterNames.has(root)) return "signature";
    if (isSignatureOver || isNamedAfter(tag, head) || tag.index < lastPropertyIndex) return head;
    return hasReachedSignature || code.mayTakeOtherParameters() ? "signature" : head;
  }

  for (const tag of tags) {
    if (tag.kind === "param" && tag.name) {
      const root = rootNameOf(tag);
      const known = tag.name.text === root ? undefined : subjectOfRoot.get(root);
      const subject = known ?? subjectOfParameter(tag, root);
      subjectOfRoot.set(root, subject);
      subjects.set(tag, subject);
      hasReachedSignature ||= subject === "signature";
    } else if (tag.kind === "returns") {
      const isFunction = code.parameterNames.size > 0 || code.mayTakeOtherParameters();
      const mayBeSignature = head?.kind === "typedef" || tag.index !== returnsIndex;
      subjects.set(tag, !head || hasReachedSignature || (isFunction && mayBeSignature) ? "signature" : head);
    }
  }
}

function assignProperties(
  { head, tags }: Section,
  nextHead: Tag | undefined,
  code: DocumentedCode,
  parameters: ReadonlyMap<string, Subject>,
  subjects: Map<Tag, Subject>,
): void {
  const propertyNames = new Set<string>();
  const firstParameterIndex = tags.find(({ kind }) => kind === "param")?.index ?? Infinity;
  let documentsClass = !head && tags.some(({ kind }) => kind === "property") && code.isClassLike();
  let followsObjectParameter = false;

  for (const tag of tags) {
    if (tag.kind !== "property") {
      documentsClass ||= tag.kind === "class";
      followsObjectParameter = tag.kind === "param" && takesMembers(tag.type);
      continue;
    }
    if (!tag.name) continue;
    propertyNames.add(tag.name.text);
    const root = rootNameOf(tag);
    // Directly under a typedef, it is that typedef's, even if a later parameter shares the start of its path.
    const isInTypedef = head?.kind === "typedef" && tag.index < firstParameterIndex;
    const isUnderParameter = !isInTypedef && !propertyNames.has(root) && !(head && isNamedAfter(tag, head));
    let subject = isUnderParameter ? parameters.get(root) : undefined;
    if (!subject && !documentsClass) {
      if (head) subject = head;
      else if (followsObjectParameter) subject = "signature";
      else if (nextHead?.kind === "typedef" && (!nextHead.type || takesMembers(nextHead.type))) {
        subject = nextHead;
      }
    }
    if (subject) subjects.set(tag, subject);
  }
}

export function rootNameOf({ name }: Tag): string {
  return name?.segments[0]?.text ?? "";
}

/** Whether a member is spelt `Row.id` under `Row`. */
export function isNamedAfter({ name }: Tag, head: Tag): boolean {
  return name !== undefined && head.name !== undefined && name.text.startsWith(`${head.name.text}.`);
}
