import type { Declaration, Reference } from "../declarations/declaration.js";
import type { Resolver } from "./resolver.js";

/** What a name is to the type checker. */
export type Nature =
  | "type"
  /** A class or an enum. */
  | "typeAndValue"
  /** An object, a primitive, a plain function or a module. */
  | "value"
  /** A value that may be a class, so that as a type it may mean its instances. */
  | "constructibleValue"
  /** A function that TypeScript 6 treats as a class. */
  | "constructorFunction"
  | "unknown";

export function natureOf(reference: Reference, resolver: Resolver): Nature {
  const declarations = resolver.unalias(resolver.resolve({ ...reference, isInComment: false }));
  if (
    declarations.length === 0 ||
    declarations.some(({ kind, isBuiltIn }) => kind === "undeclared" || kind === "alias" || isBuiltIn)
  ) {
    return "unknown";
  }

  const values = declarations.filter(({ isTypeOnly }) => !isTypeOnly);
  if (values.length === 0) return "type";
  if (values.length < declarations.length || values.some(isAlsoType)) return "typeAndValue";
  if (values.some(isConstructorFunction)) return "constructorFunction";
  return values.every(isNeverConstructed) ? "value" : "constructibleValue";
}

function isAlsoType({ kind, holds, isAlsoType, provenance }: Declaration): boolean {
  // An exported class expression is a type, unlike one that a variable holds.
  return (
    isAlsoType ||
    kind === "class" ||
    kind === "enum" ||
    (holds === "class" && (kind === "alias" || provenance === "commonJs"))
  );
}

export function isConstructorFunction({ holds, name, members }: Declaration): boolean {
  const hasInstanceMembers = [...(members?.values() ?? [])].flat().some(({ isStatic }) => !isStatic);
  return (
    holds === "constructorFunction" || (holds === "function" && hasInstanceMembers && /^\p{Lu}/u.test(name))
  );
}

function isNeverConstructed({ kind, holds, name, usedMembers }: Declaration): boolean {
  if (holds === "function") return !/^\p{Lu}/u.test(name) && !usedMembers;
  return (
    holds === "object" ||
    holds === "literal" ||
    holds === "symbol" ||
    kind === "module" ||
    kind === "namespace"
  );
}
