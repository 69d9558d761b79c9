import { insert, remove, replace, type Edit } from "../../jsdoc/edits.js";
import type { DetachmentBy } from "../../jsdoc/members/detachments.js";
import { declareParent, likelyParents, renamePath } from "../../jsdoc/members/path-edits.js";
import { between, textOf } from "../../jsdoc/span.js";
import { headerOf, labelOf } from "../../jsdoc/tag.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { excerpt } from "../../lint/reporting.js";
import { loneCaseMatch } from "../../spelling.js";
import type { ArrayMismatch } from "./array-marks.js";
import type { Report } from "./messages.js";
import { inlineMembers, toNestingForm } from "./parent-rewrites.js";

export function missingParent(block: LintedBlock, { path, victims }: DetachmentBy<"missingParent">): Report {
  const [first] = victims;
  const parents = likelyParents(block, block.intent, first, path);
  const rename = (parent: string): Edit[] =>
    renamePath(victims, path, textOf(block.source, parents.get(parent)?.name ?? first));
  const finding = { at: first.name ?? first, messageId: "missingParent", data: { path } } as const;
  const miscased = loneCaseMatch(path, [...parents.keys()]);
  if (miscased !== undefined) return { ...finding, fix: rename(miscased) };
  return {
    ...finding,
    suggest: [
      ...[...parents.keys()].map((parent) => ({
        messageId: "useParent" as const,
        data: { path: parent },
        fix: rename(parent),
      })),
      { messageId: "declareParent", data: { path }, fix: declareParent(block, first, path) },
    ],
  };
}

export function closedParent(
  block: LintedBlock,
  { owner, type, victims }: DetachmentBy<"closedParent">,
): Report {
  const at = type ?? headerOf(owner);
  const data = {
    owner: owner.name?.text ?? labelOf(owner),
    type: type?.text ? `\`${excerpt(type.text)}\`` : "a tag without a type",
  };
  const form = toNestingForm(owner, type);
  if (!form) {
    const fix = type && inlineMembers(block, block.intent, owner, type);
    return { at, messageId: "closedParent", data, suggest: [{ messageId: "inlineMembers", fix }] };
  }
  const finding = { at, messageId: "parentForm", data: { ...data, form: form.type } } as const;
  // Where nothing has a type, the tags may be prose for a parameter that is typed some other way.
  if (type ?? victims.some((tag) => tag.type)) return { ...finding, fix: form.edits };
  return { ...finding, suggest: [{ messageId: "useType", data: { form: form.type }, fix: form.edits }] };
}

export function arrayMismatch({ owner, isArray, victims: [first], segments }: ArrayMismatch): Report {
  const finding = { at: first.name ?? first, data: { owner: owner.name?.text ?? "" } };
  if (isArray) {
    return { ...finding, messageId: "missingArrayMark", fix: segments.map(({ end }) => insert(end, "[]")) };
  }
  const form = `${owner.type?.text ?? "object"}[]`;
  return {
    ...finding,
    messageId: "strayArrayMark",
    suggest: [
      { messageId: "useType", data: { form }, fix: owner.type && [replace(owner.type.inner, form)] },
      { messageId: "dropArrayMark", fix: segments.map(({ end }) => remove(between(end, end + "[]".length))) },
    ],
  };
}
