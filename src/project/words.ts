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

/** Every word in the code of a file, strings included. */
export function wordsOf(source: string): Set<string> {
  const declared = Array.from(source.matchAll(DECLARED_BY_TAG), ([, name]) => name);
  return new Set(`${source.replace(NO_CODE, " ")} ${declared.join(" ")}`.match(WORD));
}
