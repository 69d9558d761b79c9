import type { Span } from "../jsdoc/span.js";
import { append } from "../multimap.js";

export type DeclarationKind =
  /** An import, a `require` or an export: another name for its one source. */
  | "alias"
  | "class"
  | "enum"
  | "event"
  /** A name from `@external`. */
  | "external"
  | "function"
  | "interface"
  | "member"
  | "module"
  | "namespace"
  | "parameter"
  /** A name from `@template`. It is declared for its whole file; a place says whether it holds there. */
  | "template"
  /** A type alias, typedef or type parameter. */
  | "type"
  /** A name that the file adds members to but does not declare. */
  | "undeclared"
  | "variable";

/** Why the members of something cannot all be listed. */
export type OpenReason =
  /** It is an empty `@namespace`, which tags in other files may fill. */
  | "unfilled"
  /** Code of the project adds members in a way that cannot be followed, as a mixin does. */
  | "helper"
  /** Members are added under keys that are computed at run time. */
  | "computedKeys"
  /** It may have any member at all. */
  | "anything";

/** From the narrowest to the widest. */
const OPEN_REASONS: readonly (OpenReason | undefined)[] = [
  undefined,
  "unfilled",
  "helper",
  "computedKeys",
  "anything",
];

/** Something that has a name or members. It holds no syntax tree, so it is cheap to cache. */
export class Declaration {
  // What it is.
  /** The sort of value that it holds, if its syntax shows that. A `choice` is a type such as `"a" | "b"`. */
  holds:
    "class" | "constructorFunction" | "function" | "object" | "literal" | "symbol" | "choice" | undefined;
  callable: Callable | undefined;
  tuple: readonly TuplePart[] | undefined;
  typeParameters: readonly TypeParameter[] | undefined;
  /** The `T` of a `Promise<T>`. */
  promised: Declaration | undefined;
  /** The `T` of a `T[]`. */
  element: Declaration | undefined;
  /** For a primitive type, the strings that fit it: one for a literal, none for `number`, and `any` for `string`. */
  strings: readonly string[] | "any" | undefined;
  /** The `T` of a `keyof T`. */
  keysOf: Declaration | undefined;
  /** What a type parameter of a signature extends. */
  constraint: Declaration | undefined;
  /** For a constant that holds the result of a call, what is called. */
  callee: Reference | undefined;
  /** For a React component that is wrapped or only typed, a function that takes the same props. */
  component: Declaration | undefined;
  /** The dependency that its value comes from, as `net` in `const socket = net.connect()`. For a function, that of its result. */
  maker: string | undefined;
  /** Whether it is a union, so that a value need only fit one of its sources. */
  isUnion = false;
  /** Whether it is a generic alias that only hands its first type argument on, as `type Without<T, K> = Omit<T, K>` does. */
  handsOnArgument = false;
  /** Whether a tag makes this value's name a type as well. */
  isAlsoType = false;

  // Which members it has.
  members: Map<string, Declaration[]> | undefined;
  /** What it takes further members from: its bases, its declared type, or the value that it is set to. */
  sources: (Declaration | Reference)[] | undefined;
  /** For an `Omit` or a `Pick` with literal keys, whether it has a member of its source. */
  keyFilter: ((name: string) => boolean) | undefined;
  /** The scope of its body, where `A~b` looks. */
  inner: Scope | undefined;
  /** Names used as `this.name`, or as in `define(this, "name")`. They may be set somewhere that cannot be seen. */
  usedMembers: Set<string> | undefined;
  /** Functions that may add members to it, such as `mixin` and `Events` in `mixin(Door.prototype, Events)`. */
  helpers: Reference[] | undefined;
  /** A value of `unknown` type may have any member. A `declared` type overrules that. */
  typing: "unknown" | "declared" | undefined;
  /** Whether it has an index signature. It is then open, though no member of it is out of sight. */
  takesAnyKey = false;
  /** Why its members cannot all be listed. If there are several reasons, this is the one that hides the most. */
  openReason: OpenReason | undefined;

