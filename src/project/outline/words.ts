import { hashOf, isWordCode } from "../scanner/hashes.js";
import { Kind, Tokens } from "../scanner/tokens.js";
import { WordSet } from "./word-set.js";

const SENTENCE = /\w \w|^ \w|\w $|\(\)|:\/\//;
const LIST = /^[\w$ ,]+$/;
const SPLIT = hashOf("split");

/** The key for a string that is just one word. `"width"` may be where a helper gets the name `getWidth` from. */
export function asQuoted(word: string): string {
  return `"${word}"`;
}

/** The key for a template such as `use${name}Query`, which builds names that the code never spells out. */
export function asPattern(prefix: string, suffix: string): string {
  return `${prefix}*${suffix}`;
}

/** Every word in the code, those of its strings included, with some `others` and those of `markup`. Specifiers and messages are left out. */
export function wordsOf(tokens: Tokens, others: readonly string[], markup: string): WordSet {
  const { source, kinds, values, starts, ends } = tokens;
  const hashes = others.map((word) => hashOf(word));
  addWords(hashes, markup);
  const sentences: string[] = [];
  let splitsLists = false;
  for (let index = 0; index < tokens.length; index++) {
    const kind = kinds[index];
    if (kind === Kind.name || kind === Kind.markup) {
      hashes.push(values[index] ?? 0);
      splitsLists ||= values[index] === SPLIT && startsWithSeparator(tokens, index + 2);
    } else if ((kind === Kind.string && !isSpecifier(tokens, index)) || kind === Kind.template) {
      const text = source.slice((starts[index] ?? 0) + 1, (ends[index] ?? 0) - 1);
      // A template of several lines is code in another language, which may well use the project's names.
      if (SENTENCE.test(text) && !text.includes("\n")) sentences.push(text);
      else if (addWords(hashes, text) === text.length) {
        hashes.push(hashOf(quotedOrPattern(tokens, index, text)));
      }
    }
  }
  // A message often keeps an old name, but `"get put".split(" ")` is a list of real ones.
  if (splitsLists) for (const text of sentences.filter((one) => LIST.test(one))) addWords(hashes, text);
  return new WordSet(hashes);
}

function quotedOrPattern(tokens: Tokens, index: number, word: string): string {
  const { source, starts, ends } = tokens;
  const followsHole = tokens.has(index, "template") && source[starts[index] ?? 0] === "}";
  if (!followsHole) return asQuoted(word);
  const head = tokens.partner(index - 1) - 1;
  const prefix = /^`([\w$]+)\$$/.exec(source.slice(starts[head], ends[head]))?.[1];
  return prefix === undefined ? asQuoted(word) : asPattern(prefix, word);
}

/** The words of a text that is not told apart into code and comments. */
export function wordsOfText(text: string): WordSet {
  const hashes: number[] = [];
  addWords(hashes, text);
  return new WordSet(hashes);
}

/** Returns the length of the last word. */
function addWords(hashes: number[], text: string): number {
  let length = -1;
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    while (end < text.length && isWordCode(text.charCodeAt(end))) end++;
    if (end === start) continue;
    hashes.push(hashOf(text, start, end));
    length = end - start;
  }
  return length;
}

function startsWithSeparator({ source, starts, length }: Tokens, index: number): boolean {
  const start = (index < length ? starts[index] : undefined) ?? source.length;
  return /^(?:["'`][ ,]|\/(?:[ ,[]|\\s))/.test(source.slice(start, start + 3));
}

function isSpecifier(tokens: Tokens, index: number): boolean {
  const before = tokens.word(tokens.is(index - 1, "(") ? index - 2 : index - 1);
  return before === "from" || before === "import" || before === "require";
}
