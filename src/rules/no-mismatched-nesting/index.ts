import type { Tag } from "../../jsdoc/tag.js";
import { forEachBlock, type LintedBlock } from "../../lint/linted-file.js";
import { typeReaderOf } from "../../lint/readers.js";
import { reportAll } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import type { Dialect } from "../../lint/settings.js";
import { checkMember } from "./members.js";
import { messages, type Report } from "./messages.js";
import { type Shape, shapeOf, signatureUnderTypedef } from "./typedefs.js";

export default createRule({
  name: "no-mismatched-nesting",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `@property` under `@param` or `@callback`, and `@param` under `@typedef`",
      kinds: { "wrong-tag": ["wrongKind"], "function-typedef": ["signatureUnderTypedef"] },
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
      if (mixesKinds(block)) reportAll(context, findMismatches(block, reader));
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

function* findMismatches(block: LintedBlock, dialect: Dialect): Generator<Report | undefined> {
  const shapes = new Map<Tag, Shape>();
  for (const placement of block.intent.placements.values()) {
    const { tag, subject, owner, isWrongKind } = placement;
    if (!isWrongKind || !owner) continue;
    const typedef = subject !== "signature" && subject.kind === "typedef" ? subject : undefined;
    if (typedef && !shapes.has(typedef)) {
      const shape = shapeOf(block, typedef);
      shapes.set(typedef, shape);
      if (shape === "untypedFunction" && dialect === "typescript") {
        yield signatureUnderTypedef(block, typedef, tag);
      }
    }
    if (!typedef || shapes.get(typedef) === "data") yield checkMember(block, placement, owner, dialect);
  }
}
