import { isJsdocComment } from "./block.js";
import { isBlank, isLineBreak } from "./characters.js";
import type { Span } from "./span.js";

/** The comments between two tokens; the span runs from one token to the other. */
export interface Gap extends Span {
  readonly comments: readonly Comment[];
  /** The one that types the code after the gap. */
  readonly lastJsdoc: Comment | undefined;
}

export interface Comment extends Span {
  readonly gap: Gap;
  /** Its place in `gap.comments`. */
  readonly index: number;
  readonly isJsdoc: boolean;
  /** Whether no line break outside a comment parts it from the token before. */
  readonly trailsToken: boolean;
}

interface OpenGap extends Gap {
  end: number;
  comments: Comment[];
  lastJsdoc: Comment | undefined;
}

/** Groups a file's comments by the gap that they stand in. */
export function groupComments(source: string, spans: readonly Span[]): Comment[] {
  const comments: Comment[] = [];
  let gap: OpenGap | undefined;
  let trailsToken = false;
  for (const { start, end } of spans) {
    if (source[start] !== "/") continue;
    let previousEnd = start;
    let followsLineBreak = false;
    while (isBlank(source[previousEnd - 1])) {
      followsLineBreak = isLineBreak(source[--previousEnd]) || followsLineBreak;
    }

    if (gap?.end !== start) {
      gap = { start: previousEnd, end, comments: [], lastJsdoc: undefined };
      trailsToken = previousEnd > 0;
    }
    trailsToken &&= !followsLineBreak;
    const isJsdoc = isJsdocComment(source, { start, end });
    const comment = { start, end, gap, index: gap.comments.length, isJsdoc, trailsToken };
    comments.push(comment);
    gap.comments.push(comment);
    if (isJsdoc) gap.lastJsdoc = comment;
    gap.end = end;
    while (isBlank(source[gap.end])) gap.end++;
  }
  return comments;
}
