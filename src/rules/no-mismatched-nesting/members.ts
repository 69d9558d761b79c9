import type { Edit } from "../../jsdoc/edits.js";
import { decidingType } from "../../jsdoc/members/detachments.js";
import type { Placement } from "../../jsdoc/members/intent.js";
import { takesMembers } from "../../jsdoc/members/member-tree.js";
import { rootNameOf } from "../../jsdoc/members/subjects.js";
import { headerOf, labelOf, type Tag } from "../../jsdoc/tag.js";
import { readsMember } from "../../lint/code/documented-code.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { Dialect } from "../../lint/settings.js";
import { lacksOwnerPrefix, swapKind, swappedTitle, swapUnderOwner } from "./kind-swaps.js";
import type { Report } from "./messages.js";

export function checkMember(
  block: LintedBlock,
  placement: Placement,
  owner: Tag,
  dialect: Dialect,
): Report | undefined {
  const { tag } = placement;
  // The JSDoc generator lists such a tag as a property of the function, which may be what is meant.
  const mayDescribeFunction =
    tag.kind === "property" && (owner.kind !== "param" || lacksOwnerPrefix(placement));
  if (tag.kind === "returns" || (dialect === "jsdoc" && mayDescribeFunction)) return undefined;

  const data = {
    tag: labelOf(tag),
    owner: labelOf(owner),
    ownerName: owner.name?.text ?? labelOf(owner),
    member: tag.name?.segments.at(-1)?.text ?? "",
    title: swappedTitle(tag),
  };
  const finding = { at: headerOf(tag), messageId: "wrongKind", data } as const;
  const rewrites = rewritesOf(block, placement, owner);
  if (rewrites.length === 1 && rewrites[0]?.isCertain) return { ...finding, fix: rewrites[0].edits };
  return {
    ...finding,
    suggest: rewrites.map(({ text, edits }) => ({ messageId: "rewrite", data: { text }, fix: edits })),
  };
}

interface Rewrite {
  readonly text: string;
  readonly edits: Edit[] | undefined;
  readonly isCertain: boolean;
}

function rewritesOf(block: LintedBlock, placement: Placement, owner: Tag): Rewrite[] {
  const { tag, subject, missingParent } = placement;
  const title = swappedTitle(tag);
  if (lacksOwnerPrefix(placement)) {
    const name = tag.name?.text ?? "";
    const asSibling = { text: `${title} ${name}`, edits: swapKind(placement), isCertain: true };
    const documented = subject === "signature" ? block.host.function : undefined;
    if (documented?.params.some((parameter) => parameter.type === "Identifier" && parameter.name === name)) {
      return [asSibling];
    }
    const asMember = {
      text: `${title} ${owner.name?.text ?? ""}.${name}`,
      edits: swapUnderOwner(block, tag, owner),
      isCertain:
        documented !== undefined &&
        readsMember(block.source, documented, owner.name?.text ?? "", rootNameOf(tag)),
    };
    return subject === "signature" ? [asMember] : [asMember, asSibling];
  }

  // Once it is a member, its list may swallow a `@template` that follows.
  const wouldSwallow = block.tags[tag.index + 1]?.kind === "template";
  // A swap is no cure, and can be a new error, where the member still would not nest.
  const type = decidingType(block, owner);
  const wouldNest =
    owner.kind === "callback" || owner.kind === "overload"
      ? tag.index < (block.intent.childrenOf(owner).find(({ kind }) => kind === "returns")?.index ?? Infinity)
      : takesMembers(type) || (owner.kind === "typedef" && !type);
  return [
    {
      text: title,
      edits: swapKind(placement),
      isCertain: wouldNest && missingParent === undefined && !wouldSwallow,
    },
  ];
}