  // Where it stands.
  /**
   * What declares it. No import reaches what only a `tag` declares, such as a `@name` or a `@typedef` in a class.
   * A `commonJs` export is an `exports.a` of a module that does not replace `module.exports`.
   */
  provenance: "code" | "tag" | "commonJs" | "builtIn" = "code";
  /** The file whose code declares it. Members, and what only a tag declares, have none. */
  file: string | undefined;
  /** The specifier of the `declare module` that it stands in. */
  augmentedModule: string | undefined;
  isStatic = false;
  /** Whether it adds members to something of the same name in another file. */
  isExtension = false;
  /** Whether every file sees it without an import. */
  isGlobal = false;
  /** Whether its block says `@internal`. */
  isInternal = false;

  constructor(
    readonly name: string,
    readonly kind: DeclarationKind,
  ) {}

  get isTypeOnly(): boolean {
    return this.kind === "type" || this.kind === "interface" || this.kind === "template";
  }

  /** Whether it only passes on something that is declared elsewhere. */
  get isAlias(): boolean {
    return (
      (this.kind === "alias" || (this.provenance === "commonJs" && this.sources?.length === 1)) && !this.holds
    );
  }

  /** The specifier that it is imported from, unless that is a relative path. */
  get importedPackage(): string | undefined {
    const source = this.kind === "alias" ? this.sources?.[0] : undefined;
    const specifier = source && "path" in source ? source.specifier : undefined;
    return specifier?.startsWith(".") ? undefined : specifier;
  }

  /** Whether the language or a runtime provides it. Only its heirs are held to its list of members. */
  get isBuiltIn(): boolean {
    return this.provenance === "builtIn";
  }

  get isOpen(): boolean {
    return this.openReason === "anything";
  }

  get isCallable(): boolean {
    return this.holds === "class" || this.holds === "constructorFunction" || this.holds === "function";
  }

  get canInherit(): boolean {
    return this.holds === "class" || this.holds === "constructorFunction" || this.kind === "interface";
  }

  addMember(member: Declaration, name = member.name): Declaration {
    append((this.members ??= new Map<string, Declaration[]>()), name, member);
    return member;
  }

  /** Returns the static or instance member of that name, and adds it first if there is none. */
  ensureMember(name: string, isStatic = false): Declaration {
    const existing = this.members?.get(name)?.find((member) => member.isStatic === isStatic);
    if (existing) return existing;
    const member = this.addMember(new Declaration(name, "member"));
    member.isStatic = isStatic;
    return member;
  }

  leaveOpen(openReason: OpenReason = "anything"): void {
    if (OPEN_REASONS.indexOf(openReason) > OPEN_REASONS.indexOf(this.openReason)) {
      this.openReason = openReason;
    }
  }

  addIndexSignature(): void {
    this.takesAnyKey = true;
    this.leaveOpen();
  }

  noteUnknownValue(): void {
    this.typing ??= "unknown";
  }

  /** A helper that has no name cannot be read, and so may add anything. */
  addHelper(helper: Reference | undefined): void {
    if (helper) (this.helpers ??= []).push(helper);
    else this.leaveOpen();
  }

  noteUse(member: string | undefined): void {
    if (member !== undefined) (this.usedMembers ??= new Set()).add(member);
  }

  addSource(source: Declaration | Reference | undefined): void {
    if (source) (this.sources ??= []).push(source);
    else this.leaveOpen();
  }
}

/** A name to look up later: a path from a scope or, with a `specifier`, from that module's exports. */
export interface Reference {
  readonly scope: Scope;
  readonly specifier?: string | undefined;
  readonly path: readonly string[];
  /** Whether it stands where only a type can. */
  readonly isType?: boolean;
  readonly mode?: Mode | undefined;
  /** The `A` of `Name<A, B>`. */
  readonly firstTypeArgument?: Declaration;
  /** In a comment, a name may mean something of the project that the file does not import. */
  readonly isInComment?: boolean;
}

/** How a module is loaded, which decides between the conditions `import` and `require`. */
export type Mode = "import" | "require";

export interface TypeParameter {
  readonly name: string;
  readonly hasDefault: boolean;
}

