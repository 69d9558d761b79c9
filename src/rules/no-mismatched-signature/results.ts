import { returnTypeOf } from "../../declarations/node-shapes.js";
import { type FunctionNode, isFunction, type Node } from "../../declarations/syntax.js";
import { surround } from "../../jsdoc/edits.js";
import { textOf } from "../../jsdoc/span.js";
import { hasDescription, type Tag } from "../../jsdoc/tag.js";
import { signaturesOf } from "../../lint/code/signatures.js";
import { mayStartToApply } from "../../lint/code/type-changes.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { TYPE_PLACEHOLDER } from "../../lint/names/type-names.js";
import { excerpt } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import { isHook } from "./hooks.js";
import type { Report } from "./messages.js";
import { returnedKindsOf, type ValueKind } from "./returned-values.js";
import { isSpeltOut } from "./spelt-out-types.js";

const MAY_BE_NOTHING = /\b(?:void|undefined|null|never|any|unknown|asserts|none|nothing)\b|^\W*$|=$|^\?/i;
const SAYS_NOTHING = /\b(?:void|undefined|nothing|none|never|no value|n\/a|not|throws?|callback)\b|^\W*$/i;
const PRIMITIVES = /^(?:string|number|boolean)(?:\s*\|\s*(?:string|number|boolean|null|undefined))*$/i;
const MAY_BE_PROMISE = /promise|thenable|\b(?:any|unknown)\b|^[*?]$|^!?[oO]bject$/i;

export function checkReturns(
  context: RuleContext,
  block: LintedBlock,
  tag: Tag,
  reader: Dialect | undefined,
): Report | undefined {
  const { function: documented } = block.host;
  const { type } = tag;
  if (type?.text === TYPE_PLACEHOLDER) return undefined;
  if (!reader) return checkAnnotatedReturns(block, tag);
  if (!documented || documented.generator || block.find("type")) return undefined;
  if (documented.async) return reader === "typescript" ? checkPromise(context, block, tag) : undefined;
  if (type ? MAY_BE_NOTHING.test(type.text) && !PRIMITIVES.test(type.text) : !promisesValue(block, tag)) {
    return undefined;
  }

  const kinds = returnedKindsOf(documented);
  if (kinds.has("unknown") || isHook(block, documented)) return undefined;
  if (kinds.size === 1 && kinds.has("nothing")) {
    const needsValue = !type || (!MAY_BE_NOTHING.test(type.text) && isSpeltOut(context, block, type.root));
    return needsValue ? returnsNothing(tag) : undefined;
  }
  const values = [...kinds].filter((kind) => kind !== "nothing" && kind !== "null");
  if (
    !type ||
    !PRIMITIVES.test(type.text) ||
    values.length === 0 ||
    values.some((kind) => type.text.toLowerCase().includes(kind))
  ) {
    return undefined;
  }
  const actual = values.map((kind) => (kind === "object" ? "an object" : `a ${kind}`)).join(" or ");
  return { at: type, messageId: "neverReturned", data: { actual, type: excerpt(type.text) } };
}

/** In a TypeScript file, the annotation says what is returned. Without one, the body does. */
function checkAnnotatedReturns(block: LintedBlock, tag: Tag): Report | undefined {
  const signatures = signaturesOf(block.host);
  const isVoid = (signature: Node): boolean => {
    const annotation = returnTypeOf(signature);
    if (annotation) return annotation.typeAnnotation.type === "TSVoidKeyword";
    return (
      isFunction(signature) &&
      !signature.async &&
      !signature.generator &&
      returnsOnly(signature, ["nothing"]) &&
      !isHook(block, signature)
    );
  };
  return signatures.length > 0 && signatures.every(isVoid) && promisesValue(block, tag)
    ? returnsNothing(tag)
    : undefined;
}

function promisesValue({ source }: LintedBlock, tag: Tag): boolean {
  if (tag.type) return !MAY_BE_NOTHING.test(tag.type.text);
  return hasDescription(tag) && !SAYS_NOTHING.test(textOf(source, tag.description));
}

function returnsNothing({ title }: Tag): Report {
  return { at: title, messageId: "returnsNothing", data: { title: title.text } };
}

function checkPromise(context: RuleContext, block: LintedBlock, { type }: Tag): Report | undefined {
  if (
    !type?.root ||
    type.braces !== "closed" ||
    MAY_BE_PROMISE.test(type.text) ||
    !isSpeltOut(context, block, type.root)
  ) {
    return undefined;
  }
  const finding = { at: type, messageId: "notPromise", data: { type: type.text } } as const;
  const fix = type.root.kind === "optional" ? undefined : surround(type.root, "Promise<", ">");
  return mayStartToApply(context, block)
    ? { ...finding, fix }
    : {
        ...finding,
        suggest: [{ messageId: "write", data: { text: `Promise<${type.text}>` }, fix }],
      };
}

function returnsOnly(documented: FunctionNode, allowed: readonly ValueKind[]): boolean {
  return [...returnedKindsOf(documented)].every((kind) => allowed.includes(kind));
}
