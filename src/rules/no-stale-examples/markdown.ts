import { announcesScript } from "../../jsdoc/examples.js";
import { between, type Span, textOf } from "../../jsdoc/span.js";
import type { Sample } from "./example.js";
import { halfStartedBy } from "./excuses.js";

/** The little that is needed of a node of `@eslint/markdown`, which is no dependency. */
export interface MarkdownNode {
  readonly type: string;
  readonly position: Readonly<Record<"start" | "end", { readonly offset: number }>>;
  readonly children?: readonly MarkdownNode[];
  /** The level of a heading. */
  readonly depth?: number;
}

/** These record the past, or plans that may never come true. */
const HISTORY_FILE =
  /(?:^|\/)(?:change-?logs?|changes|history|news|releases?(?:[-_]notes)?|\.changeset|blog|_?posts|versioned_docs|archived?|rfcs?|proposals?|ideas?|roadmap|designs?)(?:[-_./]|$)/i;
const HISTORY_HEADING = /change ?log|release notes|\bhistory$/i;
const MIGRATION = /migrat|upgrad|breaking|deprecat/i;
const FENCE = /^(?:`{3,}|~{3,})([^\r\n]*)/;
const ASKS_TO_SKIP = /<!--\s*eslint-skip\s*-->/;

/** The script fences of a Markdown file, in order. `file` is its path in the project. */
export function findFences(root: MarkdownNode, source: string, file: string): Sample[] {
  if (HISTORY_FILE.test(file)) return [];
  const samples: Sample[] = [];
  const headings: string[] = [];
  let lead = "";

  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const span = between(node.position.start.offset, node.position.end.offset);
    if (node.type === "heading") {
      headings.length = Math.min(headings.length, (node.depth ?? 1) - 1);
      lead = headings[(node.depth ?? 1) - 1] = textOf(source, span);
    } else if (node.type === "paragraph" || node.type === "html") {
      lead = textOf(source, span);
    } else if (node.type === "code") {
      const isHistory = headings.some((heading) => HISTORY_HEADING.test(heading));
      const code = isHistory || ASKS_TO_SKIP.test(lead) ? undefined : scriptIn(source, span);
      // In a migration guide, code shows the old way unless something says that it is the new one.
      const isMigration = [file, ...headings].some((title) => MIGRATION.test(title));
      const half = lead.length < 80 ? halfStartedBy(lead) : undefined;
      if (code) {
        samples.push({ readings: [code], isMarked: true, startsOld: half ? half === "old" : isMigration });
      }
      lead = "";
    } else {
      for (const child of node.children?.toReversed() ?? []) pending.push(child);
    }
  }
  return samples;
}

function scriptIn(source: string, fence: Span): Sample["readings"][number] | undefined {
  const written = textOf(source, fence);
  const [opening, info] = FENCE.exec(written) ?? [];
  if (opening === undefined || !announcesScript(info ?? "")) return undefined;
  // The marks of a quotation around the fence become blanks, so that offsets stay as they are.
  const isQuoted = source.slice(source.lastIndexOf("\n", fence.start) + 1, fence.start).includes(">");
  const body = written.slice(opening.length).replace(/[`~]{3,99}$/, "");
  const text = isQuoted ? body.replace(/^[ \t>]+/gm, (marks) => " ".repeat(marks.length)) : body;
  const start = fence.start + opening.length;
  return { start, end: start + text.length, text };
}
