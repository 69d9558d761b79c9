import type { NamedType, TupleElement, TypeNode } from "../jsdoc/types/nodes.js";
import {
  Declaration,
  MEMBER_KEEPING_TYPES,
  type Reference,
  type Scope,
  type TuplePart,
} from "./declaration.js";

const EMPTY_TYPES = new Set(["null", "undefined"]);

/** Gives `declaration` the members of a JSDoc type. A type that did not parse opens it. */
export function describeJsdocType(declaration: Declaration, type: TypeNode | undefined, scope: Scope): void {
  switch (type?.kind) {
    case "name": {
      const name = type.segments[0]?.text ?? "";
      const [subject] =
        MEMBER_KEEPING_TYPES.has(name) && !scope.lookUp(name) ? (type.typeArguments?.types ?? []) : [];
      if (subject) declaration.addSource(anonymousType(subject, scope));
      else if (!EMPTY_TYPES.has(name)) declaration.addSource(referenceOf(type, scope));
      break;
    }
    case "object":
      if (type.hasUnlistedKeys) declaration.leaveOpen();
      for (const member of type.members) {
        describeJsdocType(declaration.ensureMember(member.name), member.type, scope);
      }
      break;
    case "union":
    case "intersection":
      for (const part of type.types) declaration.addSource(anonymousType(part, scope));
      break;
    case "parenthesized":
    case "readonly":
    case "nullable":
    case "nonNullable":
    case "optional":
      describeJsdocType(declaration, type.operand, scope);
      break;
    case "tuple":
      declaration.leaveOpen();
      declaration.tuple = type.elements.map((element) => jsdocTuplePartOf(element, scope));
      break;
    case "function":
    case "closureFunction":
      declaration.holds ??= "function";
      break;
    default:
      declaration.leaveOpen();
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
