import type { Declaration, Scope } from "../declarations/declaration.js";

/** Where a name is written, as far as its meaning depends on that. */
export interface Place {
  readonly scope: Scope;
  /** The classes, interfaces and objects whose members may go without their owner here, innermost first. */
  readonly containers?: readonly Declaration[];
  /** Names that the tags of the comment introduce. */
  readonly tagNames?: ReadonlySet<string>;
  /** Whether a `@template` name holds here. Without this, each holds in its whole file. */
  readonly hasTemplate?: (name: string) => boolean;
}

export type Meaning = "value" | "type" | "either";

/** Whether a declaration can be used as a value or as a type. An import can be either. */
export function hasMeaning({ kind, isTypeOnly, isAlsoType }: Declaration, meaning: Meaning): boolean {
  if (meaning === "value") return !isTypeOnly;
  return (
    meaning === "either" || isTypeOnly || isAlsoType || ["alias", "class", "enum", "namespace"].includes(kind)
  );
}

/** `Name` is far more likely a type than a member, unlike `name` and `NAME`. */
export function looksLikeTypeName(name: string): boolean {
  return /^\p{Lu}.*\p{Ll}/u.test(name);
}
