import { replace } from "../../jsdoc/edits.js";
import { intendedDescriptiveTitle, intendedTitle } from "../../jsdoc/misspelt-tags.js";
import { hasDescription, type Tag } from "../../jsdoc/tag.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { Dialect } from "../../lint/settings.js";
import type { Report } from "./messages.js";

/** Once these are spelt right, they hide the code from its users or change how it compiles. */
const FAR_REACHING =
  /^(?:internal|private|protected|package|readonly|override|ignore|hidden|module|namespace|constructor|class|callback|template|typedef|overload|import|extends|augments|implements|satisfies)$/;

export function checkTitle(
  { source }: LintedBlock,
  tag: Tag,
  reader: Dialect | undefined,
): Report | undefined {
  const { title } = tag;
  const typing = intendedTitle(source, tag);
  const intended = typing ?? intendedDescriptiveTitle(source, tag);
  // JSDoc ignores the case of a title.
  if (intended === undefined || (reader === "jsdoc" && intended === title.text.toLowerCase())) {
    return undefined;
  }

  const finding = { at: title, messageId: "misspelt", data: { title: title.text, intended } } as const;
  const text = `@${intended}`;
  const fix = [replace(title, text)];
  // A bare `@params` may be a heading or a stub. As `@param`, it would be a new fault.
  const wouldLackName = /^(?:param|property)$/.test(intended) && !hasDescription(tag);
  return wouldLackName || (typing === undefined && FAR_REACHING.test(intended))
    ? { ...finding, suggest: [{ messageId: "write", data: { text }, fix }] }
    : { ...finding, fix };
}
