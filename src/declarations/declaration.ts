import type { Span } from "../jsdoc/span.js";
import { append } from "../multimap.js";

export type DeclarationKind =
  /** An import, a `require` or an export: another name for its one source. */
  | "alias"
  | "class"
  | "enum"
  | "event"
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

/** Something that has a name or members. It holds no syntax tree, so it is cheap to cache. */
export class Declaration {
  members: Map<string, Declaration[]> | undefined;
  /** Where else it gets members: bases, mixins, its type, its value. */
  sources: (Declaration | Reference)[] | undefined;
  /** Names used as `this.name`, or as in `define(this, "name")`. They may be set somewhere that cannot be seen. */
  usedMembers: Set<string> | undefined;
  /** The scope of its body, where `A~b` looks. */
  inner: Scope | undefined;
  tuple: readonly TuplePart[] | undefined;
  typeParameters: readonly TypeParameter[] | undefined;
  /** From annotations. `signaturesOf` also knows those from comments. */
  signatures: Signature[] | undefined;
  documentation: Documentation | undefined;
  /** Where its function or constructor stands. */
  code: Span | undefined;
  /** What its initializer is, where the syntax tells. */
  holds: "class" | "constructorFunction" | "function" | "data" | "symbol" | undefined;
  isStatic = false;
  /** Whether it has members that cannot be listed. */
  isOpen = false;
  /** Whether members are added under keys that are computed at run time. */
  hasComputedKeys = false;
  /** Opens it too, unless a declared type says what the value is. */
  hasUnknownValue = false;
  hasDeclaredType = false;
  /** Whether a tag makes this value's name a type as well. */
  isAlsoType = false;
  /** Whether it is an `exports.a` of a module that does not replace `module.exports`. */
  isCommonJsExport = false;
  /** Whether it adds members to something of the same name in another file. */
  isExtension = false;
  /** Whether only a tag such as `@name` or `@external` declares it, so that no import can reach it. */
  isNamedByTag = false;
  /** Whether every file sees it without an import. */
  isGlobal = false;
  /** Whether the language or a runtime provides it. Only its heirs are held to its list of members. */
  isBuiltIn = false;
  /**
   * Whether it is a parameter that its function hands on whole, so that it may take keys besides those
   * documented.
   */
  isPassedOn = false;
  /** Whether it is a type that only picks values, and so adds no member to a constant of the same name. */
  listsValues = false;

  constructor(
    readonly name: string,
    readonly kind: DeclarationKind,
  ) {}

  get isTypeOnly(): boolean {
    return this.kind === "type" || this.kind === "interface" || this.kind === "template";
  }

  /** Whether it only passes on something that is declared elsewhere. */
  get isAlias(): boolean {
    return (this.kind === "alias" || (this.isCommonJsExport && this.sources?.length === 1)) && !this.holds;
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

  /** The member of that name and side, made if there is none. */
  ensureMember(name: string, isStatic = false): Declaration {
    const existing = this.members?.get(name)?.find((member) => member.isStatic === isStatic);
    if (existing) return existing;
    const member = this.addMember(new Declaration(name, "member"));
    member.isStatic = isStatic;
    return member;
  }

  noteUse(member: string | undefined): void {
    if (member !== undefined) (this.usedMembers ??= new Set()).add(member);
  }

  addSource(source: Declaration | Reference | undefined): void {
    if (source) (this.sources ??= []).push(source);
    else this.isOpen = true;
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
  /** In a comment, a name may mean something of the project that the file does not import. */
  readonly isInComment?: boolean;
}

/** How a module is loaded, which decides between the conditions `import` and `require`. */
export type Mode = "import" | "require";

export interface TypeParameter {
  readonly name: string;
  readonly hasDefault: boolean;
}

/** Each part is a nameless declaration with the members of its type, or `undefined` if that is unknown. */
export interface Signature {
  readonly parameters: readonly (Declaration | undefined)[];
  readonly returns: Declaration | undefined;
}

/** The block above a declaration, kept as text until its signature is wanted. */
export interface Documentation {
  readonly source: string;
  readonly comment: Span;
  readonly scope: Scope;
  signatures?: readonly Signature[];
}

/** These have no member that their first type argument lacks. */
export const MEMBER_KEEPING_TYPES = new Set([
  "NonNullable",
  "Omit",
  "Partial",
  "Pick",
  "Readonly",
  "Required",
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

  addTypeParameter(name: string, kind: "template" | "type" = "type"): void {
    this.add(new Declaration(name, kind)).isOpen = true;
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
  /** From `@module`; empty if the tag has no name. */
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

  publish(declaration: Declaration): void {
    if (this.published.get(declaration.name)?.at(-1) !== declaration) {
      append(this.published, declaration.name, declaration);
    }
  }
}

/** The export that holds the value of `module.exports =` or `export =`. */
export const ASSIGNED_EXPORT = "export=";
