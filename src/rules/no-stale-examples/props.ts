import type { TSESTree } from "@typescript-eslint/utils";

import type { Evaluator } from "../../mentions/examples/evaluator.js";
import { wordOf } from "../../mentions/examples/example.js";
import { checkEntries, type Entry } from "./literals.js";
import type { Fault } from "./messages.js";

/** React or its tools take these on any component, and TypeScript checks no name with a hyphen. */
const ALWAYS_TAKEN = /^(?:key|ref|children|css)$|-/;

/** Checks the attributes of an element against the props of its component. */
export function* checkProps(
  evaluator: Evaluator,
  { name, attributes }: TSESTree.JSXOpeningElement,
): Generator<Fault> {
  const entries = attributes.flatMap((attribute) => entryOf(attribute) ?? []);
  const isHtml = name.type === "JSXIdentifier" && /^\p{Ll}/u.test(name.name);
  if (isHtml || entries.length === 0) return;
  const owner = evaluator.valueOf(name);
  if (owner.kind === "unknown") return;
  const { library } = evaluator;
  const { types, isPassedOn } = library.propsOf(owner.declarations);
  if (types.length > 0) {
    yield* checkEntries(library, entries, types, { owner, messageId: "unknownProp", isPassedOn });
  }
}

function entryOf(attribute: TSESTree.JSXOpeningElement["attributes"][number]): Entry | undefined {
  if (attribute.type !== "JSXAttribute") return undefined;
  const key = wordOf(attribute.name);
  const value =
    attribute.value?.type === "JSXExpressionContainer" ? attribute.value.expression : attribute.value;
  return key && !ALWAYS_TAKEN.test(key.text) ? { key, value } : undefined;
}
