// A Markdown processor hands over one code block at a time. Its meaning depends on its page, which is read from the disk.
import path from "node:path";

import { between, countBefore, lineStartsOf, type Span, type Word } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import { projectsOf, realFileOf } from "../../lint/linted-project.js";
import { externalNameTest, rootsOf, type SearchOptions } from "../../lint/settings.js";
import { Library } from "../../mentions/examples/library.js";
import { readBlocks } from "../../mentions/pages/markdown.js";
import { readPage } from "../../mentions/pages/page.js";
import { readOptional } from "../../project/disk/files.js";
import { resolverAt } from "../../resolve/standalone.js";
import type { Report } from "./messages.js";
import { checkPage } from "./samples.js";

/** The page whose blocks are being linted. ESLint lints them all in one go, and then this is forgotten. */
let current:
  { readonly key: string; readonly reports: readonly Report[]; readonly fences: readonly Word[] } | undefined;
/** The processor of eslint-plugin-mdx hands over the whole page, and then its blocks again. */
let lintedPage: string | undefined;

export function noteLintedPage({ physicalFilename }: RuleContext): void {
  lintedPage = physicalFilename;
  queueMicrotask(() => (lintedPage = undefined));
}

/** The reports of the linted block's page that lie in that block. */
export function checkCodeBlock(context: RuleContext, options: SearchOptions): Report[] {
  if (lintedPage === context.physicalFilename) return [];
  const [projects, file, code] = [projectsOf(context), realFileOf(context), context.sourceCode.text];
  const libraryFor = (): Library =>
    new Library(
      resolverAt(projects, file, rootsOf(context, options), externalNameTest(context, options)),
      true,
    );
  const check = (text: string): Pick<NonNullable<typeof current>, "fences" | "reports"> => ({
    reports: checkPage(context, readPage(projects, file, text), libraryFor),
    fences: readBlocks(text, 0, file.endsWith(".mdx")).flatMap((block) =>
      block.kind === "fence" && block.info !== "" ? block.code : [],
    ),
  });

  const saved = readOptional(file) ?? "";
  const key = JSON.stringify([file, options, saved]);
  if (current?.key !== key) {
    current = { key, ...check(saved) };
    queueMicrotask(() => (current = undefined));
  }
  // A block that was edited since the page was saved is checked alone.
  const { fences, reports } = fenceOf(context, current.fences)
    ? current
    : check(`${"`".repeat(20)}ts\n${code}\n`);
  const fence = fenceOf(context, fences);
  if (!fence) return [];
  const inBlock = offsetsIn(code, fence);
  const moved = <Part extends Span>(part: Part): Part => ({
    ...part,
    ...between(inBlock(part.start), inBlock(part.end)),
  });
  return reports
    .filter(({ at }) => fence.start <= at.start && at.end <= fence.end)
    .map((report) => ({
      ...report,
      at: moved(report.at),
      suggest: (report.suggest ?? []).map((one) => ({ ...one, fix: one.fix?.map(moved) })),
    }));
}

/** Of the fences with the block's code, the one nearest to the number that the processor has given the block. */
function fenceOf({ filename, sourceCode }: RuleContext, fences: readonly Word[]): Word | undefined {
  const number = Number(/^\d+/.exec(path.basename(filename))?.[0] ?? 0);
  const code = withoutBlanks(sourceCode.text);
  // A processor puts the comments above a fence, such as `eslint-disable`, before its code.
  const fits = ({ text }: Word): boolean => {
    const own = withoutBlanks(text);
    return own !== "" && code.endsWith(own) && /^(?:\/\*[^]*\*\/)?$/.test(code.slice(0, -own.length));
  };
  const matches = [...fences.entries()].filter(([, fence]) => fits(fence));
  return matches.sort(([a], [b]) => Math.abs(a - number) - Math.abs(b - number))[0]?.[1];
}

function withoutBlanks(text: string): string {
  return text.replace(/\s+/g, "");
}

/** Returns a function from an offset of the page to one of the block. Their lines end alike, but are indented differently. */
function offsetsIn(code: string, fence: Word): (offset: number) => number {
  const lineEndsOf = (text: string): number[] => {
    const trimmed = text.trimEnd();
    const starts = lineStartsOf(trimmed);
    return starts.map((start, line) => start + trimmed.slice(start, starts[line + 1]).trimEnd().length);
  };
  const [inFence, inCode] = [lineEndsOf(fence.text), lineEndsOf(code)];
  return (offset) => {
    const line = countBefore(inFence, offset - fence.start);
    return (
      (inCode[line + inCode.length - inFence.length] ?? 0) - ((inFence[line] ?? 0) - (offset - fence.start))
    );
  };
}
