import { removeTag } from "../../jsdoc/edits.js";
import { isSameType } from "../../jsdoc/members/duplicate-types.js";
import { renamePath } from "../../jsdoc/members/path-edits.js";
import { textOf } from "../../jsdoc/span.js";
import { hasDescription, headerOf, isIndentedUnderAnother, labelOf, type Tag } from "../../jsdoc/tag.js";
import { standsAlone } from "../../jsdoc/typing-tags.js";
import { parameterNameOf } from "../../lint/code/documented-code.js";
import { signatureParametersOf } from "../../lint/code/signature-tags.js";
import { passedParametersOf, signaturesOf } from "../../lint/code/signatures.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { compilerIf } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import type { Report } from "./messages.js";
import { startsDescription } from "./nameless.js";
import { unbracedTypeOf } from "./spelling.js";

/** With one of these tags, some generators let one block hold several signatures. */
const SIGNATURE_SEPARATORS = new Set(["also", "signature", "variation"]);
const MEMBER_OF_RESULT = /^\[?[\w$]*(?:\[\d*\])*\.[\w$]|^\[?[\w$]+\[\d+\]/;

export function findRepeats(block: LintedBlock, reader: Dialect | undefined): Report[] {
  if (!mayRepeat(block.tags) || block.tags.some(({ title }) => SIGNATURE_SEPARATORS.has(title.text))) {
    return [];
  }
  // Above no code, and with no subject of its own, a block uses tags as the bullets of a list.
  if (!block.host.node && !block.host.isParenthesis && !standsAlone(block)) return [];
  const { placements } = block.intent;
  const [signature, ...overloads] = signaturesOf(block.host);
  // One block may go through the overloads in turn.
  if (overloads.length > 1) return [];
  const names = signature ? passedParametersOf(signature).map(parameterNameOf) : [];
  const positions = new Map(signatureParametersOf(block).map((tag, index) => [tag, index]));
  /** A destructured parameter takes a tag by its position, not its name. A sentence in place of a name has another report. */
  const namesNoParameter = (tag: Tag, position = positions.get(tag) ?? Infinity): boolean =>
    position < names.length &&
    (names[position] === undefined || (!names.includes(tag.name?.text) && startsDescription(block, tag)));
  const firsts = new Map<string, Tag>();

  const findings: Report[] = [];
  for (const tag of block.tags) {
    const placement = placements.get(tag);
    const isMember = tag.name !== undefined && (tag.kind === "param" || tag.kind === "property");
    // JSDoc lists every `@returns`, and a typedef's second `@type` has a rule of its own.
    const isSingle =
      reader === "typescript" && (tag.kind === "returns" || (tag.kind === "type" && !block.find("typedef")));
    if (
      !(isMember || isSingle) ||
      tag.inCode ||
      placement?.isWrongKind ||
      placement?.missingParent !== undefined
    ) {
      continue;
    }
    if (
      (tag.followsProse && tag.type?.braces !== "closed") ||
      namesNoParameter(tag) ||
      unbracedTypeOf(block, tag)
    ) {
      continue;
    }

    const name = placement?.owner ? tag.name?.segments.at(-1)?.text : tag.name?.text;
    const key = `${placement?.owner?.index ?? ""} ${tag.kind} ${name ?? ""}`;
    const first = firsts.get(key);
    if (!first) firsts.set(key, tag);
    else if (!isAboutPartOf(block, first, tag)) {
      findings.push(repeated(block, first, tag, names[positions.get(tag) ?? -1]));
    } else if (reader) {
      findings.push({
        at: headerOf(tag),
        costsOnly: "compiler",
        messageId: "repeated",
        data: { tag: labelOf(tag) },
      });
    }
  }
  return findings;
}

/** Most blocks repeat nothing, which is cheap to see without working out what belongs where. */
function mayRepeat(tags: readonly Tag[]): boolean {
  if (tags.length < 2) return false;
  const seen = new Set<string>();
  for (const { kind, name } of tags) {
    const key = kind === "returns" || kind === "type" ? kind : name?.segments.at(-1)?.text;
    if (key !== undefined && seen.size === seen.add(key).size) return true;
  }
  return false;
}

/** To people, `@param rows[]` is about the elements of `rows`, and `@returns {number} size.width` about a member. */
function isAboutPartOf({ source }: LintedBlock, first: Tag, tag: Tag): boolean {
  return tag.kind === "returns"
    ? MEMBER_OF_RESULT.test(textOf(source, tag.description))
    : tag.name?.segments.at(-1)?.arrayMarks !== first.name?.segments.at(-1)?.arrayMarks;
}

/** `atPosition` is the parameter at the place of the tag, for which it may have been copied. */
function repeated(block: LintedBlock, first: Tag, tag: Tag, atPosition: string | undefined): Report {
  // TypeScript stops reading a name at a slash, and takes a tag after a bullet for a real one. People do neither.
  const isIdiom =
    tag.followsProse ||
    block.source[tag.name?.end ?? -1] === "/" ||
    isIndentedUnderAnother(block.source, block.tags, tag);
  const finding = {
    at: headerOf(tag),
    costsOnly: compilerIf(isIdiom && !tag.name?.text.includes(".")),
    messageId: "repeated",
    data: { tag: labelOf(tag) },
  } as const;
  const removal = { messageId: "removeTag", fix: [removeTag(block, tag)] } as const;
  if (atPosition !== undefined && !block.parameterNames.has(atPosition)) {
    const fix = renamePath([tag, ...block.intent.descendantsOf(tag)], tag.name?.text ?? "", atPosition);
    return { ...finding, suggest: [{ messageId: "write", data: { text: atPosition }, fix }] };
  }
  // Either may be the empty stub that eslint-plugin-jsdoc adds while the real tag is unreadable.
  const needless = addsNothing(block, tag, first) ? tag : addsNothing(block, first, tag) ? first : undefined;
  if (needless) return { ...finding, fix: [removeTag(block, needless)] };
  const hasMembers = block.intent.childrenOf(tag).length > 0;
  return {
    ...finding,
    suggest: hasMembers ? [] : [removal],
  };
}

function addsNothing({ source, intent }: LintedBlock, tag: Tag, other: Tag): boolean {
  const { type, name } = tag;
  const bracketsOf = (named: Tag): string =>
    named.name?.brackets ? textOf(source, named.name.brackets) : "";
  const isStub = !type && !name?.brackets;
  const isCopy =
    type && other.type && isSameType(source, type, other.type) && bracketsOf(tag) === bracketsOf(other);
  return (isStub || isCopy === true) && !hasDescription(tag) && intent.childrenOf(tag).length === 0;
}
