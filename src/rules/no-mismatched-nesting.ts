import type { Edit } from "../jsdoc/edits.js";
import { decidingType } from "../jsdoc/members/detachments.js";
import type { Placement } from "../jsdoc/members/intent.js";
import {
  lacksOwnerPrefix,
  swapKind,
  swappedTitle,
  swapUnderOwner,
  toCallback,
} from "../jsdoc/members/kind-swaps.js";
import { takesMembers } from "../jsdoc/members/member-tree.js";
import { rootNameOf } from "../jsdoc/members/subjects.js";
import { headerOf, labelOf, type Tag } from "../jsdoc/tag.js";
import { readsMember } from "../lint/documented-code.js";
import { forEachBlock, typeReaderOf, type LintedBlock } from "../lint/linted-file.js";
import { READER_NAMES, reportInComment } from "../lint/reporting.js";
import { createRule } from "../lint/rule.js";

export default createRule({
  name: "no-mismatched-nesting",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `@property` under `@param` or `@callback`, and `@param` under `@typedef`",
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      wrongKind:
        "{{reader}} ignores `{{tag}}` under `{{owner}}`, so `{{ownerName}}` has no `{{member}}`. Write `{{title}}`.",
      signatureUnderTypedef:
        "TypeScript ignores a signature under `@typedef`, so `{{name}}` takes any arguments. Write `@callback {{name}}`.",
      rewrite: "Write `{{text}}`.",
    },
  },
  create(context) {
    const reader = typeReaderOf(context);
    if (!reader) return {};

    function checkSignature(block: LintedBlock, typedef: Tag, first: Tag): void {
      const hasProperties = block.intent.childrenOf(typedef).some(({ kind }) => kind === "property");
      const isPlain = !hasProperties && decidingType(block, typedef) === typedef.type;
      reportInComment(context, {
        at: headerOf(first),
        messageId: "signatureUnderTypedef",
        data: { name: typedef.name?.text ?? "" },
        fix: isPlain ? toCallback(typedef) : undefined,
      });
    }

    function checkMember(block: LintedBlock, placement: Placement, owner: Tag): void {
      const { tag } = placement;
      const title = swappedTitle(tag);
      const readings = readingsOf(block, placement, owner);
      const [only] = readings;
      const isCertain = readings.length === 1 && only?.isCertain;
      reportInComment(context, {
        at: headerOf(tag),
        messageId: "wrongKind",
        data: {
          reader: READER_NAMES[reader ?? "typescript"],
          tag: labelOf(tag),
          owner: labelOf(owner),
          ownerName: owner.name?.text ?? labelOf(owner),
          member: tag.name?.segments.at(-1)?.text ?? "",
          title,
        },
        fix: isCertain ? only.edits : undefined,
        suggest: (isCertain ? [] : readings).map(({ text, edits }) => ({
          messageId: "rewrite",
          data: { text },
          fix: edits,
        })),
      });
    }

    return forEachBlock(context, (block) => {
      if (!mixesKinds(block)) return;

      const shapes = new Map<Tag, Shape>();
      for (const placement of block.intent.placements.values()) {
        const { tag, subject, owner } = placement;
        if (!placement.isWrongKind || !owner) continue;
        if (subject !== "signature" && subject.kind === "typedef") {
          const isFirst = !shapes.has(subject);
          const shape = shapes.get(subject) ?? shapeOf(block, subject);
          shapes.set(subject, shape);
          if (shape === "untypedFunction" && isFirst && reader === "typescript")
            checkSignature(block, subject, tag);
          if (shape !== "data" || tag.kind === "returns") continue;
        }
        // The JSDoc generator lists such a tag as a property of the function, which may be what is meant.
        if (
          reader === "jsdoc" &&
          tag.kind === "property" &&
          (owner.kind !== "param" || lacksOwnerPrefix(placement))
        )
          continue;
        checkMember(block, placement, owner);
      }
    });
  },
});

/** Whether a block has tags of both an object and a signature. Few do. */
function mixesKinds({ tags }: LintedBlock): boolean {
  return (
    tags.some(({ kind }) => kind === "typedef" || kind === "property") &&
    tags.some(
      ({ kind }) => kind === "param" || kind === "returns" || kind === "callback" || kind === "overload",
    )
  );
}

/** Under a typedef that spells out its signature, `@param` only adds prose, and nothing is lost. */
type Shape = "data" | "untypedFunction" | "typedFunction";

function shapeOf(block: LintedBlock, typedef: Tag): Shape {
  const type = decidingType(block, typedef);
  if (!type)
    return block.intent.childrenOf(typedef).some(({ kind }) => kind === "returns")
      ? "untypedFunction"
      : "data";
  if (/^!?[fF]unction$/.test(type.text)) return "untypedFunction";
  return /\bfunction\s*\(|=>/.test(type.text) && !type.text.startsWith("{") ? "typedFunction" : "data";
}

interface Reading {
  readonly text: string;
  readonly edits: Edit[] | undefined;
  readonly isCertain: boolean;
}

function readingsOf(block: LintedBlock, placement: Placement, owner: Tag): Reading[] {
  const { tag, subject, missingParent } = placement;
  const title = swappedTitle(tag);
  if (lacksOwnerPrefix(placement)) {
    const name = tag.name?.text ?? "";
    const asSibling = { text: `${title} ${name}`, edits: swapKind(placement), isCertain: true };
    const documented = subject === "signature" ? block.host.function : undefined;
    if (documented?.params.some((parameter) => parameter.type === "Identifier" && parameter.name === name))
      return [asSibling];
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
