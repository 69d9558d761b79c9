import { atWordOf, isAtWord } from "../../jsdoc/at-words.js";
import { type Edit, surround } from "../../jsdoc/edits.js";
import type { Detachment, DetachmentBy } from "../../jsdoc/members/detachments.js";
import { textOf } from "../../jsdoc/span.js";
import { isStandardTitle } from "../../jsdoc/tag-kinds.js";
import { headerOf, labelOf, type Tag } from "../../jsdoc/tag.js";
import { isSubjectTag } from "../../jsdoc/typing-tags.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { compilerIf, excerpt } from "../../lint/reporting.js";
import type { Report } from "./messages.js";
import { regroup } from "./regroup.js";

type Misordering = DetachmentBy<"endedList" | "laterParent">;

/** Moves overlap, ESLint applies one of them in each pass, and it stops after ten. */
const MAX_SEPARATE_MOVES = 5;
/** Below all the members, such a tag would speak of the whole type. */
const ABOUT_ONE_MEMBER =
  /^(?:deprecated|internal|private|protected|readonly|ignore|hidden|experimental|alpha|beta|optional|required|example|see)$/;

/** Returns the fix for each cause that a move cures. If there are many, the first one moves for all. */
export function planMoves(
  block: LintedBlock,
  detachments: readonly Detachment[],
): Map<Detachment, Edit[] | undefined> {
  const curable = detachments.filter(
    (found): found is Misordering =>
      found.cause === "laterParent" ||
      (found.cause === "endedList" &&
        !isAtWord(block.source, found.ender) &&
        !mayDescribeMember(block, found.ender)),
  );
  const moveFor = (causes: readonly Misordering[]): Edit[] | undefined =>
    regroup(
      block,
      block.intent,
      causes.map(({ owner }) => owner),
    );
  const [first] = curable;
  if (first && curable.length > MAX_SEPARATE_MOVES) return new Map([[first, moveFor(curable)]]);
  return new Map(curable.map((found) => [found, moveFor([found])]));
}

export function endedList(
  block: LintedBlock,
  { owner, ender, victims }: DetachmentBy<"endedList">,
  move: Edit[] | undefined,
): Report {
  const { source, tags, intent } = block;
  const ownerName = owner.name?.text ?? labelOf(owner);
  const inBackticks = (tag: Tag): Edit[] => surround(atWordOf(source, tag), "`", "`");
  if (isAtWord(source, ender)) {
    const at = atWordOf(source, ender);
    const data = { owner: ownerName, ender: excerpt(textOf(source, at)) };
    if (ender.inCode) return { at, messageId: "tagInFence", data };
    const words = tags
      .slice(ender.index, victims.at(-1)?.index)
      .filter((tag) => isAtWord(source, tag) && !tag.inCode);
    return { at, messageId: "atWord", data, fix: words.flatMap(inBackticks) };
  }

  const data = { owner: ownerName, ender: labelOf(ender) };
  const finding = {
    at: intent.placements.has(ender) ? headerOf(victims[0]) : ender.title,
    // A tag such as `@memberof` shows that the block is written for a generator, which nests by name.
    costsOnly: compilerIf(isSubjectTag(ender)),
    messageId: "endedList",
    data,
  } as const;
  if (!mayDescribeMember(block, ender)) return { ...finding, fix: move };
  return {
    ...finding,
    suggest: [
      { messageId: "quoteWord", data: { ender: `@${ender.title.text}` }, fix: inBackticks(ender) },
      { messageId: "moveMembers", data: { ender: data.ender }, fix: regroup(block, intent, [owner]) },
    ],
  };
}

/**
 * Moving would cut a sentence in two, part a member from its `@default` or `@deprecated`, or push out a member
 * that only has the wrong title.
 */
function mayDescribeMember({ source, tags, intent }: LintedBlock, ender: Tag): boolean {
  const isShapedLikeMember = /^\{(?!@)/.test(textOf(source, ender.description));
  if (isShapedLikeMember && !isStandardTitle(ender.title.text)) return true;
  const followsMember = tags[ender.index - 1]?.kind === "property" || tags[ender.index - 1]?.kind === "param";
  for (let tag: Tag | undefined = ender; tag && !intent.placements.has(tag); tag = tags[tag.index + 1]) {
    const { text } = tag.title;
    if (text.startsWith("default") || (followsMember && ABOUT_ONE_MEMBER.test(text))) return true;
  }
  return ender.followsProse && !intent.placements.has(ender);
}
