import type { Block } from "../jsdoc/block.js";
import { type LinkTarget, readLinkTarget } from "../jsdoc/link-target.js";
import { mayBeFileName } from "../jsdoc/links.js";
import { between, countBefore, type Span, textOf } from "../jsdoc/span.js";
import { sentenceAround } from "./sentences.js";

const QUALIFIED_NAME = /^`\p{Lu}[\w$]*[.#][^`]+`$/u;
/** A sentence with such a word may well name what does not exist, or not yet, or not here. */
const NOT_ABOUT_TODAY =
  /\b(?:was|were|had|used to|formerly|previous(?:ly)?|old(?:er)?|legacy|removed|renamed|replace[sd]|replacement|deprecated|no longer|not (?:exist|have|yet)|future|todo|will be|would|e\.g|example|such as|if you|v?\d+\.[\dx]+)\b|(?:\bno|\w's) `/i;

/** The code spans such as `Door.shut` in sentences about the present. */
export function findQualifiedNames(block: Block): LinkTarget[] {
  const { source, tags, links, code } = block;
  const spans = code.filter((span) => QUALIFIED_NAME.test(textOf(source, span)));
  if (spans.length === 0) return [];
  const [tagStarts, linkStarts] = [tags.map(({ start }) => start), links.map(({ start }) => start)];
  return spans.flatMap((span) => {
    const title = tags[countBefore(tagStarts, span.start) - 1]?.title.text;
    const isLabel =
      span.start < (links[countBefore(linkStarts, span.start) - 1]?.end ?? 0) || source[span.end] === "]";
    if (
      title === "example" ||
      title === "deprecated" ||
      isLabel ||
      NOT_ABOUT_TODAY.test(sentenceAround(source, between(span.start + 1, span.end - 1), block).join(""))
    ) {
      return [];
    }
    return wholeTarget(source, between(span.start + 1, span.end - 1)) ?? [];
  });
}

/** The path that a name outside a link spells, if that is all of the span. */
export function wholeTarget(source: string, span: Span): LinkTarget | undefined {
  const target = readLinkTarget(source, span);
  return target?.end === span.end && ["scope", "this"].includes(target.origin.kind) && !mayBeFileName(target)
    ? target
    : undefined;
}
