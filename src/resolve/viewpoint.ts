import type { Declaration, Scope } from "../declarations/declaration.js";

/** What can be seen from a comment. */
export interface Viewpoint {
  readonly scope: Scope;
  /** The classes, interfaces, objects and the like around it, innermost first, with the documented one. */
  readonly containers: readonly Declaration[];
  /** Names that its own tags introduce. */
  readonly tagNames: ReadonlySet<string>;
}

/** `Name` is far more likely a type than a member, unlike `name` and `NAME`. */
export function looksLikeTypeName(name: string): boolean {
  return /^\p{Lu}.*\p{Ll}/u.test(name);
}

export function isInheritor({ kind, holds }: Declaration): boolean {
  return holds === "class" || holds === "constructorFunction" || kind === "interface";
}
