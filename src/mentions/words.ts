import type { Word } from "../jsdoc/span.js";

/** These scripts put no space between a name and the words around it. */
const UNSPACED = ["Han", "Hiragana", "Katakana", "Hangul", "Thai", "Lao", "Khmer", "Myanmar"]
  .map((script) => String.raw`\p{scx=${script}}`)
  .join("");
const SHOWN_WORD = new RegExp(String.raw`(?:[^\P{ID_Continue}${UNSPACED}]|\$|\\[_$])+|[${UNSPACED}]+`, "gu");
const EMPHASIS = /(?<![\p{L}\d\\_])(_{1,3})(?=[^\s_])([^]{0,300}?[^\s_\\])\1(?![\p{L}\d_])/gu;

/**
 * The wanted words of a text, as Markdown shows them: without escapes, and without the underscores of emphasis. Those
 * count as part of a word where `isCode` says so, and in a wanted word such as `__kiln__`.
 */
export function shownWordsIn(
  text: string,
  isWanted: (word: string) => boolean,
  isCode: (offset: number) => boolean,
): Word[] {
  const shown = text.replace(EMPHASIS, (whole: string, mark: string, inner: string, start: number) => {
    const isLiteral = isCode(start) || isCode(start + whole.length - 1) || isWanted(whole);
    const stars = "*".repeat(mark.length);
    return isLiteral ? whole : stars + inner + stars;
  });
  const words: Word[] = [];
  for (const { 0: written, index } of shown.matchAll(SHOWN_WORD)) {
    const word = written.replaceAll("\\", "");
    if (isWanted(word)) words.push({ start: index, end: index + written.length, text: word });
  }
  return words;
}

/** Like `heatUp`, `MAX_SIZE`, `_size` and `KilnDoorOptions`, but unlike `iPhone` and `GitHub`. */
export function canOnlyBeCode(word: string): boolean {
  return /^[_$]|[\p{L}\d][_$]|^\p{Ll}[\p{Ll}\d]+\p{Lu}|^(?:\p{Lu}+[\p{Ll}\d]+){2,}\p{Lu}/u.test(word);
}

/** Like `simmer` and `Door`, which a sentence may use in their everyday sense. */
export function isPlainWord(word: string): boolean {
  return !canOnlyBeCode(word) && !/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}|[^\p{L}\d]/u.test(word);
}
