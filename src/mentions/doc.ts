import { between, type Span, spanTest, type Word } from "../jsdoc/span.js";
import { LIMITS } from "../limits.js";
import { memoize } from "../memoize.js";
import { once } from "../once.js";
import { readExample } from "./examples/example.js";
import { excusedSpansOf, isMeantToFail } from "./pages/skips.js";
import type { Passage } from "./passages.js";
import { readScript, type Script } from "./scripts.js";
import { sentenceAround, tellsOfChange } from "./sentences.js";
import { canOnlyBeCode, isPlainWord, shownWordsIn } from "./words.js";

/** A place where a page or a comment says a name or a string. */
export interface Mention extends Word {
  readonly passage: Passage;
  /** The text of its line before it and after it. */
  readonly before: string;
  readonly after: string;
  /** Whether it stands in a fence, in an example, in backticks or in a link. */
  readonly isInCode: boolean;
}

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), "gm");

/** A URL, the target of a link, and a comment, which readers do not see. A footnote is no target. */
const UNREAD = anyOf(
  /\b(?:https?:\/\/|www\.)[^\s)>|}`]+|\]\([^)\n]*\)|^ {0,3}\[(?!\^)[^\]\n]+\]: .*/,
  /\b(?:href|src)=["'][^"'\n]*["']|\{#[^}\n]*\}|\{\/\* #.{0,200}?\*\/\}|<!--[^]{0,5000}?-->/,
);
/** An anchor, a path that starts with a slash or a dot, one that ends in an extension, and the name of a file. */
const PATH = anyOf(
  /\b(?:id|name)=["'][^"'\n]*["']/,
  /(?<![\w$<*])\.{0,2}(?:\/[\w$.@-]+)+/,
  /(?<![\w$.@<-])(?:[\w$.@-]{1,200}\/){1,30}[\w$.-]{0,200}\.\w{1,5}\b(?!\()/,
  /(?<![\w$-])[\w$-]{1,200}\.(?:[cm]?[jt]sx?|mdx?|json|html|css|vue|svelte)\b(?!\()/,
);
const QUOTED_PATH = /(["'])[\w$.@-]*\/[^"'\n]*\1/g;
/** Code within prose: in backticks, in a `<code>` element, in a link, or as the type of a tag. */
const INLINE_CODE =
  /(?<!`)`[^`\n]+`(?!`)|(?<!`)``[^`\n]+``|<code>.{1,300}?<\/code>|(?<=\{@link(?:code|plain)? +)[^\s|}]+|(?<=@\w{1,20} )\{[^@\n]{1,500}\}/g;
