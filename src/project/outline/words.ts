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

const PARAMETER_TYPE = /@param \{([^{}\n]{1,200})\}/g;

/**
 * Every word in the code of a file, strings included. A string that is just one word is listed `asString` too,
 * and a name in the type of a `@param` is listed `asParameterType` alone.
 */
export function wordsOf(source: string): Set<string> {
  const declared = Array.from(source.matchAll(DECLARED_BY_TAG), ([, name]) => name);
  const code = `${withoutComments(source)} ${declared.join(" ")}`;
  const words = new Set(code.match(WORD));
  for (const word of code.match(WORD_AS_STRING) ?? []) words.add(asString(word));
  for (const [, type = ""] of source.matchAll(PARAMETER_TYPE)) {
    for (const word of type.match(WORD) ?? []) words.add(asParameterType(word));
  }
  return words;
}

export function withoutComments(source: string): string {
  return source.replace(NO_CODE, " ");
}

export function asString(word: string): string {
  return `"${word}"`;
}

export function asParameterType(word: string): string {
  return `{${word}}`;
}
