import { returnTypeOf } from "../../declarations/node-shapes.js";
import { isFunction, type FunctionNode, type Node } from "../../declarations/syntax.js";
import { surround } from "../../jsdoc/edits.js";
import { textOf } from "../../jsdoc/span.js";
import { hasDescription, type Tag } from "../../jsdoc/tag.js";
import type { TypeNode } from "../../jsdoc/types/nodes.js";
import type { RuleContext } from "../../lint/context.js";
import { describeCode, parameterNameOf } from "../../lint/documented-code.js";
import { symbolsOf } from "../../lint/file-symbols.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { excerpt } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import { signaturesOf } from "../../lint/signatures.js";
import { isStub } from "../../lint/stubs.js";
import { mayStartToApply } from "../../lint/type-changes.js";
import { lookUpType, typePlaceOf } from "../../lint/type-names.js";
import { builtInOf, isTypeKeyword } from "../../resolve/built-ins.js";
import type { Report } from "./messages.js";
import { returnedKindsOf, type ValueKind } from "./returned-values.js";

const MAY_BE_NOTHING = /\b(?:void|undefined|null|never|any|unknown|asserts|none|nothing)\b|^\W*$|=$|^\?/i;
const SAYS_NOTHING = /\b(?:void|undefined|nothing|none|never|no value|n\/a|not|throws?|callback)\b|^\W*$/i;
const PRIMITIVES = /^(?:string|number|boolean)(?:\s*\|\s*(?:string|number|boolean|null|undefined))*$/i;
const MAY_BE_PROMISE = /promise|thenable|\b(?:any|unknown)\b|^[*?]$|^!?[oO]bject$/i;
const CALLBACK_NAME = /^(?:cb|done|next|fn|on\p{Lu}.*)$|callback|handler|listener|complete/iu;

export function checkReturns(
  context: RuleContext,
  block: LintedBlock,
  tag: Tag,
  reader: Dialect | undefined,
): Report | undefined {
  const { function: documented } = block.host;
  const { type } = tag;
  if (!reader) return checkAnnotatedReturns(block, tag);
  if (!documented || documented.generator || block.find("type")) return undefined;
  if (documented.async) return reader === "typescript" ? checkPromise(context, block, tag) : undefined;
  if (type ? MAY_BE_NOTHING.test(type.text) && !PRIMITIVES.test(type.text) : !promisesValue(block, tag))
    return undefined;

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
  )
    return undefined;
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
  )
    return undefined;
  const finding = { at: type, messageId: "notPromise", data: { type: excerpt(type.text) } } as const;
  const fix = type.root.kind === "optional" ? undefined : surround(type.root, "Promise<", ">");
  return mayStartToApply(context, block)
    ? { ...finding, fix }
    : {
        ...finding,
        suggest: [{ messageId: "write", data: { text: `Promise<${excerpt(type.text)}>` }, fix }],
      };
}

export function checkYields(block: LintedBlock, { title }: Tag): Report | undefined {
  const { function: documented } = block.host;
  // It may return a generator that another function made.
  if (
    !documented ||
    documented.generator ||
    returnedKindsOf(documented).has("unknown") ||
    isHook(block, documented)
  )
    return undefined;
  return { at: title, messageId: "notGenerator" };
}

export function checkAsync(block: LintedBlock, { title }: Tag): Report | undefined {
  const { function: documented } = block.host;
  if (
    !documented ||
    documented.async ||
    returnedKindsOf(documented).has("unknown") ||
    isHook(block, documented)
  )
    return undefined;
  // To some generators, a function that calls back later is asynchronous too.
  const mayCallBack =
    documented.params.some((parameter) => CALLBACK_NAME.test(parameterNameOf(parameter) ?? "")) ||
    /=>|\bfunction\b|\.then\(/.test(documented.body ? block.source.slice(...documented.body.range) : "");
  return mayCallBack ? undefined : { at: title, messageId: "notAsync" };
}

function returnsOnly(documented: FunctionNode, allowed: readonly ValueKind[]): boolean {
  return [...returnedKindsOf(documented)].every((kind) => allowed.includes(kind));
}

/** Whether the comment describes more than this body: overrides, a getter, or the instance that `new` makes. */
function isHook(block: LintedBlock, documented: FunctionNode): boolean {
  const { body, parent } = documented;
  const statements = body?.type === "BlockStatement" ? body.body : [];
  const isMember = parent.type !== "VariableDeclarator" && documented.type !== "FunctionDeclaration";
  return (
    isStub(block, documented) ||
    (isMember && statements.length <= 1) ||
    statements.at(-1)?.type === "ThrowStatement" ||
    ("kind" in parent && parent.kind === "set") ||
    describeCode(block, block.host).isClassLike()
  );
}

/** Whether the type shows what it is. An alias or a type parameter may stand for `void`, or for a promise. */
function isSpeltOut(context: RuleContext, block: LintedBlock, type: TypeNode | undefined): boolean {
  switch (type?.kind) {
    case "union":
      return type.types.every((part) => isSpeltOut(context, block, part));
    case "parenthesized":
    case "nullable":
    case "nonNullable":
    case "optional":
      return isSpeltOut(context, block, type.operand);
    case "name": {
      const name = type.segments[0]?.text ?? "";
      if (isTypeKeyword(name)) return name !== "never";
      const symbols = symbolsOf(context);
      if (!symbols) return false;
      const place = typePlaceOf(context, symbols, block);
      if (type.specifier === undefined && !place.scope.lookUp(name) && builtInOf(name))
        return (
          !builtInOf(name)?.declaration.isOpen || /^(?:Array|Record|Map|Set|Object|Function)$/.test(name)
        );
      const verdict = lookUpType(symbols.resolver, type, place);
      const declarations = verdict.status === "found" ? symbols.resolver.unalias(verdict.declarations()) : [];
      return (
        declarations.length > 0 &&
        declarations.every(
          ({ holds, members }) => (holds === "class" || members !== undefined) && !members?.has("then"),
        )
      );
    }
    default:
      return (
        type !== undefined &&
        ["array", "tuple", "object", "literal", "function", "closureFunction"].includes(type.kind)
      );
  }
}
