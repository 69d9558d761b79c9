import type { TSESTree } from "@typescript-eslint/utils";

import { Declaration, type Reference, type Scope, type TuplePart } from "./declaration.js";
import { keyNameOf, pathOf, type Node } from "./syntax.js";

/** Gives `declaration` the members of a TypeScript type. `owners` learns whose each object type is. */
export function describeType(
  declaration: Declaration,
  type: Node,
  scope: Scope,
  owners?: Map<Node, Declaration>,
): void {
  switch (type.type) {
    case "TSTypeReference":
    case "TSTypeQuery":
    case "TSImportType":
      declaration.addSource(referenceOf(type, scope));
      break;
    case "TSTypeLiteral":
      owners?.set(type, declaration);
      describeTypeMembers(declaration, type.members, scope, owners);
      break;
    case "TSUnionType":
    case "TSIntersectionType":
      for (const part of type.types) {
        const alternative = new Declaration("", "type");
        describeType(alternative, part, scope, owners);
        declaration.addSource(alternative);
      }
      break;
    case "TSTypeOperator":
      if (type.operator === "readonly" && type.typeAnnotation) {
        describeType(declaration, type.typeAnnotation, scope, owners);
      } else declaration.isOpen = true;
      break;
    case "TSTupleType":
      declaration.isOpen = true;
      declaration.tuple = type.elementTypes.map((element) => tuplePartOf(element, scope));
      break;
    case "TSFunctionType":
    case "TSConstructorType":
      declaration.holds ??= "function";
      break;
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
      break;
    default:
      declaration.isOpen = true;
  }
}

/** Applies an annotation, and says whether there was one. */
export function describeAnnotation(
  declaration: Declaration,
  annotation: TSESTree.TSTypeAnnotation | null | undefined,
  scope: Scope,
  owners?: Map<Node, Declaration>,
): boolean {
  if (!annotation) return false;
  declaration.hasDeclaredType = true;
  describeType(declaration, annotation.typeAnnotation, scope, owners);
  return true;
}

export function describeTypeMembers(
  declaration: Declaration,
  members: readonly TSESTree.TypeElement[],
  scope: Scope,
  owners?: Map<Node, Declaration>,
): void {
  for (const element of members) {
    if (element.type === "TSIndexSignature") {
      declaration.isOpen = true;
    } else if (
      element.type === "TSCallSignatureDeclaration" ||
      element.type === "TSConstructSignatureDeclaration"
    ) {
      declaration.holds ??= "function";
    } else {
      const name = keyNameOf(element.key, element.computed);
      if (name === undefined) continue;
      const member = declaration.ensureMember(name);
      owners?.set(element, member);
      if (element.type === "TSMethodSignature" && element.kind === "method") {
        member.holds = "function";
      } else {
        member.hasUnknownValue = true;
        describeAnnotation(
          member,
          element.type === "TSMethodSignature" ? element.returnType : element.typeAnnotation,
          scope,
          owners,
        );
      }
    }
  }
}

export function tuplePartOf(element: Node, scope: Scope): TuplePart {
  const inner = element.type === "TSRestType" ? element.typeAnnotation : element;
  if (inner.type === "TSNamedTupleMember") return { label: inner.label.name };
  if (inner === element) return { label: undefined };
  const spread = new Declaration("", "type");
  describeType(spread, inner, scope);
  return { spread };
}

function referenceOf(
  type: TSESTree.TSImportType | TSESTree.TSTypeQuery | TSESTree.TSTypeReference,
  scope: Scope,
): Reference | undefined {
  const isType = type.type !== "TSTypeQuery";
  const name =
    type.type === "TSTypeQuery" ? type.exprName : type.type === "TSTypeReference" ? type.typeName : type;
  if (name.type !== "TSImportType") {
    const path = pathOf(name);
    return path && { scope, path, isType };
  }
  // Older versions of the parser have no `source`.
  const specifier = (name.source as TSESTree.StringLiteral | undefined)?.value;
  const path = name.qualifier ? pathOf(name.qualifier) : [];
  return specifier === undefined ? undefined : path && { scope, specifier, path, isType };
}
