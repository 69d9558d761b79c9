import { append } from "../multimap.js";

export type DeclarationKind =
  /** An import, a `require` or an export: another name for its one source. */
  | "alias"
  | "class"
  | "enum"
  | "function"
  | "interface"
  | "member"
  | "module"
  | "namespace"
  | "parameter"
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

  constructor(
    readonly name: string,
    readonly kind: DeclarationKind,
  ) {}

  get isTypeOnly(): boolean {
    return this.kind === "type" || this.kind === "interface";
  }

  /** Whether it only passes on something that is declared elsewhere. */
  get isAlias(): boolean {
    return (this.kind === "alias" || (this.isCommonJsExport && this.sources?.length === 1)) && !this.holds;
  }

  get isCallable(): boolean {
    return this.holds === "class" || this.holds === "constructorFunction" || this.holds === "function";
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
}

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

/**
 * An outline leaves out the bodies of functions other than constructors, and the types in `@type`
 * tags. What it finds is there, but what it lacks may be there too.
 */
export type Depth = "outline" | "full";

/** What one file declares. */
export class ModuleSymbols {
  readonly scope: Scope;
  readonly exports = new Declaration("", "module");
  /** The names that a link anywhere in the project can use. */
  readonly published = new Map<string, Declaration[]>();
  /** From `@module`; empty if the tag has no name. */
  documentedName: string | undefined;
  /** Whether it has neither imports nor exports, so that its declarations are global. */
  isScript = true;

  constructor(
    readonly file: string,
    readonly depth: Depth,
  ) {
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
