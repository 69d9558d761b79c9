import { removeTag } from "../../jsdoc/edits.js";
import { isSameType } from "../../jsdoc/members/duplicate-types.js";
import { hasDescription, headerOf, labelOf, type Tag } from "../../jsdoc/tag.js";
import { textOf } from "../../jsdoc/span.js";
import { parameterNameOf } from "../../lint/documented-code.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { Dialect } from "../../lint/settings.js";
import { signatureParametersOf } from "./parameters.js";
import type { Report } from "./messages.js";
import { checkMemberName } from "./spelling.js";

/** Generators that know these let one block hold several signatures. */
const SIGNATURE_SEPARATORS = new Set(["also", "signature", "variation"]);

export function* findRepeats(block: LintedBlock, dialect: Dialect): Generator<Report> {
  if (!mayRepeat(block.tags) || block.tags.some(({ title }) => SIGNATURE_SEPARATORS.has(title.text))) return;
  const { placements } = block.intent;
  const patternTags = new Set(
    signatureParametersOf(block).filter((_, index) => {
      const parameter = block.host.function?.params[index];
      return parameter && parameterNameOf(parameter) === undefined;
    }),
  );
  const firsts = new Map<string, Tag>();

  for (const tag of block.tags) {
    const placement = placements.get(tag);
    const isMember = tag.name !== undefined && (tag.kind === "param" || tag.kind === "property");
    // JSDoc lists every `@returns`, and a typedef's second `@type` has a rule of its own.
    const isSingle =
      dialect === "typescript" && (tag.kind === "returns" || (tag.kind === "type" && !block.find("typedef")));
    if (
      !(isMember || isSingle) ||
      tag.inCode ||
      placement?.isWrongKind ||
      placement?.missingParent !== undefined
    )
      continue;
    if (
      (tag.followsProse && tag.type?.braces !== "closed") ||
      patternTags.has(tag) ||
      checkMemberName(block, tag)
    )
      continue;

    const name = placement?.owner ? tag.name?.segments.at(-1)?.text : tag.name?.text;
    const key = `${placement?.owner?.index ?? ""} ${tag.kind} ${name ?? ""}`;
    const first = firsts.get(key);
    if (first) yield repeated(block, first, tag);
    else firsts.set(key, tag);
  }
}

/** Most blocks repeat nothing, which is cheap to see without working out what belongs where. */
function mayRepeat(tags: readonly Tag[]): boolean {
  if (tags.length < 2) return false;
  const keys = tags.map(({ kind, name, index }) =>
    kind === "other" ? index : kind + (name?.segments.at(-1)?.text ?? ""),
  );
  return new Set(keys).size < keys.length;
}

function repeated(block: LintedBlock, first: Tag, tag: Tag): Report {
  const { source, intent } = block;
  const finding = { at: headerOf(tag), messageId: "repeated", data: { tag: labelOf(tag) } } as const;
  if (intent.childrenOf(tag).length > 0) return finding;

  const nameOf = ({ name }: Tag): string => (name ? textOf(source, name.brackets ?? name) : "");
  const hasSameType =
    first.type && tag.type ? isSameType(source, first.type, tag.type) : first.type === tag.type;
  const addsNothing = hasSameType && nameOf(first) === nameOf(tag) && !hasDescription(tag);
  const fix = [removeTag(block, tag)];
  return addsNothing ? { ...finding, fix } : { ...finding, suggest: [{ messageId: "removeTag", fix }] };
}
