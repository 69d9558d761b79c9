import type { Span, Word } from "../span.js";

export type TypeNode = Span & TypeShape;

export type TypeShape =
  | NamedType
  | LiteralType
  | ClosureFunctionType
  | { readonly kind: "tuple"; readonly elements: readonly TupleElement[] }
  | {
      readonly kind: "object";
      readonly members: readonly ObjectMember[];
      readonly hasIndex: boolean;
      readonly hasUnlistedKeys: boolean;
    }
  | { readonly kind: "union" | "intersection"; readonly types: readonly TypeNode[] }
  | { readonly kind: WrapperKind; readonly operand: TypeNode }
  /** `operands` are the parts left of `?` in a conditional type, and the object of an indexed access. */
  | { readonly kind: "conditional" | "indexed"; readonly operands: readonly TypeNode[] }
  /** `keysOf` is the `T` of a `keyof T`. */
  | { readonly kind: OpaqueKind; readonly keysOf?: TypeNode | undefined };

/** In order: `T[]`, `(T)`, `readonly T`, `?T` or `T?`, `!T` or `T!`, `T=` and `...T`. */
export type WrapperKind =
  "array" | "parenthesized" | "readonly" | "nullable" | "nonNullable" | "optional" | "variadic";

/** Types whose parts no rule asks for. `any` is `*`, `unknown` a bare `?`, `namepath` is `module:a~B`. */
export type OpaqueKind = "any" | "unknown" | "namepath" | "function" | "computed";

/** A string, a number or a template, as it is written. */
export interface LiteralType {
  readonly kind: "literal";
  readonly text: string;
}

/** `A.B<C>`, `typeof a.b` or `import("m").A`. */
export interface NamedType {
  readonly kind: "name";
  readonly isTypeof: boolean;
  readonly specifier: string | undefined;
  readonly mode: "import" | "require" | undefined;
  /** Where the specifier stands, with its quotes. */
  readonly specifierSpan: Span | undefined;
  readonly segments: readonly TypeNameSegment[];
  /** The span includes the angle brackets, and the dot of `.<`. */
  readonly typeArguments: (Span & { readonly types: readonly TypeNode[] }) | undefined;
}

export interface TypeNameSegment extends Word {
  readonly isQuoted: boolean;
}

/** `function(this: A, string=): void`. */
export interface ClosureFunctionType {
  readonly kind: "closureFunction";
  readonly parentheses: Span;
  readonly parameters: readonly ClosureParameter[];
  readonly returns: { readonly colon: Span; readonly type: TypeNode } | undefined;
}

export interface ClosureParameter extends Span {
  readonly role: "new" | "this" | undefined;
  readonly type: TypeNode;
  readonly comma: Span | undefined;
}

export interface TupleElement extends Span {
  /** The `...` before the element. */
  readonly rest: Span | undefined;
  readonly label: Word | undefined;
  readonly hasOptionalLabel: boolean;
  /** A `...` between label and type, where it does not belong. */
  readonly restAfterLabel: Span | undefined;
  readonly type: TypeNode;
  /** The `?` after the type. */
  readonly questionMark: Span | undefined;
}

export interface ObjectMember {
  readonly name: string;
  /** Absent for a method and for a property without a type. */
  readonly type: TypeNode | undefined;
}

export interface TypeSyntax {
  /** The type at the start of the text, if there is one; other text may follow it. */
  readonly root: TypeNode | undefined;
  /** Whether `root` is all of the text. */
  readonly isComplete: boolean;
  /** Whether parsing stopped short of the end. TypeScript then takes what is left for the name of the tag. */
  readonly stopsEarly: boolean;
  /** The first token that does not fit. It is empty if the text ends too soon. */
  readonly fault: Word | undefined;
  readonly isTooDeep: boolean;
  /** Every node, children before their parent. */
  readonly nodes: readonly TypeNode[];
  /** Names that the type itself declares: type parameters, parameters, `infer` and mapped keys. */
  readonly boundNames: ReadonlySet<string>;
}
