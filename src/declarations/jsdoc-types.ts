import type { NamedType, TupleElement, TypeNode } from "../jsdoc/types/nodes.js";
import {
  Declaration,
  NO_STRINGS,
  PRIMITIVES,
  type Reference,
  type Scope,
  type TuplePart,
} from "./declaration.js";
import { describeGenericType } from "./generic-types.js";

const EMPTY_TYPES = new Set(["null", "undefined"]);

/** Gives `declaration` the members of a JSDoc type. A type that did not parse opens it. */
export function describeJsdocType(declaration: Declaration, type: TypeNode | undefined, scope: Scope): void {
  switch (type?.kind) {
    case "name":
      describeNamedType(declaration, type, scope);
      break;
    case "literal":
      declaration.leaveOpen();
      if (type.text.startsWith("`")) break;
      declaration.strings = /^["']/.test(type.text) ? [type.text.slice(1, -1)] : NO_STRINGS;
      break;
    case "object":
      if (type.hasUnlistedKeys) declaration.addIndexSignature();
      for (const member of type.members) {
        describeJsdocType(declaration.ensureMember(member.name), member.type, scope);
      }
      break;
    case "union":
    case "intersection":
      declaration.isUnion ||= type.kind === "union";
      for (const part of type.types) declaration.addSource(anonymousType(part, scope));
      break;
    case "parenthesized":
    case "readonly":
    case "nullable":
    case "nonNullable":
    case "optional":
      describeJsdocType(declaration, type.operand, scope);
      break;
    case "array":
      declaration.leaveOpen();
      declaration.element = anonymousType(type.operand, scope);
      break;
    case "tuple":
      declaration.leaveOpen();
      declaration.tuple = type.elements.map((element) => jsdocTuplePartOf(element, scope));
      break;
    case "computed":
      declaration.leaveOpen();
      declaration.keysOf = type.keysOf && anonymousType(type.keysOf, scope);
      break;
    case "function":
    case "closureFunction":
      declaration.holds ??= "function";
      break;
    default:
      declaration.leaveOpen();
  }
}

function describeNamedType(declaration: Declaration, type: NamedType, scope: Scope): void {
  const reference = referenceOf(type, scope);
  const [name = ""] = reference.path;
  if (PRIMITIVES.has(name) && !type.isTypeof) {
    declaration.leaveOpen();
    declaration.strings = PRIMITIVES.get(name);
  } else if (!EMPTY_TYPES.has(name)) {
    const typeArguments = type.typeArguments?.types ?? [];
    describeGenericType(declaration, reference, typeArguments, (one) => anonymousType(one, scope));
  }
}

export function jsdocTuplePartOf({ label, rest, type }: TupleElement, scope: Scope): TuplePart {
  return rest && !label ? { spread: anonymousType(type, scope) } : { label: label?.text };
}

export function referenceOf({ specifier, mode, segments, isTypeof }: NamedType, scope: Scope): Reference {
  return {
    scope,
    specifier,
    mode,
    path: segments.map(({ text }) => text),
    isType: !isTypeof,
    isInComment: true,
  };
}

function anonymousType(type: TypeNode, scope: Scope): Declaration {
  const declaration = new Declaration("", "type");
  describeJsdocType(declaration, type, scope);
  return declaration;
}
