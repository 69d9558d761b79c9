import { keyNameOf, type Node } from "../../declarations/syntax.js";
import type { Edit } from "../../jsdoc/edits.js";
import { beforeHyphen, respell } from "../../jsdoc/members/path-edits.js";
import type { Tag } from "../../jsdoc/tag.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { isTypeScriptFile } from "../../lint/readers.js";
import { didYouMean } from "../../lint/reporting.js";
import { checkParameterDefault, checkTypeOfDefault } from "./defaults.js";
import type { Report } from "./messages.js";

/** Holds the dotted tags under `owner` against the keys of the pattern that takes it apart. */
export function* checkPattern(
  context: RuleContext,
  block: LintedBlock,
  owner: Tag,
  parameter: Node,
): Generator<Report | undefined> {
  const pattern = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  if (pattern.type !== "ObjectPattern") return;
  const values = new Map<string | undefined, Node>(
    pattern.properties.map((property) =>
      property.type === "Property"
        ? [keyNameOf(property.key, property.computed), property.value]
        : [undefined, property],
    ),
  );
  const members = block.intent
    .childrenOf(owner)
    .filter((tag) => block.intent.placements.get(tag)?.missingParent === undefined);
  const documented = new Set(members.map(keyOf));
  const undocumented = [...values.keys()].filter(
    (key): key is string => key !== undefined && !documented.has(key),
  );
  const extra = members.filter((tag) => !values.has(keyOf(tag)));
  // A rest element takes any key, and a declared type may have keys that the function has no use for.
  const takesOnlyItsKeys = !values.has(undefined) && !pattern.typeAnnotation;

  for (const tag of members) {
    const name = keyOf(tag);
    const value = values.get(name);
    const segment = tag.name?.segments.at(-1);
    if (value) {
      yield checkParameterDefault(context, tag, value);
      if (!isTypeScriptFile(context)) yield checkTypeOfDefault(context, tag, value);
      yield* checkPattern(context, block, tag, value);
    }
    if (value || !segment || segment.form === "variable") continue;
    if (values.has(beforeHyphen(segment))) continue;

    const near = nearNamesIn(context, name, () => undocumented);
    if (near.length === 0 && !(takesOnlyItsKeys && extra.length <= undocumented.length)) continue;
    const isOnlyDifference = extra.length === 1 && undocumented.length === 1;
    const choices = near.length === 0 && isOnlyDifference ? undocumented : near;

    const depth = (tag.name?.segments.length ?? 0) - 1;
    const rename = (text: string): Edit[] =>
      [tag, ...block.intent.descendantsOf(tag)].map((member) =>
        respell(member.name?.segments[depth] ?? segment, text),
      );
    const finding = {
      at: segment,
      messageId: "notDestructured",
      data: { name, owner: owner.name?.text ?? "", advice: didYouMean(choices, "Correct the name.") },
    } as const;
    yield {
      ...finding,
      suggest: choices.map((text) => ({ messageId: "write", data: { text }, fix: rename(text) })),
    };
  }
}

function keyOf({ name }: Tag): string {
  return name?.segments.at(-1)?.text ?? "";
}
