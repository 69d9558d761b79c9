import { announcesScript, findExamples, optsOut } from "../../jsdoc/examples.js";
import { between, type Span, textOf, type Word } from "../../jsdoc/span.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { PageBlock } from "../../lint/pages/page.js";

/** A stretch of a page or a comment, in which a word is either code or prose. */
export interface Passage extends Word {
  /** A `script` is a piece of JavaScript or TypeScript. Any other fence is read like prose. */
  readonly kind: "prose" | "heading" | "script";
  readonly section: number;
  /** Whether it starts as the old half of a pair. */
  readonly startsOld: boolean;
}

export function passagesOfPage(blocks: readonly PageBlock[]): Passage[] {
  return blocks.flatMap((block): Passage[] => {
    const { section, startsOld } = block;
    if (block.kind !== "fence") return [{ ...block, kind: block.kind === "heading" ? "heading" : "prose" }];
    if (announcesScript(block.info)) return [{ ...block.code, kind: "script", section, startsOld }];
    // A diff shows the old name on purpose.
    const isSkipped = startsOld || optsOut(block.info) || /^(?:diff|patch)/.test(block.info);
    return isSkipped ? [] : [{ ...block.code, kind: "prose", section, startsOld }];
  });
}

export function passagesOfComment(block: LintedBlock): Passage[] {
  const passages: Passage[] = [];
  const addProse = (span: Span): void => {
    passages.push({ ...span, text: textOf(block.source, span), kind: "prose", section: 0, startsOld: false });
  };
  let position = block.start;
  for (const { variants } of findExamples(block)) {
    const [code] = variants;
    if (!code || code.start < position) continue;
    addProse(between(position, code.start));
    passages.push({ ...code, kind: "script", section: 0, startsOld: false });
    position = code.end;
  }
  addProse(between(position, block.end));
  return passages;
}
