import path from "node:path";

import { pathBelow } from "../../project/disk/paths.js";
import type { Projects } from "../../project/projects.js";
import { type MarkdownBlock, readBlocks } from "./markdown.js";
import { Sections } from "./sections.js";
import { asksToSkip, halfStartedBy, isHistoryFile } from "./skips.js";

/** A block of a page that speaks of the project as it is today. */
export type PageBlock = MarkdownBlock & {
  /** It is the same for the blocks under one heading. */
  readonly section: number;
  /** The titles of the headings above it, outermost first. */
  readonly headings: readonly string[];
  /** For a fence, whether its title or the text before it marks it as the old way. */
  readonly startsOld: boolean;
};

/** In YAML or in TOML. It may be empty. */
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*(?=\r?\n)[^]*?\n\1[ \t]*(?=\r?\n|$)/;
const TITLE = /^title *[:=] *["']?(.*?)["']?\r?$/dm;

/** A page without its comments, its history and the fences that ask to be skipped. */
export function readPage(projects: Projects, file: string, text: string): PageBlock[] {
  const { directory } = projects.of(file).manifest;
  const relative = pathBelow(directory, file);
  const isReadme = /^readme\.\w+$/i.test(relative);
  // Each snapshot under `versioned_docs` may have a copy of the manifest.
  const holder = path.basename(path.relative(projects.cwd, path.dirname(directory)));
  const isHistory = !isReadme && isHistoryFile(`${holder}/${relative}`);
  return isHistory ? [] : [...currentBlocksOf(text, file.endsWith(".mdx"), isReadme)];
}

function* currentBlocksOf(text: string, isMdx: boolean, isReadme: boolean): Generator<PageBlock> {
  const [frontMatter = ""] = FRONT_MATTER.exec(text) ?? [];
  const [start = 0, end = 0] = TITLE.exec(frontMatter)?.indices?.[1] ?? [];
  const title = text.slice(start, end);
  const sections = new Sections(title, isReadme);
  if (!sections.isHistory) {
    yield {
      kind: "heading",
      start,
      end,
      text: title,
      title,
      depth: 0,
      section: sections.count,
      headings: [],
      startsOld: false,
    };
  }
  let lead = "";
  let isSkipAsked = false;
  for (const block of readBlocks(text, frontMatter.length, isMdx)) {
    sections.read(block);
    const isFence = block.kind === "fence";
    if (block.kind !== "comment" && !sections.isHistory && !(isFence && isSkipAsked)) {
      const startsOld = isFence && (halfStartedBy(titleIn(block.info)) ?? halfStartedBy(lead)) === "old";
      const headings = block.kind === "heading" ? sections.titles.slice(0, -1) : sections.titles;
      yield { ...block, section: sections.count, headings, startsOld };
    }
    // The marks of several tools may stand above one fence.
    isSkipAsked = !isFence && (asksToSkip(block.text) || (isSkipAsked && block.kind === "comment"));
    lead = isFence ? "" : block.kind === "heading" ? block.title : block.text;
  }
}

function titleIn(info: string): string {
  return /\[(.*)\]|title=["'](.*?)["']/.exec(info.slice(0, 200))?.slice(1).join("") ?? "";
}
