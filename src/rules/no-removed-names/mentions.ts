import { between, type Span, type Word } from "../../jsdoc/span.js";
import { excusedSpansOf, isMeantToFail } from "../../lint/pages/skips.js";
import { memoize } from "../../memoize.js";
import { once } from "../../once.js";
import type { Passage } from "./passages.js";
import { readScript } from "./scripts.js";

export const WORD = /[\p{ID_Continue}$]+/gu;

/** Like `heatUp`, `MAX_SIZE`, `_size` and `KilnDoorOptions`, but unlike `iPhone` and `GitHub`. */
const CAN_ONLY_BE_CODE = /^[_$]|[\p{L}\d][_$]|^\p{Ll}[\p{Ll}\d]+\p{Lu}|^(?:\p{Lu}+[\p{Ll}\d]+){2,}\p{Lu}/u;
const TWO_WORDS = /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u;

const ADDRESS = new RegExp(
  [
    // A URL, the target of a link, and an anchor.
    /\b(?:https?:\/\/|www\.)[^\s)>|}`]+|\]\([^)\n]*\)|^ {0,3}\[[^\]\n]+\]: .*/,
    /\b(?:href|src|id|name)=["'][^"'\n]*["']|\{#[^}\n]*\}/,
    // A path that starts with a slash or a dot, one that ends in an extension, and the name of a file.
    /(?<![\w$<*])\.{0,2}(?:\/[\w$.@-]+)+/,
    /(?<![\w$.@<-])(?:[\w$.@-]{1,200}\/){1,30}[\w$.-]{0,200}\.\w{1,5}\b(?!\()/,
    /(?<![\w$-])[\w$-]{1,200}\.(?:[cm]?[jt]sx?|mdx?|json|html|css|vue|svelte)\b(?!\()/,
    // Readers do not see a comment.
    /<!--[^]{0,5000}?-->/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);
/** Code within prose: in backticks, in a `<code>` element, in a link, or as the type of a tag. */
const INLINE_CODE =
  /(?<!`)`[^`\n]+`(?!`)|(?<!`)``[^`\n]+``|<code>.{1,300}?<\/code>|(?<=\{@link(?:code|plain)? +)[^\s|}]+|(?<=@\w{1,20} )\{[^@\n]{1,500}\}/g;
const IMPORT_TYPE = /\bimport\(["']([^"']+)["']\)\.(?:[\w$]+\.)*$/;
const QUOTED_PATH = /(["'])[\w$.@-]*\/[^"'\n]*\1/g;
const REMARK = /(?<![:"'])\/\/.*|\/\*[^]{0,2000}?\*\//g;
/** In `npm run simmer`, a word that follows another is no name. */
const FOLLOWS_WORD =
  /(?<![\w$@])(?!(?:new|await|typeof|extends|implements|class|interface|type|function|import|as) )[\w$-]+ $/;

/** The places in one page or comment that name something removed, other than those that do so on purpose. */
export function findMentions(
  passages: readonly Passage[],
  isRemoved: (word: string) => boolean,
  isOwnSpecifier: (specifier: string) => boolean,
): Word[] {
  const scriptOf = memoize(({ text }: Passage) => readScript(text, isOwnSpecifier));
  const declarersOf = memoize((name: string) =>
    passages.filter(
      (one) => one.kind === "script" && one.text.includes(name) && scriptOf(one).ownNames.has(name),
    ),
  );

  return passages.flatMap((passage) => {
    const { text, kind, section, start } = passage;
    const isExcused = once(() => spanTest(excusedSpansIn(passage), text.length));
    const isInlineCode = once(() => spanTest(spansOf(INLINE_CODE, text), text.length));

    function namesCode(word: string, index: number): boolean {
      const [, specifier] = IMPORT_TYPE.exec(text.slice(Math.max(0, index - 200), index)) ?? [];
      if (specifier !== undefined) return isOwnSpecifier(specifier);
      if (CAN_ONLY_BE_CODE.test(word)) return true;
      if (kind === "script") return scriptOf(passage).nameStarts.has(index);
      const [before, after] = [text.slice(Math.max(0, index - 30), index), text.charAt(index + word.length)];
      if (/(?:-|(?<!<)\/)$/.test(before) || after === "-" || after === "/") return false;
      if (isInlineCode()(index)) return TWO_WORDS.test(word) || !FOLLOWS_WORD.test(before);
      return (
        TWO_WORDS.test(word) &&
        (after === "(" || /(?:<\/?|[#.])$/.test(before) || (kind === "heading" && !/\w $/.test(before)))
      );
    }

    // A later fence may go on from an earlier one, and the prose around an example speaks of its variables.
    const isExamplesOwn = (word: string): boolean =>
      declarersOf(word).some((declarer) => kind === "script" || declarer.section === section);

    return [...text.matchAll(WORD)]
      .filter(
        ({ 0: word, index }) =>
          isRemoved(word) && namesCode(word, index) && !isExcused()(index) && !isExamplesOwn(word),
      )
      .map(({ 0: word, index }) => ({ start: start + index, end: start + index + word.length, text: word }));
  });
}

function excusedSpansIn({ text, kind, startsOld }: Passage): Span[] {
  const addresses = spansOf(ADDRESS, text);
  if (kind !== "script") return addresses;
  if (isMeantToFail(text)) return [between(0, text.length)];
  return [
    ...addresses,
    ...spansOf(QUOTED_PATH, text),
    ...excusedSpansOf(text, spansOf(REMARK, text), startsOld),
  ];
}

function spansOf(pattern: RegExp, text: string): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: match, index }) => between(index, index + match.length));
}

/** Returns a test for whether an offset lies in one of some spans. */
export function spanTest(spans: readonly Span[], length: number): (offset: number) => boolean {
  const isCovered = new Uint8Array(length);
  for (const { start, end } of spans) isCovered.fill(1, start, end);
  return (offset) => isCovered[offset] === 1;
}