const IMPORT_TYPE = /\bimport\(["']([^"']+)["']\)\.(?:[\w$]+\.)*$/;
const REMARK = /(?<![:"'])\/\/.*|\/\*[^]{0,2000}?\*\//g;
/** In `npm run simmer`, a word that follows another is no name. */
const FOLLOWS_WORD =
  /(?<![\w$@])(?!(?:new|await|typeof|extends|implements|class|interface|type|function|import|as) )[\w$-]+ $/;
const STARTS_ENTRY = /^\s*(?:#+ |\||[-+*] |<h\d[^>]*>)\s*(?:[*_[`.]|<code>|(?:static|get|set|async) )*$/;
const ENDS_NAME_OF_ENTRY = /^(?:[*_\]]*\s*(?:$|[|:(?=<{#–—-])|`)/;
const MAX_CONTEXT = 200;
/** How many variables may lie between a member and the import that it comes from. */
const MAX_VARIABLES = 10;

/** One page or one doc comment. It finds what the text mentions, and knows nothing of the project's code. */
export class Doc {
  /** A script too long to follow is still searched for its words, so it needs no warning. */
  readonly exampleOf = memoize((passage: Passage) =>
    passage.kind === "script" && passage.text.length <= LIMITS.exampleLength
      ? readExample({ ...passage, variants: [passage], isMarked: true })
      : undefined,
  );

  readonly #scriptOf = memoize(({ text }: Passage): Script => readScript(text, this.isOwnSpecifier));

  readonly #scriptsWith = memoize((name: string) =>
    this.passages.filter(({ kind, text }) => kind === "script" && text.includes(name)),
  );

  readonly #regionsOf = memoize((passage: Passage) => {
    const { text, kind } = passage;
    const test = (spans: () => Span[]): ((offset: number) => boolean) => {
      const isCovered = once(() => spanTest(spans(), text.length));
      return (offset) => isCovered()(offset);
    };
    return {
      isSkipped: test(() => [...spansOf(UNREAD, text), ...staleOnPurposeIn(passage)]),
      isPath: test(() => [...spansOf(PATH, text), ...(kind === "script" ? spansOf(QUOTED_PATH, text) : [])]),
      isInlineCode: test(() => spansOf(INLINE_CODE, text)),
    };
  });

  constructor(
    readonly passages: readonly Passage[],
    readonly isOwnSpecifier: (specifier: string) => boolean,
  ) {}

  /** The mentions of some names, other than those in paths and those that are stale on purpose. */
  mentionsOf(isWanted: (name: string) => boolean): Mention[] {
    return this.passages.flatMap((passage) => {
      const { isPath, isInlineCode } = this.#regionsOf(passage);
      const words = shownWordsIn(
        passage.text,
        isWanted,
        (offset) => !isProse(passage) || isInlineCode(offset),
      );
      return words.flatMap((word) => (isPath(word.start) ? [] : (this.#mentionAt(passage, word) ?? [])));
    });
  }

  /** The same for the wanted matches of a global pattern, such as flags and packages. */
  matchesOf(pattern: RegExp, isWanted: (match: string) => boolean): Mention[] {
    return this.passages.flatMap((passage) =>
      [...passage.text.matchAll(pattern)].flatMap(({ 0: text, index: start }) =>
        isWanted(text) ? (this.#mentionAt(passage, { start, end: start + text.length, text }) ?? []) : [],
      ),
    );
  }

  /** Whether a word is meant as a name of code, by its spelling or by where it stands. */
  namesCode(mention: Mention): boolean {
    const { text, start, passage, before, after } = mention;
    const [, specifier] = IMPORT_TYPE.exec(before) ?? [];
    if (specifier !== undefined) return this.isOwnSpecifier(specifier);
    if (canOnlyBeCode(text) || (/(?:<|&lt;)\/?$/.test(before) && /^\p{Lu}/u.test(text))) return true;
    if (passage.kind === "script") return this.#scriptOf(passage).nameStarts.has(start - passage.start);
    if (/[-/]$/.test(before) || /^[-/]/.test(after)) return false;
    if (this.#regionsOf(passage).isInlineCode(start - passage.start)) {
      return !isPlainWord(text) || !FOLLOWS_WORD.test(before);
    }
    // A title, a cell or an item that is a word of English would start with a capital.
    if (isPlainWord(text)) return /^\p{Ll}/u.test(text) && startsEntry(mention);
    return (
      after.startsWith("(") || /[#.]$/.test(before) || (passage.kind === "heading" && !/\w $/.test(before))
    );
  }

  /** Whether an example declares the name itself. A later fence may go on from it, and the prose around may speak of it. */
  isExamplesOwn({ text, passage, before }: Mention): boolean {
    const isMember = /(?<!\.)\.$/.test(before);
    return this.#scriptsWith(text).some((declarer) => {
      const { ownNames, ownMembers } = this.#scriptOf(declarer);
      const isNear = passage.kind === "script" || declarer.section === passage.section;
      return isNear && (ownMembers.has(text) || (!isMember && ownNames.has(text)));
    });
  }

  /** Whether it stands in an example that imports this name from a package of the project. */
  isImportedFromPackage({ text, start, passage, before }: Mention): boolean {
    const script = passage.kind === "script" && !before.endsWith(".") ? this.#scriptOf(passage) : undefined;
    return (
      script?.publicNames.has(text) === true &&
      (before.endsWith("</") || script.nameStarts.has(start - passage.start))
    );
  }

  /** Whether it is a member, an option, a prop or an argument of something that an example takes from another library. */
  isOfOtherLibrary({ start, passage, before }: Mention): boolean {
    let name =
      passage.kind === "script"
        ? this.#scriptOf(passage).ownerRoots.get(start - passage.start)
        : /([\w$]+)(?:\(\))?\.(?:[\w$]+(?:\(\))?\.)*$/.exec(before)?.[1];
    for (let step = 0; name !== undefined && step < MAX_VARIABLES; step++) {
      const origin = this.#originOf(name, passage);
      if (origin === true) return true;
      name = origin === false ? undefined : origin;
    }
    return false;
  }

  /** A name comes from the last example up to this passage that declares it, or else from the first one after it. */
  #originOf(name: string, passage: Passage): string | boolean | undefined {
    const declarers = this.#scriptsWith(name).filter((one) => this.#scriptOf(one).origins.has(name));
    const declarer = declarers.findLast(({ start }) => start <= passage.start) ?? declarers[0];
    return declarer && this.#scriptOf(declarer).origins.get(name);
  }

  /** The offsets of `word` count from the start of the passage. */
  #mentionAt(passage: Passage, word: Word): Mention | undefined {
    const { text, start } = passage;
    const { isSkipped, isInlineCode } = this.#regionsOf(passage);
    if (isSkipped(word.start)) return undefined;
    const before =
      text
        .slice(Math.max(0, word.start - MAX_CONTEXT), word.start)
        .split(/[\r\n]/)
        .at(-1) ?? "";
    const [after = ""] = text.slice(word.end, word.end + MAX_CONTEXT).split(/[\r\n]/, 1);
    // In code, only a remark has sentences.
    const isInRemark = /(?:^|\s)(?:\/[/*]|[#*] )/.test(before);
    const isHistory = isProse(passage)
      ? tellsOfChange(sentenceAround(text, word, between(0, text.length)))
      : isInRemark && tellsOfChange([before, after]);
    if (isHistory) return undefined;
    const isInCode = !isProse(passage) || isInlineCode(word.start);
    return {
      start: start + word.start,
      end: start + word.end,
      text: word.text,
      passage,
      before,
      after,
      isInCode,
    };
  }
}

/** Whether a heading, a row of a table or an item of a list is about the name. */
export function startsEntry({ passage, before, after }: Mention): boolean {
  return isProse(passage) && STARTS_ENTRY.test(before) && ENDS_NAME_OF_ENTRY.test(after);
}

export function isProse({ kind }: Passage): boolean {
  return kind === "prose" || kind === "heading";
}

function staleOnPurposeIn({ text, kind, startsOld }: Passage): Span[] {
  if (kind !== "script") return [];
  return isMeantToFail(text)
    ? [between(0, text.length)]
    : excusedSpansOf(text, spansOf(REMARK, text), startsOld);
}

function spansOf(pattern: RegExp, text: string): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: match, index }) => between(index, index + match.length));
}
