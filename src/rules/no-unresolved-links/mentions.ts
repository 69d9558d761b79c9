import { isBuiltin } from "node:module";

import type { Declaration } from "../../declarations/declaration.js";
import { replace } from "../../jsdoc/edits.js";
import { readLinkTarget, type LinkTarget } from "../../jsdoc/link-target.js";
import { looksLikeCode, mayBeFileName } from "../../jsdoc/links.js";
import { between, countBefore, textOf, type Span } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { FileSymbols } from "../../lint/names/file-symbols.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { didYouMean, excerpt, quote } from "../../lint/reporting.js";
import { isDependency } from "../../project/paths.js";
import { isBuiltInName } from "../../resolve/built-ins.js";
import { groundsFor } from "../../resolve/look-up.js";
import { SOURCES } from "../../resolve/modules.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import { isFromPackage } from "../../resolve/readings.js";
import type { Missing } from "../../resolve/verdict.js";
import { mayBeMemberName } from "../../resolve/vocabulary.js";
import { checkTarget } from "./link-checker.js";
import type { Report } from "./messages.js";

const GAP = String.raw`(?: |\r?\n[ \t]*\* *)`;
/** The words before and after a name that make it the replacement, with nothing about where it comes from. */
const REPLACEMENT = new RegExp(
  String.raw`(?<!(?:not|n't|never) )\b(?:use|prefer|in favou?r of|(?:replaced|superseded) (?:by|with)|(?:renamed|moved) to)${GAP}(?:the${GAP})?\x60?([\w$.#]{1,200}(?:\([^()\n]{0,200}\))?)\x60?(?=(?:${GAP}(?:method|function|property|option|type|class))?(?:${GAP}instead\b(?!${GAP}from)|[.,](?!\w)|$))`,
  "dgi",
);
const SENTENCE_END = /(?<!e\.g)[.!?]\s|\n[ \t]*\*?[ \t]*(?:\r?\n|@)/;
const QUALIFIED_NAME = /^`\p{Lu}[\w$]*[.#][^`]+`$/u;
/** A sentence with such a word may well name what does not exist, or not yet, or not here. */
const NOT_ABOUT_TODAY =
  /\b(?:was|were|had|used to|formerly|previous(?:ly)?|old(?:er)?|legacy|removed|renamed|replace[sd]|replacement|deprecated|no longer|not (?:exist|have|yet)|future|todo|will be|would|e\.g|example|such as|if you|v?\d+\.[\dx]+)\b|(?:\bno|\w's) `/i;

/** The names that a `@deprecated` tells its readers to use. */
export function findReplacements({ source, tags }: LintedBlock): LinkTarget[] {
  return tags.flatMap(({ title, description, inCode }) => {
    if (title.text !== "deprecated" || inCode) return [];
    return [...textOf(source, description).matchAll(REPLACEMENT)].flatMap(({ indices }) => {
      const [start = 0, end = 0] = indices?.[1]?.map((offset) => description.start + offset) ?? [];
      const target = wholeTarget(source, between(start, source[end - 1] === "." ? end - 1 : end));
      return target && (source[start - 1] === "`" || looksLikeCode(source, target)) ? [target] : [];
    });
  });
}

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

export function checkReplacement(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  target: LinkTarget,
): Report | undefined {
  const missing =
    missingMemberOf(context, symbols, block, target) ?? unknownWordOf(context, symbols, block, target);
  return missing && describe(context, "unknownReplacement", target, missing);
}

export function checkQualifiedName(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  target: LinkTarget,
): Report | undefined {
  const missing = missingMemberOf(context, symbols, block, target);
  return missing && !isPartOfItsFile(symbols, target, missing)
    ? describe(context, "unknownInProse", target, missing)
    : undefined;
}

/** Prose also says `Door.oil` for a helper or a hook in the file of `Door`. A member of another class is neither. */
function isPartOfItsFile(
  { resolver: { modules } }: FileSymbols,
  { segments: [root] }: LinkTarget,
  { segment }: Missing,
): boolean {
  const owner = root?.text ?? "";
  return [...modules.filesWith(owner, SOURCES)].some((file) => {
    const published = modules.hasWordIn(file, segment.text) ? modules.at(file)?.published : undefined;
    const classes = [...(published?.values() ?? [])].flat().filter(({ canInherit }) => canInherit);
    return !!published && !classes.some(({ members }) => members?.has(segment.text));
  });
}

function wholeTarget(source: string, span: Span): LinkTarget | undefined {
  const target = readLinkTarget(source, span);
  return target?.end === span.end && ["scope", "this"].includes(target.origin.kind) && !mayBeFileName(target)
    ? target
    : undefined;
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

/** The verdict on a path that starts at a class or a type of the project, if a later name is missing. */
function missingMemberOf(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  target: LinkTarget,
): Missing | undefined {
  const [root, member] = target.segments;
  if (target.origin.kind === "this") {
    const verdict = checkTarget(context, symbols, block, target);
    return verdict.status === "missing" ? verdict : undefined;
  }
  if (!root || !member || !looksLikeTypeName(root.text)) return undefined;
  const { resolver } = symbols;
  const place = symbols.placeOf(block);
  if (isBuiltInName(root.text) && !place.scope.lookUpDeclared(root.text)) return undefined;
  const verdict = checkTarget(context, symbols, block, target);
  // Prose does not tell `.` from `#`.
  if (verdict.status !== "missing" || verdict.segment === root || verdict.isStatic) return undefined;
  const owners = [...groundsFor(resolver, root.text, place, "either")]
    .filter(({ file }) => file === undefined || resolver.modules.counts(file))
    .flatMap(({ declarations }) => declarations());
  const isForeign = (owner: Declaration): boolean =>
    isFromPackage(owner) || isDependency(owner.inner?.file ?? "");
  return owners.length === 0 || owners.some(isForeign) ? undefined : verdict;
}

/** Any other replacement is gone only if nothing at all has its last name. */
function unknownWordOf(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  target: LinkTarget,
): Missing | undefined {
  const { modules, world } = symbols.resolver;
  const [root] = target.segments;
  const last = target.segments.at(-1);
  if (!root || !last || world.isExternal(root.text) || isBuiltInName(root.text) || isBuiltin(root.text)) {
    return undefined;
  }
  // A plain word such as `lodash` may be a package, and so may the start of a path.
  const isOurs =
    last === root
      ? /\p{Lu}/u.test(root.text) || root.isCalled
      : modules.hasWord(root.text) && !modules.manifest.dependencies.has(root.text.toLowerCase());
  if (!isOurs || mayBeMemberName(modules, last.text)) return undefined;
  const verdict = checkTarget(context, symbols, block, target);
  if (verdict.status !== "missing") return undefined;
  return verdict.segment === last ? verdict : { status: "missing", segment: last, candidates: () => [] };
}

function describe(
  context: RuleContext,
  messageId: Report["messageId"],
  target: LinkTarget,
  { segment, candidates }: Missing,
): Report {
  const near = nearNamesIn(context, segment.text, candidates);
  return {
    at: segment,
    messageId,
    data: {
      name: excerpt(segment.text),
      path: quote(context, between(target.start, segment.end)),
      owner: quote(context, between(target.start, segment.separatorStart)),
      advice: didYouMean(near, "Correct the name."),
    },
    suggest: near.map((name) => ({ messageId: "useName", data: { name }, fix: [replace(segment, name)] })),
  };
}
