import { type Edit, insert, remove, replace } from "../../jsdoc/edits.js";
import type { DetachmentBy } from "../../jsdoc/members/detachments.js";
import { takesMembers } from "../../jsdoc/members/member-tree.js";
import { declareParent, likelyParents, renamePath } from "../../jsdoc/members/path-edits.js";
import { between, textOf } from "../../jsdoc/span.js";
import { headerOf, labelOf, type Tag } from "../../jsdoc/tag.js";
import { TagType } from "../../jsdoc/types/tag-type.js";
import { readsMember } from "../../lint/code/documented-code.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { freeNamesOf } from "../../lint/names/type-names.js";
import { compilerIf, excerpt } from "../../lint/reporting.js";
import { isBuiltInName } from "../../resolve/built-ins.js";
import { loneCaseMatch } from "../../spelling.js";
import type { ArrayMismatch } from "./array-marks.js";
import type { Report } from "./messages.js";
import { inlineMembers, toNestingForm } from "./parent-rewrites.js";

export function missingParent(block: LintedBlock, { path, victims }: DetachmentBy<"missingParent">): Report {
  const [first] = victims;
  const parents = likelyParents(block, block.intent, first, path);
  const rename = (parent: string): Edit[] =>
    renamePath(victims, path, textOf(block.source, parents.get(parent)?.name ?? first));
  const above = block.intent.placements.get(first)?.owner;
  const finding = {
    at: first.name ?? first,
    // Under `{Array} jobs`, a path such as `jobs.retry.count` only lists what the elements have.
    costsOnly: compilerIf(
      above?.kind === "param" && !!above.type && !takesMembers(above.type) && parents.size === 0,
    ),
    messageId: "missingParent",
    data: { path },
  } as const;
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
    return {
      at,
      costsOnly: compilerIf(mayHaveMembers(owner, type)),
      messageId: "closedParent",
      data,
      suggest: [{ messageId: "inlineMembers", fix }],
    };
  }
  const finding = { at, messageId: "parentForm", data: { ...data, form: form.type } } as const;
  // Where nothing has a type, the tags may be prose for a parameter that is typed some other way.
  if (type ?? victims.some((tag) => tag.type)) return { ...finding, fix: form.edits };
  return { ...finding, suggest: [{ messageId: "useType", data: { form: form.type }, fix: form.edits }] };
}

/** People read the members under a named type or a union as what it has, or as what a typedef adds to it. */
function mayHaveMembers({ kind }: Tag, type: TagType | undefined): boolean {
  if (!type || type.root?.kind === "object") return false;
  const isOwnOrObject = (name: string): boolean => name === "Object" || !isBuiltInName(name);
  const names = freeNamesOf(type).map(({ segments: [root] }) => root?.text ?? "");
  return /\bobject\b/.test(type.text) || (kind === "param" ? names.length > 0 : names.some(isOwnOrObject));
}

export function arrayMismatch(
  block: LintedBlock,
  { owner, isArray, victims: [first], segments }: ArrayMismatch,
): Report {
  const finding = { at: first.name ?? first, data: { owner: owner.name?.text ?? "" } };
  if (isArray) {
    const fix = segments.map(({ end }) => insert(end, "[]"));
    if (!isUsedAsObject(block, owner, first)) return { ...finding, messageId: "missingArrayMark", fix };
    const form = owner.type?.text.replace(/\s*\[.*/, "") ?? "object";
    return {
      ...finding,
      messageId: "strayArrayType",
      data: { ...finding.data, form },
      suggest: [
        { messageId: "useType", data: { form }, fix: owner.type && [replace(owner.type.inner, form)] },
      ],
    };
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

/** If the function takes the member from the parameter itself, the `[]` of the type is the slip. */
function isUsedAsObject({ source, host }: LintedBlock, { name }: Tag, member: Tag): boolean {
  const key = member.name?.segments[name?.segments.length ?? 0]?.text;
  if (!host.function || !name || key === undefined) return false;
  const takesList = host.function.params.some(({ range }) => source[range[0]] === "[");
  return !takesList && readsMember(source, host.function, name.text, key);
}
