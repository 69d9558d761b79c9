import type { Declaration } from "../../declarations/declaration.js";
import type { Word } from "../../jsdoc/span.js";

/** What an expression of an example stands for. */
export interface Value {
  /** None if it is only known to come from the project. */
  readonly declarations: readonly Declaration[];
  /** How a message calls it. */
  readonly label: string;
  readonly origin: Origin;
  /**
   * Whether only its name says so: it is not declared in this piece of the example, and the reader may
   * imagine another. Its members are then reported only if the project has no such word at all.
   */
  readonly isPresumed?: boolean | undefined;
  /** Where the name of a stranger stands, if that is in this piece. */
  readonly at?: Word | undefined;
  /** The classes that it probably belongs to, for one without `declarations`. Asking costs parses. */
  readonly likelyOwners?: (() => readonly Declaration[]) | undefined;
}

export type Origin =
  /** It is imported whole. */
  | "module"
  /** A name such as `THREE`, which may stand for several entry points. */
  | "prefix"
  | "exact"
  /** It is known by a type only, and so may be of a subclass. */
  | "declared"
  /** It comes from the project, but its type cannot be followed. */
  | "untyped"
  /** A capitalised name that exists nowhere. */
  | "stranger"
  /** It comes from another library, or from the example itself. */
  | "foreign";

export const FOREIGN: Value = { declarations: [], label: "", origin: "foreign" };

/** A value that some part of the project has made out of `from`. */
export function untyped(from: Value, label: string): Value {
  const likelyOwners = from.declarations.length > 0 ? () => from.declarations : from.likelyOwners;
  return { declarations: [], label, origin: "untyped", likelyOwners };
}
