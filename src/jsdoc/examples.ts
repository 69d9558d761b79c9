import { withWholeDescription } from "./at-words.js";
import type { Block } from "./block.js";
import { between, textOf, type Span, type Word } from "./span.js";
import type { Tag } from "./tag.js";

const FENCE = /^(`{3,9}|~{3,9})[ \t]*([\w-]*)(?![\w-])[^\r\n]{0,200}([\r\n][^]*)\1$/d;
const SCRIPT_LANGUAGE = /^(?:[cm]?[jt]sx?|javascript|typescript)$/i;
const EXAMPLE_HEADING = /(?:^|\* )#* ?Examples?:?\r?$/m;
/** Lines with four blanks after their margin, and the empty lines among them. */
const INDENTED_CODE = /(?:\r?\n[ \t]*\*(?: {5}.*|[ \t]*(?=\r?\n)))+/g;
const CAPTION = /^<caption>[^]*?<\/caption>/;

/**
 * The JavaScript and TypeScript of a block, each piece with the readings to try in turn. Margins become
 * blanks, so that an offset in `text` counts from `start`.
 */
export function findExamples(block: Block): Word[][] {
  const { source, tags } = block;
  const examples = tags
    .filter(({ title, inCode, followsProse }) => title.text === "example" && !inCode && !followsProse)
    .map((tag) => bodyOf(block, tag));
  const fenced = new Set<Span>();
  const pieces: Word[][] = [];
  let next = 0;
  for (const span of block.code) {
    const fence = FENCE.exec(textOf(source, span));
    const language = fence?.[2] ?? "";
    const [start, end] = fence?.indices?.[3] ?? [];
    if (start === undefined || end === undefined) continue;
    while ((examples[next]?.end ?? Infinity) < span.start) next++;
    const example = examples[next];
    const isInExample = example !== undefined && example.start <= span.start;
    if (isInExample) fenced.add(example);
    if (SCRIPT_LANGUAGE.test(language) || (language === "" && isInExample)) {
      pieces.push([codeIn(source, between(span.start + start, span.start + end))]);
    }
  }
  for (const example of examples) {
    if (fenced.has(example)) continue;
    // Words on the line of the tag may be a title.
    const secondLine = textOf(source, example).search(/[\r\n]/);
    const starts = secondLine > 0 ? [example.start, example.start + secondLine] : [example.start];
    pieces.push(starts.map((start) => codeIn(source, between(start, example.end))));
  }
  return [...pieces, ...indentedExamplesOf(block).map((span) => [codeIn(source, span)])];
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
