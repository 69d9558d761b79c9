import { announcesScript } from "../../jsdoc/examples.js";
import { findFences } from "../../jsdoc/fences.js";
import type { Word } from "../../jsdoc/span.js";
import type { Sample } from "./example.js";
import { asksToSkip, halfStartedBy, isAboutOtherVersions, isNoticeOfOtherVersions } from "./skips.js";

/** The code of a Markdown or MDX page. */
export interface Page {
  /** Its script fences, in order. */
  readonly fences: readonly Sample[];
  /** The `import` statements of the page itself, which only MDX has. */
  readonly imports: readonly Sample[];
}

const FRONT_MATTER = /^---\r?\n[^]*?\n---(?=\r?\n|$)/;
const TITLE = /^title: *["']?(.*?)["']?\r?$/m;
/** A heading, an admonition or a run of other lines. */
const PARAGRAPH =
  /^ {0,3}#{1,6} .*|^:::\w[^]{0,2000}?^:::|^(?:(?! {0,3}#{1,6} )[ \t]*\S.*(?:\r?\n)?){1,1000}/gm;
const HEADING = /^ {0,3}(#{1,6}) (.*)|^(.+)\r?\n(?:(=)=*|-+)\s*$/;
/** Front matter stands above every heading. */
const TITLE_DEPTH = 0;
const DEEPEST = 6;

/** In the README of a package, the title is never history, and a notice under it holds only up to the next heading. */
export function readPage(text: string, { isMdx, isReadme }: { isMdx: boolean; isReadme: boolean }): Page {
  const [frontMatter = ""] = FRONT_MATTER.exec(text) ?? [];
  const headings = new Headings(isReadme);
  headings.enter(TITLE_DEPTH, TITLE.exec(frontMatter)?.[1] ?? "");
  const fences: Sample[] = [];
  const imports: Sample[] = [];
  let position = frontMatter.length;
  let isInComment = false;

  for (const fence of [...findFences({ text: text.slice(position), start: position }), undefined]) {
    const prose = text.slice(position, fence?.start);
    let lead = "";
    for (const { 0: paragraph, index } of prose.matchAll(PARAGRAPH)) {
      if (isMdx && !isInComment && paragraph.startsWith("import ")) {
        const code: Word = {
          start: position + index,
          end: position + index + paragraph.length,
          text: paragraph,
        };
        imports.push({ readings: [code], isMarked: false });
      }
      const lastMark = paragraph
        .replace(/`[^`\n]*`/g, "")
        .match(/<!--|-->|\{\/\*|\*\/\}/g)
        ?.at(-1);
      if (lastMark) isInComment = lastMark === "<!--" || lastMark === "{/*";
      headings.read(paragraph);
      lead = paragraph;
    }
    if (!fence) break;
    position = fence.end;
    if (isInComment || headings.isHistory || asksToSkip(lead) || !announcesScript(fence.info)) continue;
    const title = /\[(.*)\]|title=["'](.*?)["']/.exec(fence.info.slice(0, 200))?.slice(1).join("") ?? "";
    const startsOld = (halfStartedBy(title) ?? halfStartedBy(lead)) === "old";
    fences.push({ readings: [fence.code], isMarked: true, startsOld, section: headings.section });
  }
  return { fences, imports };
}

/** Follows the headings of a page, and knows whether the current section is about other versions. */
class Headings {
  section = 0;
  #depth = TITLE_DEPTH;
  /** The depth of the heading whose section is history. */
  #historyDepth: number | undefined;

  constructor(private readonly isReadme: boolean) {}

  get isHistory(): boolean {
    return this.#historyDepth !== undefined;
  }

  read(paragraph: string): void {
    const [, hashes, title, underlined, isFirstLevel] = HEADING.exec(paragraph) ?? [];
    if (hashes !== undefined) this.enter(hashes.length, title ?? "");
    else if (underlined !== undefined) this.enter(isFirstLevel ? 1 : 2, underlined);
    else if (isNoticeOfOtherVersions(paragraph)) {
      this.#historyDepth ??= this.#isTitleOfReadme ? DEEPEST : this.#depth;
    }
  }

  enter(depth: number, title: string): void {
    if (depth <= (this.#historyDepth ?? -1)) this.#historyDepth = undefined;
    this.#depth = depth;
    this.section++;
    if (isAboutOtherVersions(title) && !this.#isTitleOfReadme) this.#historyDepth ??= depth;
  }

  /** The first two sections are the front matter and the title. */
  get #isTitleOfReadme(): boolean {
    return this.isReadme && this.#depth <= 1 && this.section <= 2;
  }
}
