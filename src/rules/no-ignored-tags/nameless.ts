import { insert } from "../../jsdoc/edits.js";
import { between, textOf } from "../../jsdoc/span.js";
import { isDefinition, type Tag } from "../../jsdoc/tag.js";
import { parameterNameOf } from "../../lint/code/documented-code.js";
import { passedParametersOf, signaturesOf } from "../../lint/code/signatures.js";
import { documentsOtherCode } from "../../lint/code/subject.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { didYouMean } from "../../lint/reporting.js";
import type { Report } from "./messages.js";

const FIRST_WORDS = /^(?:\p{Lu}\p{Ll}*|an?|the) +[\p{Ll}`{]|^(?:An?|The) /u;
const MAY_BE_FIRST_WORDS =
  /^\p{Lu}\p{Ll}* +(?!(?:The|An?) )[\p{L}`{]|^\p{L}+ +(?:of|to|for|that|which|in|from|with|or|and|used) /u;

const NAME_AFTER_LINK = /^(\{@link[^{}]*\})\s+\[?([\w$]+)/;

/** Whether what reads as the name is the first word of a sentence, as in `@param {T} The thing`. */
export function startsDescription({ source }: LintedBlock, { name, end }: Tag): boolean {
  return !!name && !name.brackets && FIRST_WORDS.test(textOf(source, between(name.start, end)));
}

/** Whether the name and the description could be one sentence, as in `Raw MIME text` and `names of files`. */
export function mayStartDescription({ source }: LintedBlock, { name, end }: Tag): boolean {
  return !!name && !name.brackets && MAY_BE_FIRST_WORDS.test(textOf(source, between(name.start, end)));
}

/** Reports each `@param` of the documented function in which no name can be read at all. */
export function* findNamelessParameters(block: LintedBlock): Generator<Report> {
  if (!block.tags.some(isNameless) || block.tags.some(isDefinition) || block.host.obstacle) return;
  const [own] = signaturesOf(block.host);
  const names = own ? passedParametersOf(own).map(parameterNameOf) : [];
  const untagged = names.filter(
    (name): name is string => name !== undefined && !block.parameterNames.has(name),
  );
  if (untagged.length === 0 || documentsOtherCode(block)) return;

  const tags = block.tags.filter(
    ({ kind, name, inCode }) => kind === "param" && !inCode && !name?.text.includes("."),
  );
  for (const [position, tag] of tags.entries()) {
    // A brace too many is a report of its own, and dots stand for any arguments.
    if (
      !isNameless(tag) ||
      textOf(block.source, tag).endsWith("} ...") ||
      block.source[tag.description.start] === "}"
    ) {
      continue;
    }
    const [, link, name = ""] = NAME_AFTER_LINK.exec(textOf(block.source, tag.description)) ?? [];
    if (link !== undefined && untagged.includes(name)) {
      const at = between(tag.description.start, tag.description.start + link.length);
      yield { at, messageId: "linkBeforeName", data: { name } };
    } else if (position >= names.length || names[position] !== undefined) {
      // A pattern has no name to write.
      const atPosition = untagged.find((name) => name === names[position]);
      yield missingName(block, tag, tags.length === names.length ? atPosition : undefined);
    }
  }
}

function isNameless({ kind, name, type, inCode, followsProse }: Tag): boolean {
  return (
    kind === "param" &&
    !name &&
    !inCode &&
    !followsProse &&
    (!type || (type.braces === "closed" && !!type.root))
  );
}

/** Reports a `@param` without a name. `meant` is the parameter at the same position, if the two lists line up. */
export function missingName(
  { source }: LintedBlock,
  { title, type }: Tag,
  meant: string | undefined,
): Report {
  const choices = meant === undefined ? [] : [meant];
  const { end } = type && source.slice(title.end, type.start).trim() === "" ? type : title;
  return {
    at: between(title.start, end),
    messageId: "missingName",
    data: { advice: didYouMean(choices, "Add the name.") },
    suggest: choices.map((text) => ({ messageId: "write", data: { text }, fix: [insert(end, ` ${text}`)] })),
  };
}
