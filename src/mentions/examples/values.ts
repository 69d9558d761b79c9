import type { Declaration } from "../../declarations/declaration.js";

export type Declarations = readonly Declaration[];

/** What an expression of an example stands for. Its kind alone decides what may be reported about it. */
export type Value = Declared | Learnt | Unknown;
export type Known = Declared | Learnt;

interface OfProject {
  /** How a message calls it. */
  readonly label: string;
  readonly declarations: Declarations;
  readonly role: Role;
}

/**
 * A value whose type the project declares, such as `new Door()` after an import of `Door`. Any member that the
 * declarations lack is reported.
 */
export interface Declared extends OfProject {
  readonly kind: "declared";
  /** Whether it may be the reader's own module instead, so that only a member that it has means anything. */
  readonly mayBeReaders?: boolean | undefined;
}

/**
 * A value that is only inferred to be the project's, such as the `db` that other examples use, a variable of an
 * earlier fence, or the result of a function without a return type. A member is reported only if its name occurs
 * nowhere in the project's code. Its `declarations` may be empty.
 */
export interface Learnt extends OfProject {
  readonly kind: "learnt";
  /** What it came from, or the classes that it probably belongs to. Asking may cost parses. */
  readonly relatives: () => Declarations;
  /** Whether it comes from a call without a return type, which may have made it out of its arguments. */
  readonly mayBeCallers?: boolean | undefined;
}

/** A value about which nothing is known, so that nothing is reported on it. */
export interface Unknown {
  readonly kind: "unknown";
  /** Whether it surely comes from another library, or from the example itself. */
  readonly isForeign: boolean;
}

/** How a value relates to its declarations. */
export type Role =
  /** It is an imported module, and they are its exports. */
  | "module"
  /** It is the declared class, function or constant. */
  | "itself"
  /** It was made with `new` from the declared class, so it has exactly those members. */
  | "instance"
  /** They are its type, so it may be of a subclass. */
  | "typed";

export const UNKNOWN_VALUE: Unknown = { kind: "unknown", isForeign: false };
export const FOREIGN: Unknown = { kind: "unknown", isForeign: true };

export function declared(label: string, declarations: Declarations, role: Role): Declared {
  return { kind: "declared", label, declarations, role };
}

export function learnt(label: string, declarations: Declarations, role: Role): Learnt {
  return { kind: "learnt", label, declarations, role, relatives: () => declarations };
}

/** A member or a result of `from`. It is declared if `from` is, and else learnt. */
export function derived(from: Known, label: string, declarations: Declarations, role: Role): Known {
  return (from.kind === "declared" ? declared : learnt)(label, declarations, role);
}

/** A member or a result of `from` for which the project declares no type. */
export function untyped(from: Known, label: string): Learnt {
  return {
    ...learnt(label, [], "typed"),
    relatives: () => relativesOf(from),
    mayBeCallers: from.kind === "learnt" && from.mayBeCallers,
  };
}

export function isUntyped(value: Value): boolean {
  return value.kind === "learnt" && value.declarations.length === 0;
}

export function relativesOf(value: Known): Declarations {
  return value.kind === "learnt" ? value.relatives() : value.declarations;
}
