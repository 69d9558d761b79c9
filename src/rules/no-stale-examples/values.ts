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

/** The example and the project's declarations say what it is. Whatever those lack is reported. */
export interface Declared extends OfProject {
  readonly kind: "declared";
}

/**
 * It is the project's by other evidence: its name, an earlier fence, or the function that made it. A name is
 * reported on it only if the project's code lacks the very word. It may have no `declarations`.
 */
export interface Learnt extends OfProject {
  readonly kind: "learnt";
  /** What it came from, or the classes that it probably belongs to. Asking may cost parses. */
  readonly relatives: () => Declarations;
  /** Whether it comes from a call without a return type, which may have made it out of its arguments. */
  readonly mayBeCallers?: boolean | undefined;
}

/** Nothing is reported on it. */
export interface Unknown {
  readonly kind: "unknown";
  /** Whether it surely comes from another library, or from the example itself. */
  readonly isForeign: boolean;
}

/** How a value stands to its declarations. */
export type Role =
  /** It holds their exports. */
  | "module"
  /** It is the declared class, function or constant. */
  | "itself"
  /** `new` has made it. */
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

/** A value that declarations lead to from another. It is only as sure as that one. */
export function derived(from: Known, label: string, declarations: Declarations, role: Role): Known {
  return (from.kind === "declared" ? declared : learnt)(label, declarations, role);
}

/** A value that the project has made out of another, without declaring a type for it. */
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