/** How a function or a class can be called. */
export interface Callable {
  /** The signatures that its annotations give. `signaturesOf` also reads those of its comment. */
  signatures?: Signature[];
  documentation?: Documentation;
  /** Where its function or constructor stands. */
  code?: Span;
  /** Whether it has a signature without a body. Callers then cannot use that of its implementation. */
  hasOverload?: boolean;
  /** The greatest number of arguments that any of its signatures takes. */
  maxArguments?: number;
}

/** Each part is a nameless declaration with the members of its type, or `undefined` if that is unknown. */
export interface Signature {
  readonly parameters: readonly (Declaration | undefined)[];
  readonly returns: Declaration | undefined;
  /** Whether it is sure to take no argument past its `parameters`. */
  readonly isComplete?: boolean;
  /** The parameters that the function hands on whole, so that they may take keys besides those documented. */
  readonly passedOn?: ReadonlySet<Declaration>;
}

/** The block above a declaration, kept as text until its signature is wanted. */
export interface Documentation {
  readonly source: string;
  readonly comment: Span;
  readonly scope: Scope;
  signatures?: readonly Signature[];
}

/** The `strings` of a type that no string fits. */
export const NO_STRINGS: readonly string[] = [];

/** The `strings` of the primitive types. */
export const PRIMITIVES = new Map<string, Declaration["strings"]>([
  ["boolean", NO_STRINGS],
  ["number", NO_STRINGS],
  ["string", "any"],
]);

/** One element of a tuple type, or a spread without a label. */
export type TuplePart = { readonly label: string | undefined } | { readonly spread: Declaration };

/** The names of a module or a function. Blocks share the scope of their function. */
export class Scope {
  names: Map<string, Declaration[]> | undefined;

  constructor(
    readonly file: string,
    readonly parent?: Scope,
  ) {}

  child(): Scope {
    return new Scope(this.file, this);
  }

  add(declaration: Declaration): Declaration {
    append((this.names ??= new Map<string, Declaration[]>()), declaration.name, declaration);
    return declaration;
  }

  addTypeParameter(name: string, kind: "template" | "type" = "type"): Declaration {
    const parameter = this.add(new Declaration(name, kind));
    parameter.leaveOpen();
    return parameter;
  }

  lookUp(name: string): Declaration[] | undefined {
    return this.names?.get(name) ?? this.parent?.lookUp(name);
  }

  /** Like `lookUp`, but not for a name that the file only adds members to. */
  lookUpDeclared(name: string): Declaration[] | undefined {
    const declarations = this.lookUp(name);
    return declarations?.some(({ kind }) => kind !== "undeclared") ? declarations : undefined;
  }

  visibleNames(): string[] {
    return [...(this.names?.keys() ?? []), ...(this.parent?.visibleNames() ?? [])];
  }
}

/** What one file declares. */
export class ModuleSymbols {
  readonly scope: Scope;
  readonly exports = new Declaration("", "module");
  /** The names that a link anywhere in the project can use. */
  readonly published = new Map<string, Declaration[]>();
  /** The name that its `@module` tag gives. It is empty if the tag has none. */
  documentedName: string | undefined;
  /** Whether it has neither imports nor exports, so that its declarations are global. */
  isScript = false;
  /** Its `declare module "…"` blocks. */
  readonly augmentations: { readonly specifier: string; readonly container: Declaration }[] = [];
  /** The paths in its `@document` tags. */
  readonly documents: string[] = [];

  constructor(readonly file: string) {
    this.scope = new Scope(file);
    this.exports.inner = this.scope;
  }

  /** Its published declarations that have a member of this name themselves, and not through a base. */
  ownersOf(member: string): Declaration[] {
    return [...this.published.values()].flat().filter(({ members }) => members?.has(member));
  }

  publish(declaration: Declaration): void {
    if (this.published.get(declaration.name)?.at(-1) !== declaration) {
      append(this.published, declaration.name, declaration);
    }
  }
}

/** The export that holds the value of `module.exports =` or `export =`. */
export const ASSIGNED_EXPORT = "export=";
