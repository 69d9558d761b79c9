/** A half-open range of offsets into the file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span with what it says; for a quoted name, `text` has no quotes. */
export interface Word extends Span {
  readonly text: string;
}

export function textOf(source: string, { start, end }: Span): string {
  return source.slice(start, end);
}

export function between(start: number, end: number): Span {
  return { start, end };
}

/** What a sticky pattern matches at exactly `start`. */
export function wordAt(pattern: RegExp, source: string, start: number): Word | undefined {
  pattern.lastIndex = start;
  if (!pattern.test(source)) return undefined;
  const end = pattern.lastIndex;
  return { start, end, text: source.slice(start, end) };
}

/** Whether one of some offsets, which are in order, lies in a span. */
export function hasOffsetIn(offsets: readonly number[], { start, end }: Span): boolean {
  return (offsets[countBefore(offsets, start)] ?? Infinity) < end;
}

/** How many of some numbers, which are in order, are less than `start`. */
export function countBefore(offsets: ArrayLike<number>, start: number): number {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((offsets[middle] ?? 0) < start) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Returns a test for whether an offset lies in one of some spans of a text. */
export function spanTest(spans: readonly Span[], length: number): (offset: number) => boolean {
  const isCovered = new Uint8Array(length);
  for (const { start, end } of spans) isCovered.fill(1, start, end);
  return (offset) => isCovered[offset] === 1;
}

/** The offset at which each line of a text starts. */
export function lineStartsOf(text: string): number[] {
  return [
    0,
    ...Array.from(text.matchAll(/\r\n?|\n/g), ({ index, 0: lineBreak }) => index + lineBreak.length),
  ];
}
