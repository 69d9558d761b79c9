import { distance } from "fastest-levenshtein";

export const MAX_SUGGESTIONS = 3;

/** Edit distance that ignores case and counts two swapped neighbours as one slip. */
export function slipsBetween(written: string, meant: string): number {
  const [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let first = 0;
  while (a[first] === b[first]) first++;
  const isSwap = a[first] === b[first + 1] && a[first + 1] === b[first] && a.endsWith(b.slice(first + 2));
  return isSwap ? 1 : edits;
}

/**
 * The candidates that `written` may be a misspelling of. Only the nearest count. `accept` is asked only until there
 * are enough.
 */
export function nearNames(
  written: string,
  candidates: Iterable<string>,
  accept?: (name: string) => boolean,
): string[] {
  const allowed = written.length < 3 ? 0 : written.length < 9 ? 1 : 2;
  const near = new Map<string, number>();
  for (const name of candidates) {
    if (name === written || Math.abs(name.length - written.length) > allowed) continue;
    // Slips at both ends are rare, and this spares most of a large project the full comparison.
    if (
      !isSameLetter(name, 0, written, 0) &&
      !isSameLetter(name, name.length - 1, written, written.length - 1)
    ) {
      continue;
    }
    const slips = slipsBetween(written, name);
    if (slips <= allowed && !isAnotherWord(written, name, slips)) near.set(name, slips);
  }
  const accepted: string[] = [];
  for (const [name, slips] of [...near].sort(
    ([a, slipsA], [b, slipsB]) => slipsA - slipsB || (a < b ? -1 : 1),
  )) {
    // Beside a nearer name, a further one is only a guess.
    if (accepted.length === MAX_SUGGESTIONS || slips > (near.get(accepted[0] ?? "") ?? slips)) break;
    if (accept?.(name) ?? true) accepted.push(name);
  }
  return accepted;
}

/** Some small differences are made on purpose: `getSize` and `setSize`, `Vector2` and `Vector3`, `VNode` and `Node`. */
function isAnotherWord(a: string, b: string, slips: number): boolean {
  // `BASE_UNIT` and `BaseUnit` are the same words in two styles.
  const [lettersA, lettersB] = [a, b].map((name) => name.replace(/(?<=\p{L})_(?=\p{L})/gu, "").toLowerCase());
  if (slips > 0 && lettersA === lettersB) return false;
  const [digitsA, digitsB] = [a.replace(/\D/g, ""), b.replace(/\D/g, "")];
  if (digitsA !== digitsB && (slips > 1 || (digitsA !== "" && digitsB !== ""))) return true;
  // A slip beside another case leaves too little in common for `clean` and `CLEAR`, or in any short name.
  const capitalsOf = (name: string): number => name.replace(/\P{Lu}/gu, "").length;
  if (slips > 0 && /\p{Ll}/u.test(a) !== /\p{Ll}/u.test(b)) return true;
  if (slips > 0 && a.length < 5 && /\p{Ll}/u.test(a) && capitalsOf(a) !== capitalsOf(b)) return true;
  if (isSameLetter(a, 0, b, 0)) return false;
  const isSwap = isSameLetter(a, 0, b, 1) && isSameLetter(a, 1, b, 0);
  const hasPrefix = /^\p{Lu}{2}/u.test(a.length > b.length ? a : b);
  return slips > 1 || (!isSwap && (a.length === b.length || hasPrefix || a.length < 5));
}

function isSameLetter(a: string, indexA: number, b: string, indexB: number): boolean {
  const CASE_BIT = 32;
  return (a.charCodeAt(indexA) | CASE_BIT) === (b.charCodeAt(indexB) | CASE_BIT);
}

/** The one name that differs from `written` in case alone, if there is exactly one. */
export function loneCaseMatch(written: string, names: readonly string[]): string | undefined {
  const matches = names.filter((name) => name.toLowerCase() === written.toLowerCase());
  return matches.length === 1 ? matches[0] : undefined;
}

/** Whether `written` is `meant` but for its case, or for one slip in a name that is long enough to tell. */
export function isSlipOf(written: string, meant: string): boolean {
  return (
    Math.abs(written.length - meant.length) <= 1 &&
    slipsBetween(written, meant) <= (written.length < 3 ? 0 : 1)
  );
}

/** `userRecord` for `UserRecord`, and `htmlElement` for `HTMLElement`. */
export function variableNameFor(typeName: string): string {
  return typeName.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
}

/** Whether two names have a word in common, as `parseDate` and `readDate` do. */
export function sharesWord(a: string, b: string): boolean {
  return wordsIn(a).some((word) => word.length > 2 && wordsIn(b).includes(word));
}

/** The words of a name such as `parseDate` or `max_size`, in lower case. */
export function wordsIn(name: string): string[] {
  return name
    .split(/(?<!\p{Lu})(?=\p{Lu})|(?=\p{Lu}\p{Ll})|\P{L}+/u)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}
