import path from "node:path";

import { pathBelow } from "../../project/disk/paths.js";
import type { RuleContext } from "../context.js";
import { fileOf } from "../linted-file.js";
import { projectOf, realFileOf } from "../linted-project.js";
import { type MarkdownBlock, readBlocks } from "./markdown.js";
import { Sections } from "./sections.js";
import { asksToSkip, halfStartedBy, isHistoryFile } from "./skips.js";

/** A block of a page that speaks of the project as it is today. */
export type PageBlock = MarkdownBlock & {
  /** It is the same for the blocks under one heading. */
  readonly section: number;
  /** For a fence, whether its title or the text before it marks it as the old way. */
  readonly startsOld: boolean;
};

const FRONT_MATTER = /^---\r?\n[^]*?\n---(?=\r?\n|$)/;
const TITLE = /^title: *["']?(.*?)["']?\r?$/dm;

/** The linted page, without its comments, its history and the fences that ask to be skipped. All rules share it. */
export function pageOf(context: RuleContext): readonly PageBlock[] {
  return fileOf(context).memo("page", () => {
    const { directory } = projectOf(context).manifest;
    const file = pathBelow(directory, realFileOf(context));
    const isReadme = /^readme\.\w+$/i.test(file);
    // Each snapshot under `versioned_docs` may have a copy of the manifest.
    const holder = path.basename(path.relative(context.cwd, path.dirname(directory)));
    const isHistory = !isReadme && isHistoryFile(`${holder}/${file}`);
    return isHistory ? [] : [...currentBlocksOf(context.sourceCode.text, file.endsWith(".mdx"), isReadme)];
  });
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
      yield { ...block, section: sections.count, startsOld };
    }
    // The marks of several tools may stand above one fence.
    isSkipAsked = !isFence && (asksToSkip(block.text) || (isSkipAsked && block.kind === "comment"));
    lead = isFence ? "" : block.kind === "heading" ? block.title : block.text;
  }
}

function titleIn(info: string): string {
  return /\[(.*)\]|title=["'](.*?)["']/.exec(info.slice(0, 200))?.slice(1).join("") ?? "";
}
