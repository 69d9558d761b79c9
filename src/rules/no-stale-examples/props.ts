import type { TSESTree } from "@typescript-eslint/utils";

import { LIMITS } from "../../limits.js";
import type { Evaluator } from "./evaluator.js";
import { wordOf } from "./example.js";
import type { Library } from "./library.js";
import { checkEntries, type Entry } from "./literals.js";
import type { Fault } from "./messages.js";
import type { Declarations } from "./values.js";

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
  const { types, isPassedOn } = library.parameterOf(componentsBehind(library, owner.declarations), 0);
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

/** The functions that take the props, behind any `memo`, `forwardRef` or `FC`. */
function componentsBehind({ resolver }: Library, declarations: Declarations): Declarations {
  let components = declarations;
  for (let depth = 0; depth < LIMITS.referenceDepth; depth++) {
    const inner = resolver
      .unalias(components)
      .map((one) => resolver.partsOf([one]).find(({ component }) => component)?.component ?? one);
    if (inner.every((one) => components.includes(one))) break;
    components = inner;
  }
  return components;
}
