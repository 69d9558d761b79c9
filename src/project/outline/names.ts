import { closingBracket } from "../../jsdoc/brackets.js";
import { isIdentifier } from "../../jsdoc/characters.js";
import { wordAt } from "../../jsdoc/span.js";

export interface Names {
  /** What the file may declare or add members to, and the keys below. A `@module` gives `module:name`. */
  readonly possible: readonly string[];
  /** Those of them that it most likely declares: typedefs, and exports and classes at the start of a line. */
  readonly likely: readonly string[];
  /** Those of them that it only assigns members to, as in `acme.Door = …`. */
  readonly extended: readonly string[];
  /** What it imports from packages, whole or by name. Each key counts unless the package is the file's own. */
  readonly imports: readonly (readonly [specifier: string, keys: readonly string[]])[];
  /** Whether a compiler wrote it. */
  readonly isBuilt: boolean;
}

// Besides names, the index lists what a file does under these keys.
/** It has `export * from "package"`. */
export const PASSES_ON_PACKAGE = "export *";
/** It has `declare module "…"`. */
export const AUGMENTS_MODULE = "declare module";
/** It has `declare module "*.svg"` or the like. */
export const DECLARES_PATTERN = "declare module *";
/** It has a `@document` tag. */
export const HAS_DOCUMENTS = "@document";
/** Followed by a package that it imports, or by what a `/// <reference>` names. */
export const REQUEST = "import ";
/** Followed by a package that it imports as a namespace. */
export const IMPORTS_ALL = "* from ";
/** Followed by the last name of a path that it assigns to, as in `acme.ui.Door = …`. */
export const ASSIGNS = "assigns ";
/** Followed by a name that it imports from a package. */
export const IMPORTS_NAME = "imports ";

export const NAME = String.raw`[\w$\u0080-\uffff]+`;
/** What stands between the braces of an export, where comments may have braces of their own. */
export const LIST = String.raw`(?:[^{}]*\{[^{}]*\}){0,500}[^{}]*`;
const NAMES = new RegExp(NAME, "g");
const pattern = (text: string, flags = "g"): RegExp => new RegExp(text, flags);

/**
 * Whatever a group matches is a name, or a list of names. One pass over the text takes half the time of
 * one each.
 */
const ANYWHERE = pattern(
  [
    String.raw`(?:class|interface|enum|namespace|type|module) +(${NAME}(?:\.${NAME})*)(?=\s*(?:[{<=/]|extends\b|implements\b))`,
    String.raw`function[\s*]+(${NAME})\s*[(<]`,
    String.raw`exports\.(${NAME})\s*[=;]`,
    String.raw`export\s*(?:(?:type|const|let|var)\s*)?\{(${LIST})`,
    // These two only look ahead, since another declaration may start inside what they match.
    String.raw`export\s+(?:const|let|var)\s*\[(?=([^{};]{0,500}))`,
    String.raw`export\s+(?:(?:declare\s+)?(?:const|let|var|import)|as\s+namespace|(?:type\s*)?\*\s*as)(?=\s+(${NAME}))`,
    String.raw`\.prototype\b(?!\.${NAME}[.(])(?<=(${NAME})\.prototype)`,
    String.raw`Object\.(?:assign|defineProperty|defineProperties)\(\s*(${NAME}(?:,\s*["']${NAME})?)`,
    String.raw`\n\}\)?\(\s*(${NAME}(?:,\s*${NAME}){0,5})\s*\)`,
    String.raw`(?:globalThis|window|global|self)\.(${NAME})\s*=`,
    String.raw`@global\b(?=[^]{0,2000}?\*/\s*([^\n=({]{0,200}))`,
  ].join("|"),
);

