import { atWordOf, isAtWord } from "../jsdoc/at-words.js";
import { insert, remove, replace, surround, type Edit } from "../jsdoc/edits.js";
import { findArrayMismatches, type ArrayMismatch } from "../jsdoc/members/array-marks.js";
import { findDetachments, type Detachment } from "../jsdoc/members/detachments.js";
import { inlineMembers, toNestingForm } from "../jsdoc/members/parent-rewrites.js";
import { declareParent, likelyParents, removeStrayDots, renamePath } from "../jsdoc/members/path-edits.js";
import { regroup } from "../jsdoc/members/regroup.js";
import { between, textOf } from "../jsdoc/span.js";
import { headerOf, labelOf, type Tag } from "../jsdoc/tag.js";
import { forEachBlock, typeReaderOf, type LintedBlock } from "../lint/linted-file.js";
import { excerpt, listOf, quote, READER_NAMES, reportInComment, type Finding } from "../lint/reporting.js";
import { createRule, type RuleContext } from "../lint/rule.js";
import { loneCaseMatch } from "../spelling.js";

const messages = {
  missingParent:
    "No tag declares `{{path}}`, so {{reader}} cannot place {{members}}. Declare it as `{object}` first.",
  laterParent:
    "`{{owner}}` comes after its members, so {{reader}} cannot place {{members}}. Move them under it.",
  endedList:
    "`{{ender}}` ends the members of `{{owner}}`, so TypeScript drops {{members}}. Keep the members together.",
  atWord:
    "TypeScript reads `{{ender}}` as a tag that ends the members of `{{owner}}`, and drops {{members}}. Put it in backticks.",
  tagInFence:
    "TypeScript 6 reads `{{ender}}` as a tag even here, and drops {{members}} from `{{owner}}`. Move the code below the members.",
  parentForm:
    "TypeScript nests no members under {{type}}, so `{{owner}}` loses {{members}}. Write `{{form}}`.",
  closedParent:
    "TypeScript nests no members under {{type}}, so `{{owner}}` loses {{members}}. Write them into the type, or use `object`.",
  strayDot: "TypeScript reads the name here as `{{path}}`, so the type goes nowhere. Remove the stray dots.",
  missingArrayMark:
    "`{{owner}}` is an array, so TypeScript puts {{members}} on its elements. Write `{{owner}}[]` in the path.",
  strayArrayMark:
    "`{{owner}}` is not an array, so TypeScript ignores the `[]` in {{members}}. Write `object[]`, or drop the `[]`.",
  declareParent: "Declare `{{path}}`.",
  useParent: "Put them under `{{path}}`.",
  useType: "Write `{{form}}`.",
  inlineMembers: "Write the members into the type.",
  moveMembers: "Move the members above `{{ender}}`.",
  quoteWord: "Put `{{ender}}` in backticks.",
  dropArrayMark: "Drop the `[]`.",
};

type MessageId = keyof typeof messages;
type Cause<Name> = Extract<Detachment, { cause: Name }>;

export default createRule({
  name: "no-detached-members",
  meta: {
    type: "problem",
    docs: { description: "Disallow `@param` and `@property` tags that TypeScript drops or misplaces" },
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
      const report = (finding: Finding<MessageId>, victims: readonly Tag[]): void => {
        const members = listOf(
          victims.map((tag) => (tag.name ? textOf(block.source, tag.name) : labelOf(tag))),
        );
        reportInComment(context, {
          ...finding,
          data: { ...finding.data, members, reader: READER_NAMES[reader] },
        });
      };

      for (const detachment of findDetachments(block, block.intent)) {
        // The JSDoc generator nests by name alone.
        if (reader === "jsdoc" && !isWrongByName(detachment)) continue;
        report(describe(context, block, detachment), detachment.victims);
      }
      if (reader === "jsdoc") return;
      for (const mismatch of findArrayMismatches(block, block.intent))
        report(arrayMismatch(mismatch), mismatch.victims);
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

function isWrongByName(detachment: Detachment): boolean {
  return (
    detachment.cause === "missingParent" ||
    (detachment.cause === "laterParent" && detachment.owner.kind === "param")
  );
}

function describe(context: RuleContext, block: LintedBlock, detachment: Detachment): Finding<MessageId> {
  const [first] = detachment.victims;
  switch (detachment.cause) {
    case "missingParent":
      return missingParent(block, detachment);
    case "closedParent":
      return closedParent(block, detachment);
    case "endedList":
      return endedList(context, block, detachment);
    case "laterParent": {
      const { owner } = detachment;
      const fix = regroup(block, block.intent, owner);
      return { at: headerOf(first), messageId: "laterParent", data: { owner: labelOf(owner) }, fix };
    }
    case "strayDot":
      return {
        at: first.name ?? first,
        messageId: "strayDot",
        data: { path: first.name?.text ?? "" },
        fix: removeStrayDots(first),
      };
  }
}

function missingParent(block: LintedBlock, { path, victims }: Cause<"missingParent">): Finding<MessageId> {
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

function closedParent(
  block: LintedBlock,
  { owner, type, victims }: Cause<"closedParent">,
): Finding<MessageId> {
  const at = type ?? headerOf(owner);
  const data = {
    owner: owner.name?.text ?? labelOf(owner),
    type: type ? `\`${excerpt(type.text)}\`` : "a tag without a type",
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

function endedList(
  context: RuleContext,
  block: LintedBlock,
  { owner, ender, victims }: Cause<"endedList">,
): Finding<MessageId> {
  const { source, tags, intent } = block;
  const ownerName = owner.name?.text ?? labelOf(owner);
  const inBackticks = (tag: Tag): Edit[] => surround(atWordOf(source, tag), "`", "`");
  if (isAtWord(source, ender)) {
    const at = atWordOf(source, ender);
    const data = { owner: ownerName, ender: quote(context, at) };
    if (ender.inCode) return { at, messageId: "tagInFence", data };
    const words = tags
      .slice(ender.index, victims.at(-1)?.index)
      .filter((tag) => isAtWord(source, tag) && !tag.inCode);
    return { at, messageId: "atWord", data, fix: words.flatMap(inBackticks) };
  }

  const data = { owner: ownerName, ender: labelOf(ender) };
  const at = intent.placements.has(ender) ? headerOf(victims[0]) : ender.title;
  const move = regroup(block, intent, owner);
  // Moving would part a member from its `@default`, or cut a sentence in two.
  const mayDescribeMember =
    ender.followsProse ||
    tags.slice(ender.index, victims.at(-1)?.index).some(({ title }) => title.text.startsWith("default"));
  if (!mayDescribeMember) return { at, messageId: "endedList", data, fix: move };
  return {
    at,
    messageId: "endedList",
    data,
    suggest: [
      { messageId: "quoteWord", data: { ender: `@${ender.title.text}` }, fix: inBackticks(ender) },
      { messageId: "moveMembers", data: { ender: data.ender }, fix: move },
    ],
  };
}

function arrayMismatch({ owner, isArray, victims: [first], segments }: ArrayMismatch): Finding<MessageId> {
  const finding = { at: first.name ?? first, data: { owner: owner.name?.text ?? "" } };
  if (isArray)
    return { ...finding, messageId: "missingArrayMark", fix: segments.map(({ end }) => insert(end, "[]")) };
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
