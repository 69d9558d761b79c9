import { countBefore } from "../../jsdoc/span.js";

/** The table of a longest common subsequence has a cell for each pair of items. */
const MAX_CELLS = 2 ** 21;

/**
 * A diff of two lists. For each new item it gives the index of the old one that it keeps, or -1 if it was inserted.
 * A stretch that is too long for the exact method is first split at the items that stand once in each list.
 */
export function align(before: readonly string[], after: readonly string[]): Int32Array {
  const kept = new Int32Array(after.length).fill(-1);
  const stretches: [number, number, number, number][] = [[0, before.length, 0, after.length]];
  for (let [oldStart, oldEnd, newStart, newEnd] of stretches) {
    while (oldStart < oldEnd && newStart < newEnd && before[oldStart] === after[newStart]) {
      kept[newStart++] = oldStart++;
    }
    while (oldStart < oldEnd && newStart < newEnd && before[oldEnd - 1] === after[newEnd - 1]) {
      kept[--newEnd] = --oldEnd;
    }
    const [olds, news] = [before.slice(oldStart, oldEnd), after.slice(newStart, newEnd)];
    const isShort = olds.length * news.length <= MAX_CELLS;
    const pairs = isShort ? commonSubsequence(olds, news) : uniqueItemsInOrder(olds, news);
    let [oldNext, newNext] = [oldStart, newStart];
    for (const [oldIndex, newIndex] of pairs) {
      kept[newStart + newIndex] = oldStart + oldIndex;
      if (!isShort) stretches.push([oldNext, oldStart + oldIndex, newNext, newStart + newIndex]);
      [oldNext, newNext] = [oldStart + oldIndex + 1, newStart + newIndex + 1];
    }
    if (!isShort && pairs.length > 0) stretches.push([oldNext, oldEnd, newNext, newEnd]);
  }
  return kept;
}

type Pair = [oldIndex: number, newIndex: number];

function commonSubsequence(olds: readonly string[], news: readonly string[]): Pair[] {
  if (olds.length === 0 || news.length === 0) return [];
  const width = news.length + 1;
  const lengths = new Uint16Array((olds.length + 1) * width);
  const lengthFrom = (row: number, column: number): number => lengths[row * width + column] ?? 0;
  for (let row = olds.length - 1; row >= 0; row--) {
    for (let column = news.length - 1; column >= 0; column--) {
      lengths[row * width + column] =
        olds[row] === news[column]
          ? lengthFrom(row + 1, column + 1) + 1
          : Math.max(lengthFrom(row + 1, column), lengthFrom(row, column + 1));
    }
  }
  const pairs: Pair[] = [];
  for (let row = 0, column = 0; row < olds.length && column < news.length;) {
    if (olds[row] === news[column]) pairs.push([row++, column++]);
    else if (lengthFrom(row + 1, column) >= lengthFrom(row, column + 1)) row++;
    else column++;
  }
  return pairs;
}

/** The longest run of the items that stand once in each list, in the same order in both. */
function uniqueItemsInOrder(olds: readonly string[], news: readonly string[]): Pair[] {
  const [inOlds, inNews] = [placesOfUniqueItems(olds), placesOfUniqueItems(news)];
  interface Run {
    readonly last: Pair;
    readonly rest: Run | undefined;
  }
  // For each length, the run of that length that ends earliest among the old items.
  const runs: Run[] = [];
  const ends: number[] = [];
  for (const [item, newIndex] of inNews) {
    const oldIndex = inOlds.get(item) ?? -1;
    if (oldIndex < 0 || newIndex < 0) continue;
    const length = countBefore(ends, oldIndex);
    ends[length] = oldIndex;
    runs[length] = { last: [oldIndex, newIndex], rest: runs[length - 1] };
  }
  const pairs: Pair[] = [];
  for (let run = runs.at(-1); run; run = run.rest) pairs.push(run.last);
  return pairs.reverse();
}

/** An item that is repeated has the place -1. */
function placesOfUniqueItems(items: readonly string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [index, item] of items.entries()) places.set(item, places.has(item) ? -1 : index);
  return places;
}
