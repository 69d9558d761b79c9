import { withWholeDescription } from "./at-words.js";
import type { Block } from "./block.js";
import { between, type Span, textOf, type Word } from "./span.js";
import type { Tag } from "./tag.js";

/** A piece of example code. */
export interface Snippet {
  /** The texts to try in turn. Margins are blanks, so that an offset in `text` counts from `start`. */
  readonly readings: readonly Word[];
  /** Whether a fence says that it is JavaScript or TypeScript. */
  readonly isMarked: boolean;
}

const FENCE = /^(?:`{3,}|~{3,})(?![`~])([^\r\n]*)(?=[\r\n])/;
const CLOSING_FENCE = /[`~]{3,99}$/;
const SCRIPT_LANGUAGE = /^(?:[cm]?[jt]sx?|javascript|typescript)(?![\w-])/i;
const OPTS_OUT = /(?<![\w=./"'-])(?:ignore|no-?check|skip)(?![\w./-])/;
const EXAMPLE_HEADING = /(?:^|\* )#* ?Examples?:?\r?$/m;
/** Lines with four blanks after their margin, and the empty lines among them. */
const INDENTED_CODE = /(?:\r?\n[ \t]*\*(?: {5}.*|[ \t]*(?=\r?\n)))+/g;
const CAPTION = /^<caption>[^]*?<\/caption>/;

/** Whether the text after the backticks of a fence announces a script that is meant to work. */
export function announcesScript(info: string): boolean {
  return SCRIPT_LANGUAGE.test(info.trim()) && !OPTS_OUT.test(info);
}

/** The JavaScript and TypeScript of a block, in order. */
export function findExamples(block: Block): Snippet[] {
  const { source, tags } = block;
  const examples = tags
    .filter(({ title, inCode, followsProse }) => title.text === "example" && !inCode && !followsProse)
    .map((tag) => bodyOf(block, tag));
  const fenced = new Set<Span>();
  const snippets: Snippet[] = [];
  let next = 0;
  for (const span of block.code) {
    const text = textOf(source, span);
    const [opening, info] = FENCE.exec(text) ?? [];
    if (opening === undefined || info === undefined) continue;
    while ((examples[next]?.end ?? Infinity) < span.start) next++;
    const example = examples[next];
    const isInExample = example !== undefined && example.start <= span.start;
    if (isInExample) fenced.add(example);
    const isMarked = announcesScript(info);
    if (!isMarked && !(isInExample && info.trim() === "")) continue;
    const end = span.end - (CLOSING_FENCE.exec(text.slice(-99))?.[0].length ?? 0);
    snippets.push({ readings: [codeIn(source, between(span.start + opening.length, end))], isMarked });
  }
  for (const example of examples) {
    if (fenced.has(example)) continue;
    // Words on the line of the tag may be a title.
    const secondLine = textOf(source, example).search(/[\r\n]/);
    const starts = secondLine > 0 ? [example.start, example.start + secondLine] : [example.start];
    snippets.push({
      readings: starts.map((start) => codeIn(source, between(start, example.end))),
      isMarked: false,
    });
  }
  for (const span of indentedExamplesOf(block)) {
    snippets.push({ readings: [codeIn(source, span)], isMarked: false });
  }
  return snippets.sort((a, b) => (a.readings[0]?.start ?? 0) - (b.readings[0]?.start ?? 0));
}

/** Markdown's indented code, in the part of a description that a heading such as `#### Example:` starts. */
function indentedExamplesOf({ source, description }: Block): Span[] {
  const text = textOf(source, description);
  const heading = text.search(EXAMPLE_HEADING);
  if (heading < 0 || text.includes("```")) return [];
  return [...text.matchAll(INDENTED_CODE)]
    .filter(({ index, 0: code }) => index > heading && /\w/.test(code))
    .map(({ index, 0: code }) => between(description.start + index, description.start + index + code.length));
}

function bodyOf(block: Block, tag: Tag): Span {
  const { end } = withWholeDescription(block, tag);
  const caption = CAPTION.exec(block.source.slice(tag.description.start, end))?.[0];
  return between(caption === undefined ? tag.title.end : tag.description.start + caption.length, end);
}

function codeIn(source: string, span: Span): Word {
  return {
    ...span,
    text: textOf(source, span).replace(/(?<=[\r\n])[ \t]*\*/g, (margin) => " ".repeat(margin.length)),
  };
}
