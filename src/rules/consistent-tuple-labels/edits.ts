import { isIdentifier } from "../../jsdoc/characters.js";
import { type Edit, insert, remove, replace } from "../../jsdoc/edits.js";
import { isReservedWord } from "../../jsdoc/reserved-words.js";
import { between, textOf } from "../../jsdoc/span.js";
import { variableNameFor } from "../../spelling.js";
import type { Element } from "./tuples.js";

/** Names that say what a value is made of, not what it stands for. */
const UNINFORMATIVE_TYPES = new Set(
  `Array ArrayLike Awaited BigInt Boolean Exclude Extract Function InstanceType Map NonNullable Number Object Omit
  Parameters Partial Pick Promise Readonly ReadonlyArray Record Required ReturnType Set String Symbol`.split(
    /\s+/,
  ),
);

const COMMENTS = /(?:\/\*[^]*?\*\/|\/\/.*)\s*/g;

/** `userRecord` for `UserRecord`, `htmlElement` for `HTMLElement`; none for `string` or `T`. */
export function labelFromType({ typeName }: Element): string | undefined {
  if (
    typeName === undefined ||
    !/^\p{Lu}.*\p{Ll}|^\p{Lu}{3,}$/u.test(typeName) ||
    UNINFORMATIVE_TYPES.has(typeName)
  ) {
    return undefined;
  }
  const label = variableNameFor(typeName);
  // A label may be a keyword, but it becomes a parameter's name when the tuple is spread into a signature.
  return isIdentifier(label) && !isReservedWord(label) ? label : undefined;
}

export function addLabel({ type, questionMark }: Element, label: string): Edit[] {
  return questionMark
    ? [insert(type.start, `${label}?: `), remove(questionMark)]
    : [insert(type.start, `${label}: `)];
}

export function removeLabel(
  { label, type, hasOptionalLabel, questionMark, restAfterLabel }: Element,
  source: string,
): Edit[] {
  if (!label) return [];
  const labelled = between(label.start, (restAfterLabel ?? type).start);
  const removal = replace(labelled, textOf(source, labelled).match(COMMENTS)?.join("") ?? "");
  if (!hasOptionalLabel || questionMark) return [removal];
  // A `?` after `A | B` would belong to `B` alone.
  const needsParentheses = /[|&]|=>|\b(?:extends|keyof|typeof|readonly|function)\b/.test(
    source.slice(type.start, type.end),
  );
  return needsParentheses
    ? [removal, insert(type.start, "("), insert(type.end, ")?")]
    : [removal, insert(type.end, "?")];
}

/** Turns `a: T?` into `a?: T`, and `a: ...T` into `...a: T`. */
export function moveMarks({ label, restAfterLabel, questionMark, hasOptionalLabel }: Element): Edit[] {
  if (!label) return [];
  if (questionMark) return [remove(questionMark), ...(hasOptionalLabel ? [] : [insert(label.end, "?")])];
  return restAfterLabel ? [remove(restAfterLabel), insert(label.start, "...")] : [];
}

/** `wanted`, or the first of `wanted2`, `wanted3`… that is free. It is then taken. */
export function claimLabel(wanted: string, taken: Map<string, number>): string {
  let label = wanted;
  let count = taken.get(wanted) ?? 1;
  while (taken.has(label)) label = `${wanted}${++count}`;
  taken.set(label, 1).set(wanted, count);
  return label;
}
