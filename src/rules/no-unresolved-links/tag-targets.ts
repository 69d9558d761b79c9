import { replace } from "../../jsdoc/edits.js";
import { type LinkTarget, readLinkTarget } from "../../jsdoc/link-target.js";
import { between, textOf } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { FileSymbols } from "../../lint/names/file-symbols.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { didYouMean, excerpt } from "../../lint/reporting.js";
import { findSlip } from "../../resolve/slips.js";
import type { Report } from "./messages.js";

const EVENT_TITLES = new Set(["fires", "emits", "listens"]);

/** Whether a generator files the documented code under what this tag names. */
export function namesOwnerOrEvent({ kind, title, inCode, followsProse }: Tag): boolean {
  return !inCode && !followsProse && (kind === "memberof" || EVENT_TITLES.has(title.text));
}

/** Reports a slip in the name that a `@memberof`, `@fires` or `@listens` gives. */
export function checkTagTarget(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  tag: Tag,
): Report | undefined {
  const isEvent = tag.kind !== "memberof";
  const target = targetOf(block, tag, isEvent);
  const slip = target && findSlip(symbols.resolver, target, symbols.placeOf(block), isEvent);
  const near = slip ? nearNamesIn(context, slip.segment.text, slip.candidates) : [];
  if (!slip || near.length === 0) return undefined;
  const { segment } = slip;
  return {
    at: segment,
    messageId: "misspeltInTag",
    data: {
      name: excerpt(segment.text),
      cost: isEvent ? "this tag leads to no event" : "generators leave this member out",
      advice: didYouMean(near, ""),
    },
    suggest: near.map((name) => ({ messageId: "useName", data: { name }, fix: [replace(segment, name)] })),
  };
}

function targetOf({ source }: LintedBlock, { description }: Tag, isEvent: boolean): LinkTarget | undefined {
  // `@memberof!` forces the name.
  const skipped = /^!?\s*/.exec(textOf(source, description))?.[0].length ?? 0;
  const target = readLinkTarget(source, between(description.start + skipped, description.end), isEvent);
  return target && ["scope", "module", "external"].includes(target.origin.kind) ? target : undefined;
}
