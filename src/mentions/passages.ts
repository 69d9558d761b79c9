import { isPageFile } from "../declarations/file-names.js";
import { Block } from "../jsdoc/block.js";
import { announcesScript, findExamples, optsOut } from "../jsdoc/examples.js";
import { findFences } from "../jsdoc/fences.js";
import { between, type Span, textOf, type Word } from "../jsdoc/span.js";
import type { Projects } from "../project/projects.js";
import { isComponent } from "../project/scanner/components.js";
import { withTokens } from "../project/scanner/tokenizer.js";
import { type PageBlock, readPage } from "./pages/page.js";

/** A stretch of a page or a comment that is all of one kind. */
export interface Passage extends Word {
  /** A `script` is a piece of JavaScript or TypeScript, and a `fence` is code in any other language. */
  readonly kind: "prose" | "heading" | "script" | "fence";
  readonly section: number;
  /** The titles of the headings above it, outermost first. */
  readonly headings: readonly string[];
  /** Whether it starts as the old half of a pair. */
  readonly startsOld: boolean;
}

/** It also matches inside a string. */
export const DOC_COMMENT = /\/\*\*[^]*?(?:\*\/|$)/g;
const IN_COMMENT = { section: 0, headings: [], startsOld: false };

/** The passages of a page as one list, or a list for each doc comment of a source that has a match of `clue`. */
export function passagesIn(projects: Projects, file: string, text: string, clue: RegExp): Passage[][] {
  if (!clue.test(text)) return [];
  if (isPageFile(file)) return [readPage(projects, file, text).flatMap((block) => passageOf(block) ?? [])];
  return docCommentsIn(file, text)
    .filter((comment) => clue.test(textOf(text, comment)))
    .map((comment) => passagesOfComment(new Block(text, comment)));
}

function docCommentsIn(file: string, text: string): readonly Span[] {
  if (!isComponent(file)) return withTokens(text, !/\.[cm]?ts$/.test(file), ({ comments }) => comments);
  return Array.from(text.matchAll(DOC_COMMENT), ({ 0: comment, index }) =>
    between(index, index + comment.length),
  );
}

function passageOf(block: PageBlock): Passage | undefined {
  if (block.kind !== "fence") return { ...block, kind: block.kind === "heading" ? "heading" : "prose" };
  if (announcesScript(block.info)) return { ...block, ...block.code, kind: "script" };
  return block.startsOld || isStaleOnPurpose(block.info) ? undefined : { ...block, ...block.code };
}

/** A diff shows the old name beside the new one. */
function isStaleOnPurpose(info: string): boolean {
  return optsOut(info) || /^(?:diff|patch)/.test(info);
}

function passagesOfComment(block: Block): Passage[] {
  const passages: Passage[] = [];
  let position = block.start;
  const add = (kind: Passage["kind"], word: Word): void => {
    passages.push({ ...word, ...IN_COMMENT, kind });
  };
  const addProse = (end: number): void => {
    add("prose", { start: position, end, text: block.source.slice(position, end) });
  };
  const text = textOf(block.source, block).replace(/(?<=[\r\n][ \t]*)\*/g, " ");
  // The markup that an example of a component has blanked mentions names too.
  const wholly = ({ start, end }: Span): Word => ({
    start,
    end,
    text: text.slice(start - block.start, end - block.start),
  });
  const scripts = findExamples(block).flatMap(({ variants: [code] }) =>
    code ? { code: wholly(code), fence: undefined } : [],
  );
  const fences = findFences({ text, start: block.start }).map((fence) => ({ code: fence.code, fence }));
  // A fence that is a script is in both lists, and the sort keeps it before its twin.
  for (const { code, fence } of [...scripts, ...fences].sort((a, b) => a.code.start - b.code.start)) {
    if (code.start < position) continue;
    addProse(code.start);
    if (!fence || !isStaleOnPurpose(fence.info)) add(fence ? "fence" : "script", code);
    position = code.end;
  }
  addProse(block.end);
  return passages;
}
