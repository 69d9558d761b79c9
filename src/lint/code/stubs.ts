import { isFunction, type Node } from "../../declarations/syntax.js";
import type { LintedBlock } from "../linted-file.js";

const FOR_OVERRIDING = new Set(["abstract", "virtual", "override", "interface"]);

/** Whether a function only holds a place, so that its comment describes the functions that replace it. */
export function isStub({ tags }: LintedBlock, signature: Node): boolean {
  if (!isFunction(signature) || !signature.body) return false;
  const { body } = signature;
  const isEmpty =
    body.type === "BlockStatement" &&
    body.body.length <= 1 &&
    (body.body[0]?.type ?? "ThrowStatement") === "ThrowStatement";
  return isEmpty || tags.some(({ title }) => FOR_OVERRIDING.has(title.text));
}
