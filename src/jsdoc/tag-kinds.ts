const ALIASES = {
  param: ["arg", "argument"],
  property: ["prop"],
  returns: ["return"],
  type: [],
  typedef: [],
  callback: [],
  overload: [],
  template: [],
  satisfies: [],
  this: [],
  enum: [],
  extends: ["augments"],
  implements: [],
  throws: ["exception"],
  import: [],
  see: [],
  class: ["constructor"],
  // The rest mean something to documentation generators only.
  alias: [],
  event: [],
  external: ["host"],
  function: ["func", "method"],
  interface: [],
  lends: [],
  member: ["var", "constant", "const"],
  memberof: ["memberOf"],
  mixes: [],
  module: [],
  name: [],
  namespace: ["mixin"],
  yields: ["yield"],
} satisfies Record<string, string[]>;

/** A tag's meaning, whichever alias spells it. */
export type TagKind = keyof typeof ALIASES | "other";

const KINDS = new Map<string, TagKind>(
  Object.entries(ALIASES).flatMap(([kind, aliases]) =>
    [kind, ...aliases].map((title): [string, TagKind] => [title, kind as TagKind]),
  ),
);

const DESCRIPTIVE_TITLES =
  `abstract access alpha api async author beta borrows category categoryDescription classdesc
  constructs copyright decorator default defaultValue defaultvalue deprecated desc description disableGroups document
  emits eventProperty example expand expandType experimental exports file fileoverview final fires generator global
  group groupDescription hidden hideCategories hideconstructor hideGroups ignore include includeCode inheritDoc
  inheritdoc inline inlineType inner instance internal jsx jsxFrag jsxImportSource jsxRuntime kind label license link
  linkcode linkplain listens mergeModuleWith modifies overview override package packageDocumentation preserve
  preventExpand preventInline primaryExport private privateRemarks protected public readonly remarks requires sealed
  showCategories showGroups since sortStrategy static summary todo tutorial typeParam useDeclaredType variation
  version virtual`.split(/\s+/);

/** Every title that JSDoc, TSDoc, TypeDoc or TypeScript defines. */
export const STANDARD_TITLES: ReadonlySet<string> = new Set([...KINDS.keys(), ...DESCRIPTIVE_TITLES]);

export function kindOf(title: string): TagKind {
  return KINDS.get(title) ?? "other";
}

export function isStandardTitle(title: string): boolean {
  return STANDARD_TITLES.has(title);
}
