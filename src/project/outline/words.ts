import { WordSet } from "./word-set.js";

const WORD = /[A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*/g;
/**
 * Comments that start their line, and specifiers. A comment after code counts as code: telling it from a
 * string or a pattern would take a parser, and a word too many only silences a report.
 */
const NO_CODE =
  /^[ \t]*(?:\/\/.*|\/\*(?:[^]*?\*\/|[^]*))|(?:from |import\(|require\()["'][^"'\n]{0,200}["']/gm;
/** A tag can declare a member that no code mentions. */
const DECLARED_BY_TAG =
  /@(?:prop|property|method|func|function|name|alias|member|var|const|constant|event|typedef|callback) +(?:\{.{0,200}?\} +)?(\S{1,200})/g;

const WORD_AS_STRING = /(?<=["'`])[A-Za-z_$][\w$]*(?=["'`])/g;

const ONE_LINE_STRING = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g;
const SPLITS_LISTS = /\.split\(\s*(?:["'`][ ,]|\/(?: |,|\[|\\s))/;

/**
 * Every word in the code of a file, those of its strings included. A string that is just one word is listed
 * `asString` too. Names that stand in comments are listed only `asTagName` or `asParameterType`.
 */
export function wordsOf(...sources: readonly string[]): WordSet {
  const code = sources.map((source) => {
    const text = withoutComments(source);
    // A message often keeps an old name, but `"get put".split(" ")` is a list of real ones.
    return SPLITS_LISTS.test(text) ? text : text.replace(ONE_LINE_STRING, withoutSentence);
  });
  const namesIn = (pattern: RegExp): string[] =>
    sources.flatMap(
      (source) =>
        Array.from(source.matchAll(pattern), ([, names]) => names)
          .join(" ")
          .match(WORD) ?? [],
    );
  return new WordSet(code, [
    ...code.flatMap((text) => text.match(WORD_AS_STRING) ?? []).map(asString),
    ...namesIn(DECLARED_BY_TAG).map(asTagName),
  ]);
}

/** Of a template, the expressions stay. */
function withoutSentence(literal: string): string {
  return /\w \w|\(\)|:\/\//.test(literal) ? ` ${/\$\{.*\}/.exec(literal)?.[0] ?? ""} ` : literal;
}

export function asTagName(word: string): string {
  return `@${word}`;
}

export function withoutComments(source: string): string {
  return source.replace(NO_CODE, " ");
}

export function asString(word: string): string {
  return `"${word}"`;
}
