import type { Edit } from "../../jsdoc/edits.js";
import { type Detachment, findDetachments } from "../../jsdoc/members/detachments.js";
import { textOf } from "../../jsdoc/span.js";
import { headerOf, labelOf, type Tag } from "../../jsdoc/tag.js";
import { forEachBlock, isRuleOn, type LintedBlock } from "../../lint/linted-file.js";
import { typeReaderOf } from "../../lint/readers.js";
import { excerpt, listOf, reportInComment } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { findArrayMismatches } from "./array-marks.js";
import { messages, type Report } from "./messages.js";
import { endedList, planMoves } from "./order.js";
import { arrayMismatch, closedParent, missingParent } from "./parents.js";
import { strayDot } from "./stray-dots.js";

export default createRule({
  name: "no-detached-members",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `@param` and `@property` tags that TypeScript drops or misplaces",
      kinds: {
        "missing-parent": ["missingParent"],
        order: ["laterParent", "endedList"],
        "at-word": ["atWord", "tagInFence"],
        "parent-type": ["parentForm", "closedParent"],
        "array-mark": ["missingArrayMark", "strayArrayMark", "strayArrayType"],
        "broken-type": ["brokenType"],
        "stray-dot": ["strayDot"],
      },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const reader = typeReaderOf(context);
    if (!reader) return {};

    return forEachBlock(context, (block) => {
      if (!block.tags.some(mayOwnOrBeMember)) return;
      const report = (finding: Report, victims: readonly Tag[]): void => {
        const members = listOf(
          victims.map((tag) => excerpt(tag.name ? textOf(block.source, tag.name) : labelOf(tag))),
        );
        // The list of a typedef takes any `@property` that no nearer parent has taken.
        const [holder, ...others] = new Set(victims.map((tag) => block.members.ownerOf.get(tag)));
        const typedef =
          holder?.kind === "typedef" && others.length === 0 ? (holder.name?.text ?? "@typedef") : undefined;
        const fate = typedef === undefined ? `drops ${members}` : `puts ${members} on \`${typedef}\` itself`;
        reportInComment(context, { ...finding, data: { ...finding.data, members, fate } });
      };

      // The JSDoc generator nests by name alone.
      const detachments = findDetachments(block, block.intent).filter(
        (found) =>
          (reader === "typescript" || isWrongByName(found)) &&
          !(followsBrokenType(found) && isRuleOn(context, "no-invalid-types")),
      );
      const moves = planMoves(block, detachments);
      for (const found of detachments) report(describe(block, found, moves.get(found)), found.victims);
      if (reader === "jsdoc") return;
      for (const mismatch of findArrayMismatches(block, block.intent)) {
        report(arrayMismatch(block, mismatch), mismatch.victims);
      }
    });
  },
});

function mayOwnOrBeMember({ kind, name }: Tag): boolean {
  return (
    kind === "property" ||
    kind === "callback" ||
    kind === "overload" ||
    (kind === "param" && name !== undefined && name.segments.length > 1)
  );
}

/** Mending the type brings these members back. */
function followsBrokenType(detachment: Detachment): boolean {
  const type = "type" in detachment ? detachment.type : undefined;
  return type?.braces === "closed" && !type.root;
}

function isWrongByName(detachment: Detachment): boolean {
  return (
    detachment.cause === "missingParent" ||
    (detachment.cause === "laterParent" && detachment.owner.kind === "param")
  );
}

function describe(block: LintedBlock, detachment: Detachment, move: Edit[] | undefined): Report {
  const [first] = detachment.victims;
  switch (detachment.cause) {
    case "missingParent":
      return missingParent(block, detachment);
    case "closedParent":
      return closedParent(block, detachment);
    case "endedList":
      return endedList(block, detachment, move);
    case "laterParent":
      return {
        at: headerOf(first),
        messageId: "laterParent",
        data: { owner: labelOf(detachment.owner) },
        fix: move,
      };
    case "brokenType":
      return { at: detachment.type, messageId: "brokenType" };
    case "strayDot":
      return strayDot(block, first);
  }
}