/** Tried at the start of each line that is not indented. */
const EXPORTED = pattern(
  String.raw`export (?:default |declare )?(?:abstract |async )?(?:class|function|interface|type|const enum|enum|const|let) (?!extends\b)(${NAME})`,
  "y",
);
const CLASS = pattern(String.raw`class (${NAME}) `, "y");
export const MODULE_SYNTAX = /^(?:export |module\.exports\b)/m;
const SPECIFIER = /[^"'\s]{0,200}/y;
const SOURCE_MAP_COMMENT = /\n\/\/# sourceMappingURL=\S*\s*$/;
const IMPORTED = pattern(
  String.raw`import\b([^"';]{1,2000})["'](?!\.)|(?:const|let|var) *\{([^{}]{0,2000})\}\s*=\s*require\(["'](?!\.)`,
  "y",
);
const IMPORTED_BY_TAG = /@import\s([^"'@]{1,1000})["'](?!\.)/g;
const IMPORTED_WHOLE = pattern(String.raw`import \* as ${NAME} from ["']([^."'][^"'\s]{0,200})`, "y");
const VARIABLES = pattern(
  String.raw`(?:export +)?(?:declare +)?(?:const|let|var) +(${NAME})((?:[^\n]*,\r?\n){0,200}[^\n]*)`,
  "y",
);
const LATER_VARIABLE = pattern(String.raw`,\s*(${NAME})\s*(?:=[^=>]|;)`);
const EXTENSION = pattern(String.raw`(${NAME})\.(?:[\w$]+\.){0,10}([\w$]+)\s*[=;]`, "y");
const GLOBAL_BLOCK = /\bglobal\s*\{/;
const ANY_VARIABLE = pattern(String.raw`\b(?:const|let|var) +(${NAME})`);
const UNINDENTED_LINE = /\n(?=[\w$\u0080-\uffff])/g;

const NAMING_TAG =
  /@(?:typedef|callback|name|alias|member[oO]f!?|member|var|constant|const|function|func|method|event|class|constructor|namespace|mixin|interface|external|host|lends|constructs|module|mergeModuleWith|exports)(?![\w-])[ \t]*/g;
const MARKERS = [
  [PASSES_ON_PACKAGE, /export (?:type )?\* from ["'](?!\.)/],
  [AUGMENTS_MODULE, /declare module\s*["']/],
  [DECLARES_PATTERN, /declare module\s*["'][^"'*\n]{0,200}\*/],
  [HAS_DOCUMENTS, /@document\s/],
] as const;
const REQUESTS =
  /(?:from|import\(?|require\() ?["']([^"'\s]{1,200})["']|<reference (types|path)=["']([^"'\n]{1,200})/g;
const MEMBER = pattern(String.raw`(?:(?:\n[ \t]{1,8}|\{ )(?:[a-z]+ ){0,3}|this\.)(${NAME})(?=\??[ ]?[(:<=])`);
const TAG_VALUE = /(?:\s*\n\s*\*?)?[ \t]*\S{1,300}/y;

/** Finds names without parsing. It errs towards too many `possible` ones: the parser has the last word. */
export function harvestNames(source: string): Names {
  const possible = new Set<string>();
  const likely: string[] = [];
  const owners = new Set<string>();
  const imports: [string, string[]][] = [];
  const add = (text: string | undefined): void => {
    text?.match(NAMES)?.forEach((name) => possible.add(name));
  };
  const addGroups = (match: RegExpExecArray | null): void => match?.slice(1).forEach(add);
  const addImports = (match: RegExpExecArray | null): void => {
    if (!match) return;
    const specifier = wordAt(SPECIFIER, source, match.index + match[0].length)?.text ?? "";
    imports.push([specifier, (match[1] ?? match[2])?.match(NAMES)?.map((name) => IMPORTS_NAME + name) ?? []]);
  };
  const matchAt = (sticky: RegExp, position: number): RegExpExecArray | null => {
    sticky.lastIndex = position;
    return sticky.exec(source);
  };

  forEachMatch(ANYWHERE, source, addGroups);
  forEachMatch(IMPORTED_BY_TAG, source, addImports);
  if (GLOBAL_BLOCK.test(source)) forEachMatch(ANY_VARIABLE, source, addGroups);
  for (const [key, marker] of MARKERS) if (marker.test(source)) possible.add(key);
  for (const specifier of harvestRequests(source, false)) possible.add(REQUEST + specifier);

  const isModule = MODULE_SYNTAX.test(source);
  const harvestLine = (start: number): void => {
    const declared = matchAt(EXPORTED, start)?.[1] ?? (isModule ? matchAt(CLASS, start)?.[1] : undefined);
    if (declared !== undefined) likely.push(declared);
    const variables = matchAt(VARIABLES, start);
    add(declared);
    add(variables?.[1]);
    const [, owner, member] = matchAt(EXTENSION, start) ?? [];
    if (owner !== undefined) owners.add(owner);
    if (member !== undefined) possible.add(ASSIGNS + member);
    addImports(matchAt(IMPORTED, start));
    const whole = matchAt(IMPORTED_WHOLE, start)?.[1];
    if (whole !== undefined) imports.push([whole, [IMPORTS_ALL + whole]]);
    if (variables?.[2]) forEachMatch(LATER_VARIABLE, variables[2], addGroups);
  };
  harvestLine(0);
  forEachMatch(UNINDENTED_LINE, source, ({ index }) => {
    harvestLine(index + 1);
  });

  forEachMatch(NAMING_TAG, source, ({ 0: title, index }) => {
    const start = index + title.length;
    const closing = source[start] === "{" ? closingBracket(source, start, source.length) : undefined;
    const value = wordAt(TAG_VALUE, source, closing === undefined ? start : closing + 1)?.text.trim() ?? "";
    if (closing !== undefined && /^@member[oO]f/.test(title)) add(source.slice(start, closing));
    if (isModule && /^@(?:typedef|callback)/.test(title) && isIdentifier(value)) likely.push(value);
    const isModuleTag = /^@(?:module|merge|exports)/.test(title);
    const moduleName = (isModuleTag ? /^(?:module:)?"?([^"*]+)/ : /^module:([\w$@/-]+)/).exec(value)?.[1];
    if (moduleName !== undefined) possible.add(`module:${moduleName}`);
    if (!isModuleTag) add(value.replace(/^module:[\w$@/-]+/, ""));
  });
  const extended = [...owners].filter((name) => !possible.has(name));
  const isBuilt = SOURCE_MAP_COMMENT.test(source.slice(source.lastIndexOf("\n", source.length - 3)));
  // Copied, because a substring would keep the whole file alive.
  return structuredClone({ possible: [...possible, ...extended], likely, extended, imports, isBuilt });
}

/** The specifiers that a file imports or names in a `/// <reference>`. */
export function harvestRequests(source: string, includesRelativeImports: boolean): Set<string> {
  const specifiers = new Set<string>();
  forEachMatch(REQUESTS, source, ([, imported, attribute, referenced = ""]) => {
    if (imported === undefined) specifiers.add(attribute === "path" ? `./${referenced}` : referenced);
    else if (includesRelativeImports || !imported.startsWith(".")) specifiers.add(imported);
  });
  return specifiers;
}

/** The names that stand where the members of a class or interface would. */
export function harvestMembers(source: string): Set<string> {
  const names = new Set<string>();
  forEachMatch(MEMBER, source, ([, name = ""]) => names.add(name));
  return names;
}

/** `matchAll` would copy the pattern for every file. */
function forEachMatch(global: RegExp, text: string, visit: (match: RegExpExecArray) => void): void {
  global.lastIndex = 0;
  for (let match = global.exec(text); match; match = global.exec(text)) visit(match);
}
