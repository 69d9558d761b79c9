import type { Block } from "../../jsdoc/block.js";
import { isLineBreak } from "../../jsdoc/characters.js";
import { type Edit, insert, remove, replace } from "../../jsdoc/edits.js";
import type { Comment } from "../../jsdoc/gaps.js";
import { between, type Span, textOf } from "../../jsdoc/span.js";

/** A line break like those of the file, and the indentation of the line at `position`. */
function newLineAt(source: string, position: number): string {
  let lineStart = position;
  while (lineStart > 0 && !isLineBreak(source[lineStart - 1])) lineStart--;
  const indentation = /^[ \t]*/.exec(source.slice(lineStart, position))?.[0] ?? "";
  const lineFeed = source.indexOf("\n");
  return (source[lineFeed - 1] === "\r" ? "\r\n" : "\n") + indentation;
}

/** Starts a new line at a comment that trails a token. */
export function breakBefore(source: string, { start, index, gap }: Comment): Edit[] {
  return [replace(between(gap.comments[index - 1]?.end ?? gap.start, start), newLineAt(source, start))];
}

/** Turns a `/*` comment, or a run of `//` comments, into JSDoc. */
export function toJsdoc(source: string, run: readonly Comment[]): Edit[] | undefined {
  const [first] = run;
  const last = run.at(-1);
  if (!first || !last) return undefined;
  if (source.startsWith("/*", first.start)) return [insert(first.start + 1, "*")];

  // Counting the second slash, since a line that goes on with `/` would close the new margin.
  if (run.some(({ start, end }) => `*${source.slice(start + 2, end)}`.includes("*/"))) return undefined;
  const slashesOf = ({ start }: Comment): Span => between(start, start + 2);
  if (first === last) return [replace(slashesOf(first), "/**"), insert(last.end, " */")];
  const newLine = newLineAt(source, first.start);
  return [
    insert(first.start, `/**${newLine}`),
    ...run.map((comment) => replace(slashesOf(comment), " *")),
    insert(last.end, `${newLine} */`),
  ];
}

/** Moves a block to just above the code, past the blocks that stand between them. */
export function moveAboveCode(source: string, comment: Comment): Edit[] {
  const { gap, index } = comment;
  const last = gap.lastJsdoc ?? comment;
  const separator = between(comment.end, gap.comments[index + 1]?.start ?? comment.end);
  return [
    remove(between(comment.start, separator.end)),
    insert(last.end, textOf(source, separator) + textOf(source, comment)),
  ];
}

/** Makes one block of two neighbours: both descriptions, then the tags of both. */
export function mergeBlocks(earlier: Block, later: Block): Edit[] {
  const { source } = earlier;
  const tagsOf = ({ tags }: Block): Span => between(tags[0]?.start ?? 0, tags.at(-1)?.end ?? 0);
  const parts = [earlier.description, later.description, tagsOf(earlier), tagsOf(later)].map((span) =>
    textOf(source, span),
  );
  const newLine = newLineAt(source, earlier.start);
  const lines = parts.filter(Boolean).map((part) => `${newLine} * ${part}`);
  return [replace(between(earlier.start, later.end), `/**${lines.join("")}${newLine} */`)];
}

/** Moves a block to a line of its own just before `position`, and indents it as that line is. */
export function moveBefore(source: string, comment: Comment, position: number): Edit[] {
  const { gap, index } = comment;
  const [oldLine, newLine] = [newLineAt(source, comment.start), newLineAt(source, position)];
  const text = textOf(source, comment).replaceAll(oldLine, newLine);
  const endsLine = comment.trailsToken && /[\r\n]/.test(source.slice(comment.end, gap.end));
  const removed = endsLine
    ? between(gap.comments[index - 1]?.end ?? gap.start, comment.end)
    : between(comment.start, gap.comments[index + 1]?.start ?? gap.end);
  const startsLine = position === 0 || source.endsWith(newLine, position);
  return [insert(position, `${startsLine ? "" : newLine}${text}${newLine}`), remove(removed)];
}
