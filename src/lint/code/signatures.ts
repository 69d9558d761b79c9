import type { TSESTree } from "@typescript-eslint/utils";

import { forEachChild, parametersOf, withoutParentheses } from "../../declarations/node-shapes.js";
import { isClass, isFunction, keyNameOf, type Node } from "../../declarations/syntax.js";
import { LIMITS } from "../../limits.js";
import { warn } from "../../warnings.js";
import { constructorsOf } from "./documented-code.js";
import type { Host } from "./host.js";

const TYPE_SIGNATURE =
  /^TS(?:MethodSignature|CallSignatureDeclaration|ConstructSignatureDeclaration|FunctionType|ConstructorType)$/;

/**
 * Every signature that the `@param` tags of a block may describe, its own first: a function, a method
 * of an interface or a function type, with its overloads. Empty if they cannot all be seen.
 */
export function signaturesOf(host: Host): Node[] {
  const own = ownSignaturesOf(host);
  const overloads = own.length > 0 ? overloadsOf(host) : [];
  if (own.length + overloads.length <= LIMITS.overloads) {
    return [...own, ...overloads.flatMap((overload) => signaturesIn(overload) ?? [])];
  }
  warn("overloads");
  return [];
}

function ownSignaturesOf(host: Host): Node[] {
  const declaration = declarationOf(host);
  const annotated = annotationOf(declaration);
  if (annotated) return [...(signaturesIn(annotated) ?? []), ...(host.function ? [host.function] : [])];
  if (host.function) return [host.function];
  if (isClass(host.value)) return constructorsOf(host.value);
  return (declaration && signaturesIn(declaration)) ?? [];
}

/** The documented node, without the `export` or `const` around it. */
export function declarationOf({ node }: Pick<Host, "node">): Node | undefined {
  const inner =
    node?.type === "ExportNamedDeclaration" || node?.type === "ExportDefaultDeclaration"
      ? (node.declaration ?? node)
      : node;
  return inner?.type === "VariableDeclaration" ? inner.declarations[0] : inner;
}

/** The type that a variable or property is declared with, or that an alias stands for. */
export function annotationOf(declaration: Node | undefined): Node | undefined {
  if (!declaration || TYPE_SIGNATURE.test(declaration.type)) return undefined;
  const annotated = declaration.type === "VariableDeclarator" ? declaration.id : declaration;
  const annotation = "typeAnnotation" in annotated ? annotated.typeAnnotation : undefined;
  return (annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : annotation) ?? undefined;
}

/** `undefined` if the node may have signatures that are written elsewhere. */
function signaturesIn(written: Node): Node[] | undefined {
  const node = withoutParentheses(written);
  if (isFunction(node) || TYPE_SIGNATURE.test(node.type)) return [node];
  switch (node.type) {
    case "MethodDefinition":
    case "TSAbstractMethodDefinition":
    case "Property":
      return signaturesIn(node.value);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return node.declaration ? signaturesIn(node.declaration) : undefined;
    case "TSTypeLiteral":
      return node.members.every(isCallSignature) ? node.members : undefined;
    case "TSInterfaceDeclaration":
      return (node as Partial<typeof node>).extends?.length || !node.body.body.every(isCallSignature)
        ? undefined
        : node.body.body;
    case "TSUnionType": {
      const parts = node.types
        .filter(({ type }) => type !== "TSUndefinedKeyword" && type !== "TSNullKeyword")
        .map(signaturesIn);
      return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
    }
    default:
      return undefined;
  }
}

function isCallSignature({ type }: Node): boolean {
  return type === "TSCallSignatureDeclaration" || type === "TSConstructSignatureDeclaration";
}

/** The neighbours of the documented node that declare the same name: its overloads, or the other accessor. */
export function overloadsOf({ node }: Pick<Host, "node">): Node[] {
  const name = node && overloadNameOf(node);
  if (!node || name === undefined) return [];
  const [siblings, position] = siblingsOf(node);
  const overloads: Node[] = [];
  for (const step of [-1, 1]) {
    for (
      let index = position + step, next = siblings[index];
      next && overloadNameOf(next) === name && overloads.length < LIMITS.overloads;
      next = siblings[(index += step)]
    ) {
      overloads.push(next);
    }
  }
  return overloads;
}

function overloadNameOf(node: Node): string | undefined {
  const inner = declarationOf({ node });
  if (!inner) return undefined;
  if (isCallSignature(inner)) return inner.type;
  if (inner.type === "FunctionDeclaration" || inner.type === "TSDeclareFunction") {
    return inner.id?.name ?? "default";
  }
  return "key" in inner && "kind" in inner ? keyNameOf(inner.key, inner.computed) : undefined;
}

/** The list of statements or members that holds a node, and its place there. */
export function siblingsOf(node: Node): [siblings: readonly Node[], position: number] {
  const { body, members, properties } = (node.parent ?? {}) as Partial<
    Record<"body" | "members" | "properties", unknown>
  >;
  const list = [body, members, properties].find(Array.isArray) as Node[] | undefined;
  if (!list) return [[node], 0];
  // By halves, since a file may have thousands of statements.
  let [low, high] = [0, list.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((list[middle]?.range[0] ?? 0) < node.range[0]) low = middle + 1;
    else high = middle;
  }
  return list[low] === node ? [list, low] : [[node], 0];
}

/** The parameters that a caller passes: TypeScript's `this` is none. */
export function passedParametersOf(signature: Node): readonly Node[] {
  const parameters = parametersOf(signature);
  const [first] = parameters;
  return first?.type === "Identifier" && first.name === "this" ? parameters.slice(1) : parameters;
}

/** Every name in the head of a signature: parameters, what they destructure, and those of callbacks and results. */
export function namesInSignature(signature: Node): Set<string> {
  const names = new Set<string>();
  const pending: Node[] = [];
  forEachChild(signature, {}, (child) => {
    const { id, body, key } = signature as Partial<
      TSESTree.FunctionExpression & TSESTree.TSMethodSignature
    > as Record<string, unknown>;
    // In `(a) => (b) => …`, people document `b` with `a`.
    if (child === body && isFunction(child)) namesInSignature(child).forEach((name) => names.add(name));
    else if (child !== id && child !== body && child !== key) pending.push(child);
  });
  for (let node = pending.pop(); node; node = pending.pop()) {
    const name: unknown = "name" in node ? node.name : undefined;
    if (typeof name === "string") names.add(name);
    const { typeName, right } = node as Partial<Record<"typeName" | "right", unknown>>;
    forEachChild(node, {}, (child) => child !== typeName && child !== right && pending.push(child));
  }
  return names;
}
