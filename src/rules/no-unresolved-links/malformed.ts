import { insert } from "../../jsdoc/edits.js";
import { isEmptyLink, leadingTarget } from "../../jsdoc/links.js";
import type { InlineLink } from "../../jsdoc/prose.js";
import { between } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { quote } from "../../lint/reporting.js";
import type { Report } from "./messages.js";

export function* findMalformedLinks(context: RuleContext, block: LintedBlock): Generator<Report> {
  for (const link of block.links) {
    if (!link.isClosed) yield unclosed(context, link);
    else if (isEmptyLink(block.source, link)) yield { at: link, messageId: "empty" };
  }
}

function unclosed(context: RuleContext, link: InlineLink): Report {
  const target = leadingTarget(context.sourceCode.text, link.body);
  return {
    at: between(link.start, target?.end ?? link.body.start),
    messageId: "unclosed",
    suggest: target && [
      { messageId: "close", data: { target: quote(context, target) }, fix: [insert(target.end, "}")] },
    ],
  };
}
