import type { Block } from "../../jsdoc/block.js";
import { replace } from "../../jsdoc/edits.js";
import type { LinkTarget } from "../../jsdoc/link-target.js";
import { leadingTarget, looksLikeCode, matchesInProse, mayBeFileName } from "../../jsdoc/links.js";
import { between, type Span, textOf } from "../../jsdoc/span.js";
import { isStandardTitle } from "../../jsdoc/tag-kinds.js";
import { excerpt } from "../../lint/reporting.js";
import { once } from "../../once.js";
import { slipsBetween } from "../../spelling.js";
import type { Report } from "./messages.js";

const MAX_BODY_LENGTH = 300;
const INLINE_TITLES = ["link", "linkcode", "linkplain", "inheritDoc"];
/** Something in braces that is like a link, or a `@link` outside braces. Each has its title, and then its body. */
const WOULD_BE_LINK =
  /(?:@\{@?|\{ ?@?)(?<!\{@(?=link(?:code|plain)?\s))([lLiI]\w{2,10}) +([^{}\r\n]{1,300})\}|(?<![\w{@])@(link(?:code|plain)?) +(?:\{([^{}@\r\n]{1,300})\})?/g;

/** Finds `@{link X}`, `{link X}`, `{ @link X }`, `{@Link X}`, `{@lnik X}` and `@link X`. */
export function* findWouldBeLinks(
  block: Block,
  leadsSomewhere: (target: LinkTarget) => boolean,
): Generator<Report> {
  const { source } = block;
  const lineTags = once(
    () => new Set(block.tags.filter(({ startsLine }) => startsLine).map(({ start }) => start)),
  );
  for (const { 0: text, 1: title, 2: body = "", 3: bareTitle, 4: bracedBody, index: start } of matchesInProse(
    block,
    WOULD_BE_LINK,
  )) {
    const end = start + text.length;
    if (bareTitle === undefined) {
      const intended = intendedTitleOf(text, title ?? "");
      // `{link text}` may be a placeholder, or code.
      const isSure =
        text.slice(0, 3).includes("@") ||
        (title === intended && startsWithTarget(block, between(end - 1 - body.length, end), leadsSomewhere));
      if (intended !== undefined && isSure) {
        yield notALink(source, between(start, end), `{@${intended} ${body.trim()}}`, true);
      }
      continue;
    }
    // At the start of a line it may be meant as a tag like `@see`, and braces would join it to the text above.
    const startsLine = lineTags().has(start);
    if (bracedBody !== undefined) {
      yield notALink(source, between(start, end), `{@${bareTitle} ${bracedBody.trim()}}`, !startsLine);
      continue;
    }
    const target = leadingTarget(source, between(end, Math.min(block.end, end + MAX_BODY_LENGTH)));
    if (
      !target ||
      mayBeFileName(target) ||
      !/^[.,;:)]?(?:\s|\*\/)/.test(source.slice(target.end, target.end + 3))
    ) {
      continue;
    }
    const isFound = /^\p{Lu}|[.#]/u.test(textOf(source, target)) && leadsSomewhere(target);
    // Some generators have a block tag of this name, whose text is their own business.
    if (isFound || (!startsLine && looksLikeCode(source, target))) {
      yield notALink(
        source,
        between(start, target.end),
        `{@${bareTitle} ${textOf(source, target)}}`,
        isFound && !startsLine,
      );
    }
  }
}

function intendedTitleOf(text: string, title: string): string | undefined {
  const isWellFormed = text.startsWith("{@") && isStandardTitle(title);
  if (isWellFormed || /^lin[et]$/i.test(title)) return undefined;
  return title === "inheritdoc" ? title : INLINE_TITLES.find((known) => slipsBetween(title, known) <= 1);
}

function startsWithTarget(
  block: Block,
  body: Span,
  leadsSomewhere: (target: LinkTarget) => boolean,
): boolean {
  const { source, tags } = block;
  if (tags.findLast(({ start }) => start < body.start)?.title.text === "example") return false;
  if (/^https?:\/\//.test(textOf(source, body))) return true;
  const target = leadingTarget(source, body);
  if (!target || !/[\s|}]/.test(source[target.end] ?? "")) return false;
  return (
    /^\p{Lu}|[.#]/u.test(textOf(source, target)) ||
    looksLikeCode(source, target) ||
    (source[target.end] === "}" && leadsSomewhere(target))
  );
}

function notALink(source: string, at: Span, link: string, isCertain: boolean): Report {
  const finding = {
    at,
    messageId: "notALink",
    data: { written: excerpt(textOf(source, at)), link },
  } as const;
  const fix = [replace(at, link)];
  return isCertain
    ? { ...finding, fix }
    : { ...finding, suggest: [{ messageId: "useName", data: { name: link }, fix }] };
}
