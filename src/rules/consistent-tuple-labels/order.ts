// The orders of optional and rest elements that TypeScript rejects, with each mark read as if it stood in its place.
import type { Element } from "./tuples.js";

export interface OrderFault {
  readonly element: Element;
  readonly messageId: "requiredAfterOptional" | "optionalAfterRest" | "restAfterRest" | "optionalRest";
  /** The earlier element that it must not follow. */
  readonly earlier?: Element;
}

export function isRest({ rest, restAfterLabel }: Element): boolean {
  return (rest ?? restAfterLabel) !== undefined;
}

function isOptional({ questionMark, hasOptionalLabel }: Element): boolean {
  return hasOptionalLabel || questionMark !== undefined;
}

/** The first fault. Only the spread of an array ends the list, and `spreadsArray` says which spreads count as one. */
export function findOrderFault(
  elements: readonly Element[],
  spreadsArray = ({ shape }: Element) => shape === "array",
): OrderFault | undefined {
  let optional: Element | undefined;
  let rest: Element | undefined;
  for (const element of elements) {
    if (isRest(element)) {
      if (isOptional(element)) return { element, messageId: "optionalRest" };
      if (rest && spreadsArray(element)) return { element, messageId: "restAfterRest", earlier: rest };
      if (spreadsArray(element)) rest = element;
    } else if (isOptional(element)) {
      if (rest) return { element, messageId: "optionalAfterRest", earlier: rest };
      optional ??= element;
    } else if (optional) return { element, messageId: "requiredAfterOptional", earlier: optional };
  }
  return undefined;
}

/** Whether TypeScript accepts a tuple once its marks stand in their places. If not, no edit of its labels is offered. */
export function isSoundWithMarksMoved(elements: readonly Element[]): boolean {
  const hasMisplacedMark = elements.some(
    ({ label, questionMark, restAfterLabel }) => label && (questionMark ?? restAfterLabel),
  );
  // A name may stand for an array. That is the author's affair, unless a moved mark would bring it to light.
  const mayBeArray = ({ shape }: Element): boolean =>
    shape === "array" || (hasMisplacedMark && shape === "unknown");
  // In JSDoc, `dates: ...Date` means any number of dates, so the dots can move only before a type that is surely a list.
  const isBadRest = ({ rest, restAfterLabel, shape }: Element): boolean =>
    restAfterLabel ? !!rest || (shape !== "array" && shape !== "tuple") : !!rest && shape === "single";
  return !findOrderFault(elements, mayBeArray) && !elements.some(isBadRest);
}
