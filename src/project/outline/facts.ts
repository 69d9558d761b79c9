import type { DeclarationKind, Mode, TypeParameter } from "../../declarations/declaration.js";

// The index finds a file by the names that it may declare, and also by these keys, which say what it does.
/** It has `export * from "package"`. */
export const PASSES_ON_PACKAGE = "export *";
/** It has `declare module "…"`. */
export const AUGMENTS_MODULE = "declare module";
/** It has `declare module "*.svg"` or the like. */
export const DECLARES_PATTERN = "declare module *";
/** It has a `@document` tag. */
export const HAS_DOCUMENTS = "@document";
/** Followed by a package that it imports as a namespace. */
export const IMPORTS_ALL = "* from ";
/** Followed by the last name of a path that it assigns to, as in `acme.ui.Door = …`. */
export const ASSIGNS = "assigns ";
/** Followed by a name that it imports from a package. */
export const IMPORTS_NAME = "imports ";

/** Followed by the name that its `@module` tag gives. */
export const NAMES_MODULE = "module:";

const CLUES: readonly [prefix: string, clue: RegExp][] = [
  [PASSES_ON_PACKAGE, /export\s*(?:type\s*)?\*\s*from\s*["'](?!\.)/],
  [AUGMENTS_MODULE, /\bmodule\s*["']/],
  [HAS_DOCUMENTS, /@document/],
  [IMPORTS_ALL, /\*\s*as\s+\S+[\s*]+from\s*["'](?!\.)|\bimport\s+[\w$]+\s*=/],
  [NAMES_MODULE, /@(?:module|exports|mergeModuleWith)|module:\S/],
];

/** What the text of a file must have if its outline has a key or a word. Mostly, that is the key's last word. */
export function clueTo(key: string): string | RegExp {
  const [, clue] = CLUES.find(([prefix]) => key.startsWith(prefix)) ?? [];
  return clue ?? key.split(/[^\p{ID_Continue}$]/u).findLast((word) => word !== "") ?? "";
}

/** Something that a file certainly declares. */
export interface Declared {
  readonly name: string;
  readonly kind: DeclarationKind;
  /** Whether it stands at the top of the file, rather than in a namespace, a function or a tag such as `@name`. */
  readonly isAtTop: boolean;
  readonly exportedAs: string | undefined;
  holds?: "class" | "constructorFunction";
  /** Only their number and their defaults matter, so their names are empty. */
  typeParameters?: readonly TypeParameter[] | undefined;
  members?: string[];
  statics?: string[];
  /** The paths of what it extends or implements. */
  bases?: string[][];
}

/** An import, or an export of something that is declared elsewhere. */
export interface Alias {
  /** The name that it gives. An `export *` gives none. */
  readonly name: string | undefined;
  /** The name that it takes from the module or from the file. It is absent for a whole module. */
  readonly original?: string | undefined;
  readonly specifier?: string | undefined;
  readonly mode?: Mode | undefined;
}

/** A comment that is read only if a question needs it, with the name of the code under it. */
export interface KeptComment {
  readonly text: string;
  readonly subject: CommentSubject | undefined;
}

export interface CommentSubject {
  readonly name: string;
  /** Whether it is a member of something, rather than a name at the top of its file. */
  readonly isMember: boolean;
  /** Whether an example could call it. */
  readonly mayBeCalled: boolean;
}

/** What one pass over a file finds. It is plain data, so that it can be copied free of the text. */
export interface Facts {
  readonly declared: Declared[];
  readonly imports: Alias[];
  readonly exports: Alias[];
  /** The keys of the object that `module.exports` is set to. */
  readonly exportedKeys: string[];
  /** The names of whatever else it may declare. */
  readonly possible: string[];
  /** The keys from the top of this file that say what it does, such as `HAS_DOCUMENTS`. */
  readonly keys: string[];
  /** The names that tags such as `@typedef`, `@name` and `@memberof` give. */
  readonly tagged: string[];
  /** The names that it assigns members to, as in `acme.Door = …`. */
  readonly owners: string[];
  /** The specifiers that it imports. */
  readonly requests: string[];
  /** The specifiers of its `/// <reference>` comments. */
  readonly references: string[];
  readonly comments: KeptComment[];
  /** `script` means that it has neither imports nor exports, so that its declarations are global. */
  format: "script" | "commonJs" | "module";
  /** Whether it has `declare global`, `declare module` or `export as namespace`. */
  declaresForOthers: boolean;
  /** Whether the tokenizer could pair all its brackets. If not, only a parse can tell what it declares. */
  readonly isBalanced: boolean;
  /** Whether the project's own build wrote it. It is then not scanned. */
  readonly isBuilt: boolean;
}

export function noFacts(): Facts {
  return {
    declared: [],
    imports: [],
    exports: [],
    exportedKeys: [],
    possible: [],
    keys: [],
    tagged: [],
    owners: [],
    requests: [],
    references: [],
    comments: [],
    format: "script",
    declaresForOthers: false,
    isBalanced: true,
    isBuilt: false,
  };
}
