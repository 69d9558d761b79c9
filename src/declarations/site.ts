import type { Span } from "../jsdoc/span.js";
import {
  Declaration,
  type DeclarationKind,
  ModuleSymbols,
  type Reference,
  type Scope,
} from "./declaration.js";
import type { Node } from "./syntax.js";

/** What the walk learns about one file. Only `module` is cached, since the other fields hold nodes of the syntax tree. */
export interface Extraction {
  readonly module: ModuleSymbols;
  /** For a class, a function or a literal, the declaration that gets its members. */
  readonly owners: Map<Node, Declaration>;
  /** What `this` is in a function, where that is not the function's own instance. */
  readonly receivers: Map<Node, Receiver>;
  readonly scopes: Map<Node, Scope>;
  /** The declaration that a doc comment describes, by the offset of the first token after that comment. */
  readonly documented: Map<number, Declaration>;
  /** For the `$` of `(function ($) { … })(acme)`, the name and the place of what it stands for. */
  readonly passed: Map<Declaration, { readonly name: string; readonly site: Site }>;
  /** After `module.exports = Door`, what is set on the exports is set on this too. */
  mainValue?: Declaration | undefined;
  readonly classes: (Span & { readonly declaration: Declaration })[];
}

export interface Receiver {
  readonly declaration: Declaration;
  readonly isStatic: boolean;
  readonly isConstructor?: boolean;
}

/** A place in the tree, as far as declarations care. */
export interface Site {
  readonly extraction: Extraction;
  readonly scope: Scope;
  readonly receiver: Receiver | undefined;
  /** The function that a `return` here leaves. */
  readonly function?: Declaration;
  /** What declarations made here also become members of: the module's exports or a namespace. */
  readonly container: Declaration | undefined;
  /** Whether other files may link to declarations made here. */
  readonly isPublic: boolean;
  /** Set inside `declare global` and `declare module`. */
  readonly augments: "global" | "module" | undefined;
  /** The specifier of the `declare module` around it. */
  readonly augmentedModule?: string | undefined;
}

export function emptyExtraction(file: string): Extraction {
  const module = new ModuleSymbols(file);
  return {
    module,
    owners: new Map(),
    receivers: new Map(),
    scopes: new Map(),
    documented: new Map(),
    classes: [],
    passed: new Map(),
  };
}

export function declare(site: Site, name: string, kind: DeclarationKind): Declaration {
  const declaration = site.scope.add(new Declaration(name, kind));
  declaration.isExtension = site.augments !== undefined;
  declaration.isGlobal = site.augments === "global";
  declaration.file = site.scope.file;
  declaration.augmentedModule = site.augmentedModule;
  site.container?.addMember(declaration);
  if (kind === "class" || (site.isPublic && kind !== "alias")) site.extraction.module.publish(declaration);
  return declaration;
}

/** The site inside a node that has a scope of its own. */
export function enter(node: Node, site: Site): Site {
  const scope = site.scope.child();
  site.extraction.scopes.set(node, scope);
  return { ...site, scope, container: undefined, isPublic: false, augments: undefined };
}

/** The declaration that gets the members of a node. If none has claimed the node, a nameless one is made. */
export function ownerOf({ extraction: { owners } }: Site, node: Node, kind: DeclarationKind): Declaration {
  let owner = owners.get(node);
  if (!owner) owners.set(node, (owner = new Declaration("", kind)));
  return owner;
}

/** The declaration to which `name.member = …` adds. If it is from another file, it is published as an extension of that one. */
export function extendable({ scope, extraction: { module, passed } }: Site, name: string): Declaration {
  const known = scope.lookUp(name);
  const argument = known?.[0] && passed.get(known[0]);
  if (argument) return extendable(argument.site, argument.name);
  const declaration =
    known?.find(({ isTypeOnly, kind }) => !isTypeOnly && kind !== "undeclared") ??
    known?.find(({ isTypeOnly }) => !isTypeOnly) ??
    known?.[0] ??
    module.scope.add(new Declaration(name, "undeclared"));
  if ((declaration.kind === "alias" || declaration.kind === "undeclared") && !declaration.isExtension) {
    declaration.isExtension = true;
    module.publish(declaration);
  }
  return declaration;
}

/** The member at the end of `path`. Any that is missing on the way is added, with an unknown value. */
export function descend(root: Declaration, path: readonly string[]): Declaration {
  return path.reduce((owner, name) => {
    if (name === "prototype") return owner;
    const existing = owner.members?.get(name)?.[0];
    if (existing) return existing;
    const member = owner.ensureMember(name);
    member.noteUnknownValue();
    return member;
  }, root);
}

/** Lets the project know a name that the file imports from a package: comments elsewhere may use it. */
export function publishImport(alias: Declaration, { specifier }: Reference, site: Site): void {
  if (site.isPublic && !site.augments && specifier?.startsWith(".") === false) {
    site.extraction.module.publish(alias);
  }
}
