import type { LinkTarget, TargetSegment } from "../../jsdoc/link-target.js";
import { between, countBefore, type Span, textOf } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { FileSymbols } from "../../lint/names/file-symbols.js";
import { outlineOf } from "../../project/outline/index.js";
import { SOURCES } from "../../resolve/modules.js";
import { describeMention, missingMemberOf, wholeTarget } from "./mentions.js";
import type { Report } from "./messages.js";

const SENTENCE_END = /(?<!e\.g)[.!?]\s|\n[ \t]*\*?[ \t]*(?:\r?\n|@)/;
const QUALIFIED_NAME = /^`\p{Lu}[\w$]*[.#][^`]+`$/u;
/** A sentence with such a word may well name what does not exist, or not yet, or not here. */
const NOT_ABOUT_TODAY =
  /\b(?:was|were|had|used to|formerly|previous(?:ly)?|old(?:er)?|legacy|removed|renamed|replace[sd]|replacement|deprecated|no longer|not (?:exist|have|yet)|future|todo|will be|would|e\.g|example|such as|if you|v?\d+\.[\dx]+)\b|(?:\bno|\w's) `/i;

/** The code spans such as `Door.shut` in sentences about the present. */
export function findQualifiedNames(block: LintedBlock): LinkTarget[] {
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
      NOT_ABOUT_TODAY.test(sentenceAround(block, span))
    ) {
      return [];
    }
    return wholeTarget(source, between(span.start + 1, span.end - 1)) ?? [];
  });
}

export function checkQualifiedName(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  target: LinkTarget,
): Report | undefined {
  const [root, ...members] = target.segments;
  const isExcused = ({ text }: TargetSegment): boolean => isInFileOf(root?.text ?? "", text, symbols);
  // Outlines answer this, whereas a look-up that fails takes a parse.
  if (members.every(isExcused)) return undefined;
  const missing = missingMemberOf(context, symbols, block, target);
  return missing && !isExcused(missing.segment)
    ? describeMention(context, "unknownInProse", target, missing)
    : undefined;
}

/** Prose also says `Door.oil` for a helper or a hook in the file of `Door`. A member of another class is neither. */
function isInFileOf(owner: string, word: string, { resolver: { modules } }: FileSymbols): boolean {
  for (const file of modules.filesWith(owner, SOURCES)) {
    const outline = file === modules.own.file ? modules.ownOutline() : outlineOf(file);
    if (!outline?.words.has(word)) continue;
    const others = outline.facts.declared.filter(({ name }) => name !== owner);
    if (!others.some(({ members, statics }) => members?.includes(word) === true || statics?.includes(word))) {
      return true;
    }
  }
  return false;
}

function sentenceAround({ source, start, end }: LintedBlock, span: Span): string {
  const before =
    source
      .slice(Math.max(start, span.start - 300), span.start + 1)
      .split(SENTENCE_END)
      .at(-1) ?? "";
  const [after = ""] = source.slice(span.end - 1, Math.min(end, span.end + 300)).split(SENTENCE_END);
  return `${before}${after}`.replace(/\s*\n[ \t]*\*?\s*/g, " ");
}
