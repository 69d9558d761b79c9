import type { MarkdownBlock } from "./markdown.js";
import { isAboutOtherVersions, isNoticeOfOtherVersions } from "./skips.js";

/** The title in the front matter stands above every heading. */
const TITLE_DEPTH = 0;
const DEEPEST = 6;

/** Site generators set a notice apart as a quotation, an admonition, an element, a template tag or a shortcode. */
const OPENS_NOTICE = /^\s*(?:>|:{2,} ?\w|!!!|\?\?\?|<[a-z]|\{%|\{\{[<%])/i;
const CLOSES_NOTICE = /^\s*>|(?:^|\n)\s*:{2,}\s*$|<\/[\w.-]+>|\/>\s*$|\{% *(?:end|\/)|\{\{[<%] *\//;
/** The body of MkDocs's `!!! warning` is indented, and nothing closes it. */
const HAS_INDENTED_BODY = /^\s*(?:!!!|\?\?\?)/;

/** Follows the headings of a page, and knows whether the current section is about other versions. */
export class Sections {
  count = 0;
  /** The titles of the current section and of those around it, outermost first. */
  titles: readonly string[] = [];
  #depths: readonly number[] = [];
  #depth = TITLE_DEPTH;
  /** The depth of the heading whose section is history. */
  #historyDepth: number | undefined;
  /** The paragraph that opened a notice which is still open. */
  #noticeOpener: string | undefined;

  /** In the README of a package, the title is never history, and a notice under it holds only up to the next heading. */
  constructor(
    title: string,
    private readonly isReadme: boolean,
  ) {
    this.#enter(TITLE_DEPTH, title);
  }

  get isHistory(): boolean {
    return this.#historyDepth !== undefined;
  }

  read(block: MarkdownBlock): void {
    if (block.kind === "heading") this.#enter(block.depth, block.title);
    if (block.kind !== "paragraph") return;
    const { text } = block;
    if (HAS_INDENTED_BODY.test(this.#noticeOpener ?? "") && !/^\s/.test(text)) this.#noticeOpener = undefined;
    if (OPENS_NOTICE.test(text)) this.#noticeOpener ??= text;
    if (this.#noticeOpener === undefined) return;
    if (isNoticeOfOtherVersions(text)) this.#historyDepth ??= this.#isTitleOfReadme ? DEEPEST : this.#depth;
    if (CLOSES_NOTICE.test(text)) this.#noticeOpener = undefined;
  }

  #enter(depth: number, title: string): void {
    if (depth <= (this.#historyDepth ?? -1)) this.#historyDepth = undefined;
    this.#depth = depth;
    this.#depths = [...this.#depths.filter((outer) => outer < depth), depth];
    this.titles = [...this.titles.slice(0, this.#depths.length - 1), title];
    this.#noticeOpener = undefined;
    this.count++;
    if (isAboutOtherVersions(title) && !this.#isTitleOfReadme) this.#historyDepth ??= depth;
  }

  /** The first two sections are the front matter and the title. */
  get #isTitleOfReadme(): boolean {
    return this.isReadme && this.#depth <= 1 && this.count <= 2;
  }
}
