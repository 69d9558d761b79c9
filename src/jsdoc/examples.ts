import { isAtWord, withWholeDescription } from "./at-words.js";
import type { Block } from "./block.js";
import { type Fence, findFences } from "./fences.js";
import { between, type Span, textOf, type Word } from "./span.js";
import type { Tag } from "./tag.js";

/** A piece of example code. */
export interface Snippet {
  /** The texts to try in turn. Margins are blanks, so that an offset in `text` counts from `start`. */
  readonly variants: readonly Word[];
  /** Whether a fence says that it is JavaScript or TypeScript. */
  readonly isMarked: boolean;
}

const SCRIPT_LANGUAGE = /^(?:[cm]?[jt]sx?|javascript|typescript)(?![\w-])/i;
const COMPONENT_LANGUAGE = /^(?:vue|svelte)(?![\w-])/i;
const STARTS_COMPONENT = /^(?:\s*(?:\/\/.*|<!--.*)\n)*\s*<(?:script|template)[\s>]/;
/** A comment, a script with its opening tag, or any other text. */
const SCRIPT_OR_MARKUP =
  /<!--[^]*?(?:-->|$)|(<script(?=[\s>])(?:"[^"]*"|[^">]){0,1000}>)([^]*?)(?=<\/script|$)|<?[^<]*/g;
const OPTS_OUT = /(?<![\w=./"'-])(?:ignore|no-?check|skip|skip-type-checking|expect-error)(?![\w./-])/;
const EXAMPLE_HEADING = /(?:^|\* )#* ?Examples?:?\r?$/m;
/** Lines with four blanks after their margin, and the empty lines among them. */
const INDENTED_CODE = /(?:\r?\n[ \t]*\*(?: {5}.*|[ \t]*(?=\r?\n)))+/g;
const CAPTION = /^<caption>[^]*?<\/caption>/;

/** Whether the text after the backticks of a fence announces a script that is meant to work. */
export function announcesScript(info: string): boolean {
  return SCRIPT_LANGUAGE.test(info.trim()) && !optsOut(info);
}

/** Whether the text after the backticks of a fence asks tools to leave it alone. */
export function optsOut(info: string): boolean {
  return OPTS_OUT.test(info);
}

/** The script in a fence. Of a Vue or Svelte component it keeps the `<script>` elements, and blanks the rest. */
export function snippetOf({ info, code }: Pick<Fence, "info" | "code">): Snippet | undefined {
  const isScript = announcesScript(info);
  if (isScript && !STARTS_COMPONENT.test(code.text)) return { variants: [code], isMarked: true };
  if (!isScript && (!COMPONENT_LANGUAGE.test(info) || optsOut(info))) return undefined;
  const blank = (markup: string): string => markup.replace(/[^\r\n]/g, " ");
  const text = code.text.replace(SCRIPT_OR_MARKUP, (whole, opener?: string, script?: string) =>
    opener === undefined ? blank(whole) : `;${blank(opener.slice(1))}${script ?? ""}`,
  );
  return text.trim() === "" ? undefined : { variants: [{ ...code, text }], isMarked: false };
}

/** The JavaScript and TypeScript of a block, in order. */
export function findExamples(block: Block): Snippet[] {
  const { source, description, tags } = block;
  const snippets = fencesIn(source, description, false) ?? [];
  for (const tag of tags) {
    if (isAtWord(source, tag)) continue;
    const isExample = tag.title.text === "example" && !tag.followsProse;
    const body = isExample
      ? bodyOf(block, tag)
      : between(tag.description.start, withWholeDescription(block, tag).end);
    const fenced = fencesIn(source, body, isExample);
    for (const snippet of fenced ?? (isExample ? [unfenced(source, body)] : [])) snippets.push(snippet);
  }
  for (const span of indentedExamplesOf(block)) {
    snippets.push({ variants: [codeIn(source, span)], isMarked: false });
  }
  return snippets.sort((a, b) => (a.variants[0]?.start ?? 0) - (b.variants[0]?.start ?? 0));
}

/** The scripts among the fences of a text, or nothing if it has no fence. In an `@example`, they need no language. */
function fencesIn(source: string, span: Span, isExample: boolean): Snippet[] | undefined {
  const fences = /```|~~~/.test(textOf(source, span)) ? findFences(alignedCodeIn(source, span)) : [];
  if (fences.length === 0) return undefined;
  return fences.flatMap((fence) =>
    isExample && fence.info === "" ? { variants: [fence.code], isMarked: false } : (snippetOf(fence) ?? []),
  );
}

/** A text that starts inside a line gets that line's indentation, so that its closing backticks line up. */
function alignedCodeIn(source: string, span: Span): Word {
  const lineStart = source.lastIndexOf("\n", span.start - 1) + 1;
  return { ...span, start: lineStart, text: " ".repeat(span.start - lineStart) + codeIn(source, span).text };
}

/** Words on the line of the tag may be a title, so the second variant leaves them out. */
function unfenced(source: string, body: Span): Snippet {
  const secondLine = textOf(source, body).search(/[\r\n]/);
  const starts = secondLine > 0 ? [body.start, body.start + secondLine] : [body.start];
  return { variants: starts.map((start) => codeIn(source, between(start, body.end))), isMarked: false };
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
