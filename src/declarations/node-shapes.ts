import type { TSESTree } from "@typescript-eslint/utils";

import type { Mode } from "./declaration.js";
import type { Node } from "./syntax.js";

// Babel 7, Hermes and older versions of typescript-eslint keep some parts of a node under other
// names. Each function reads the current name first, because reading an old one can print a warning.

type Fields = Partial<Record<string, unknown>>;

function fieldOf(node: object, current: string, former: string): unknown {
  return (node as Fields)[current] ?? (node as Fields)[former];
}

export function parametersOf(signature: Node): readonly Node[] {
  return (fieldOf(signature, "params", "parameters") as Node[] | undefined) ?? [];
}

export function annotationOfParameter(parameter: Node): TSESTree.TSTypeAnnotation | undefined {
  if (parameter.type === "TSParameterProperty") return annotationOfParameter(parameter.parameter);
  if (parameter.type === "AssignmentPattern") return annotationOfParameter(parameter.left);
  return (parameter as Partial<TSESTree.Identifier>).typeAnnotation ?? undefined;
}

export function returnTypeOf(signature: Node): TSESTree.TSTypeAnnotation | undefined {
  return fieldOf(signature, "returnType", "typeAnnotation") as TSESTree.TSTypeAnnotation | undefined;
}

export function typeArgumentsOf(reference: Node): readonly Node[] {
  return (
    (fieldOf(reference, "typeArguments", "typeParameters") as { params: Node[] } | undefined)?.params ?? []
  );
}

export function superTypeArgumentsOf(node: Node): readonly Node[] {
  return (
    (fieldOf(node, "superTypeArguments", "superTypeParameters") as { params: Node[] } | undefined)?.params ??
    []
  );
}

export function typeParametersOf(node: Node): readonly TSESTree.TSTypeParameter[] {
  return (node as Partial<TSESTree.ClassDeclaration>).typeParameters?.params ?? [];
}

export function typeParameterNameOf({ name }: TSESTree.TSTypeParameter): string {
  return typeof name === "string" ? name : name.name;
}

export function enumMembersOf(node: TSESTree.TSEnumDeclaration): readonly TSESTree.TSEnumMember[] {
  return ((node as Partial<typeof node>).body ?? (node as unknown as TSESTree.TSEnumBody)).members;
}

export function specifierOf(type: TSESTree.TSImportType): string | undefined {
  const source = fieldOf(type, "source", "argument") as Node | undefined;
  const literal = source?.type === "TSLiteralType" ? source.literal : source;
  return literal?.type === "Literal" ? String(literal.value) : undefined;
}

/** The `resolution-mode` among the attributes of an import or an `import()` type. */
export function resolutionModeOf(node: TSESTree.ImportDeclaration | TSESTree.TSImportType): Mode | undefined {
  const pending = [fieldOf(node, "attributes", "options") ?? []].flat() as Node[];
  for (const part of pending) {
    const { key, value } = part as Partial<TSESTree.Property>;
    if (key?.type === "Literal" && key.value === "resolution-mode" && value?.type === "Literal") {
      return value.value === "require" ? "require" : "import";
    }
    forEachChild(part, {}, (child) => pending.push(child));
  }
  return undefined;
}

/** Babel has a node for the parentheses around a type. */
export function withoutParentheses(type: Node): Node {
  const isWrapped = (type.type as string) === "TSParenthesizedType";
  return isWrapped ? withoutParentheses((type as TSESTree.TSTypeAnnotation).typeAnnotation) : type;
}

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

const NO_CHILDREN = new Set(["parent", "loc", "range", "extra", "tokens", "comments"]);

/** Without `keys` for its type, every field of the node that holds nodes counts. */
export function forEachChild(node: Node, keys: VisitorKeys, visit: (child: Node) => void): void {
  const known = keys[node.type];
  for (const key of known ?? Object.keys(node)) {
    const field = (node as unknown as Fields)[key];
    if (typeof field !== "object" || (!known && NO_CHILDREN.has(key))) continue;
    if (!Array.isArray(field)) {
      if (isNode(field)) visit(field);
    } else {
      for (const item of field) if (isNode(item)) visit(item);
    }
  }
}

/** A node and all below it. Parents come before their children. */
export function nodesUnder(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) forEachChild(node, {}, (child) => nodes.push(child));
  return nodes;
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === "string";
}
