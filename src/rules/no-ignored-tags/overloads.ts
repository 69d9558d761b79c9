import { hoist } from "../../jsdoc/members/hoist.js";
import { sectionsOf } from "../../jsdoc/members/sections.js";
import type { Tag } from "../../jsdoc/tag.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { Report } from "./messages.js";

/** An `@overload` takes its signature from the `@param` and `@returns` tags under it, and from nothing else. */
export function* findEmptyOverloads(block: LintedBlock): Generator<Report> {
  if (!block.find("overload")) return;
  const sections = sectionsOf(block.tags);
  const first = sections[0]?.tags.find(isPartOfSignature);
  for (const { head, tags } of sections) {
    if (head?.kind !== "overload" || head.followsProse || tags.some(isPartOfSignature)) continue;
    const type = tags.find(({ kind }) => kind === "type");
    if (type) {
      yield { at: type.title, messageId: "typeUnderOverload" };
    } else if (first) {
      const fix = sections.length === 2 ? hoist(block, [head], first) : undefined;
      // Directly above the function, the tags may be those of its implementation.
      const isCertain = block.host.obstacle === "laterBlock";
      yield {
        at: head.title,
        messageId: "aboveOverload",
        ...(isCertain ? { fix } : { suggest: [{ messageId: "moveUp", fix }] }),
      };
    }
  }
}

function isPartOfSignature({ kind }: Tag): boolean {
  return kind === "param" || kind === "returns";
}
