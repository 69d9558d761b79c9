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

const DESCRIPTIVE_TITLES = new Set(
  `abstract access alpha api async author beta borrows category classdesc constructs copyright default
  defaultValue defaultvalue deprecated desc description emits example experimental exports file fileoverview
  final fires generator global group hidden hideconstructor ignore inheritDoc inheritdoc inner instance internal
  kind license listens overview override package packageDocumentation preserve private protected public readonly
  remarks requires sealed since static summary todo tutorial typeParam variation version virtual`.split(
    /\s+/,
  ),
);

export function kindOf(title: string): TagKind {
  return KINDS.get(title) ?? "other";
}

/** Whether JSDoc, TSDoc, TypeDoc or TypeScript defines the tag. */
export function isStandardTitle(title: string): boolean {
  return KINDS.has(title) || DESCRIPTIVE_TITLES.has(title);
}
