import { assignmentIn, isClass } from "../../declarations/syntax.js";
import { hoist, templateRun } from "../../jsdoc/members/hoist.js";
import { rootOf } from "../../jsdoc/members/member-tree.js";
import { hasDescription, isDefinition, labelOf } from "../../jsdoc/tag.js";
import { mayNameCustomSubject, standsAlone, typingTagsOf } from "../../jsdoc/typing-tags.js";
import { ANY_STATEMENT, refuses } from "../../lint/code/applicability.js";
import { moveOnto } from "../../lint/code/casts.js";
import { lostSubjectOf } from "../../lint/code/lost-subject.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { compilerIf } from "../../lint/reporting.js";
import type { Report } from "./messages.js";

/** A list of members consumes a `@template` or `@this` that stands among them or right after them. */
export function findSwallowedTags(block: LintedBlock): Report[] {
  if (!block.find("template") && !block.find("this")) return [];
  const { members, tags } = block;
  const enders = new Set(members.endOf.values());
  const findings: Report[] = [];
  for (const [tag, owner] of members.swallowedBy) {
    const root = rootOf(members, tag);
    const continuesRun = tag.kind === "template" && tags[tag.index - 1]?.kind === "template";
    if (tag.kind === "type" || tag.inCode || tag.followsProse || root.kind === "property" || continuesRun) {
      continue;
    }

    // A callback takes `@this` as its first parameter.
    const anchor = tag.kind === "this" && isDefinition(root) ? (tags[root.index + 1] ?? root) : root;
    const moved = tag.kind === "template" ? templateRun(block, tag) : [tag];
    const next = tags[(moved.at(-1) ?? tag).index + 1];
    const costsMembers = isDefinition(owner) && (next?.kind === "property" || next?.kind === "param");
    findings.push({
      at: tag.title,
      costsOnly: compilerIf(tag.kind === "this" && !isDefinition(root)),
      messageId: "swallowed",
      data: {
        title: tag.title.text,
        owner: labelOf(owner),
        anchor: labelOf(anchor),
        cost: costsMembers ? ", and the members after it too" : "",
      },
      // Just above another definition, it may be meant for that one. Where another list ends, it would be
      // swallowed again.
      fix:
        (next && isDefinition(next)) || (isDefinition(anchor) && enders.has(anchor))
          ? undefined
          : hoist(block, moved, anchor),
    });
  }
  return findings;
}

export function findTagsOnWrongNode(context: RuleContext, block: LintedBlock): Report[] {
  const { host } = block;
  const isOnFunction =
    host.function !== undefined &&
    !(block.find("extends") ?? block.find("implements") ?? block.find("satisfies"));
  if (host.obstacle || isOnFunction || standsAlone(block) || mayNameCustomSubject(block)) return [];
  const reported = new Set<string>();
  const findings: Report[] = [];
  for (const tag of typingTagsOf(block)) {
    const node = refuses(tag, block);
    if (node === undefined || reported.has(tag.kind)) continue;
    reported.add(tag.kind);
    findings.push({
      at: tag.title,
      // Above a class, people read the tags as its constructor's. Above a statement, a block with a
      // description is about what that statement defines.
      costsOnly: compilerIf(
        isClass(host.value) ||
          (hasDescription(block) && (node === ANY_STATEMENT || host.node?.type === "ReturnStatement")),
      ),
      messageId: "wrongNode",
      data: { title: tag.title.text, node },
    });
  }
  return findings.length > 0 && lostSubjectOf(context, block) ? [] : findings;
}

/** TypeScript 7 applies a `@satisfies` above these statements to their value, and 6 does not. */
export function checkSatisfies(block: LintedBlock): Report | undefined {
  const tag = block.find("satisfies");
  if (!tag?.type || tag.followsProse) return undefined;
  const { node, value, obstacle, function: documented } = block.host;
  const isAssignment = assignmentIn(node) !== undefined;
  if (
    !value ||
    obstacle ||
    documented ||
    isClass(value) ||
    !(isAssignment || node?.type === "ExportDefaultDeclaration")
  ) {
    return undefined;
  }
  const isAlone = block.tags.length === 1 && !hasDescription(block);
  return {
    at: tag.title,
    messageId: "satisfiesOn6",
    data: { node: isAssignment ? "an assignment" : "`export default`" },
    suggest: [{ messageId: "moveToValue", fix: isAlone ? moveOnto(block, value) : undefined }],
  };
}
