import { isPageFile } from "../../declarations/file-names.js";
import { WORD } from "../../jsdoc/characters.js";
import { between, countBefore, type Span } from "../../jsdoc/span.js";
import { memoize } from "../../memoize.js";
import type { Mention } from "../../mentions/doc.js";
import { sentenceAround } from "../../mentions/sentences.js";
import { once } from "../../once.js";
import { align } from "./alignment.js";
import type { Comparison } from "./comparison.js";

/** Marks count too, since they tell `heatUp()` at its old place from `heatUp` in a new sentence. Emphasis does not. */
const TOKEN = /[A-Za-z\d$]+|[^\s*_\\]/gu;
/** Two sentences are one if they share this much of their words. */
const LEAST_LIKENESS = 0.6;
const MAX_OLD_SENTENCES = 1000;

/** Tells the mentions that were written since the base. Their author knew that the name was gone. */
export class NewProse {
  /** The sentences with a name in the old texts of the changed files. One of them may have moved. */
  readonly #oldSentencesWith = memoize((name: string): Set<string>[] =>
    this.#oldTexts().flatMap((text) => sentencesWith(name, text)),
  );

  readonly #oldTexts = once(() => {
    const { changes, before, edits } = this.comparison;
    return [
      ...changes.edited.filter(isPageFile).map((file) => before.textOf(file) ?? ""),
      ...edits.map((edit) => edit.before),
    ];
  });

  constructor(private readonly comparison: Comparison) {}

  /** Returns a test for the mentions in today's text of a file. */
  testFor(file: string, text: string): (mention: Mention) => boolean {
    const old = once(() => this.comparison.before.textOf(file) ?? "");
    const diff = once(() => {
      const tokens = [...text.matchAll(TOKEN)];
      return {
        starts: tokens.map(({ index }) => index),
        kept: align(
          old().match(TOKEN) ?? [],
          tokens.map(([token]) => token),
        ),
      };
    });
    const ownSentencesWith = memoize((name: string) => sentencesWith(name, old()));
    return (mention) => {
      if (old() === text) return false;
      const { starts, kept } = diff();
      if (!kept.subarray(countBefore(starts, mention.start), countBefore(starts, mention.end)).includes(-1)) {
        return false;
      }
      const words = wordsOfSentenceAt(text, mention);
      const hasMoved = (sentence: ReadonlySet<string>): boolean =>
        likenessOf(words, sentence) >= LEAST_LIKENESS;
      return (
        !ownSentencesWith(mention.text).some(hasMoved) && !this.#oldSentencesWith(mention.text).some(hasMoved)
      );
    };
  }
}

function sentencesWith(name: string, text: string): Set<string>[] {
  const sentences: Set<string>[] = [];
  for (
    let start = text.indexOf(name);
    start >= 0 && sentences.length < MAX_OLD_SENTENCES;
    start = text.indexOf(name, start + 1)
  ) {
    sentences.push(wordsOfSentenceAt(text, between(start, start + name.length)));
  }
  return sentences;
}

/** The name itself is one of the words, so that two headings that say nothing else are alike. */
function wordsOfSentenceAt(text: string, span: Span): Set<string> {
  return new Set(["", ...(sentenceAround(text, span, between(0, text.length)).join(" ").match(WORD) ?? [])]);
}

function likenessOf(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return (2 * [...a].filter((word) => b.has(word)).length) / (a.size + b.size);
}
