import { closingBracket } from "../../jsdoc/brackets.js";

const NAME = String.raw`[\w$\u0080-\uffff]+`;
const NAMES = new RegExp(NAME, "g");
const pattern = (text: string): RegExp => new RegExp(text, "g");

/** The first group of each holds names. Each starts with fixed text, which keeps the search fast. */
const DECLARATIONS = [
  String.raw`(?:class|interface|enum|namespace|type|module) +(${NAME}(?:\.${NAME})*)(?=\s*(?:[{<=/]|extends\b|implements\b))`,
  String.raw`function[\s*]+(${NAME})\s*[(<]`,
  String.raw`export\s*(?:(?:type|const|let|var)\s*)?[{[]([^{}]*)`,
  String.raw`export\s+(?:(?:declare\s+)?(?:const|let|var|import)|(?:type\s*)?\*\s*as)\s+(${NAME})`,
  String.raw`\n(?:declare +)?(?:const|let|var) +(${NAME})`,
  String.raw`declare global\s*\{([^]{0,20000}?)\n\}`,
  String.raw`(?:exports|globalThis|window|global|self)\.(${NAME})\s*=`,
  String.raw`\n(${NAME})\.[\w$.]+\s*=`,
  String.raw`\.prototype\b(?<=(${NAME})\.prototype)`,
  String.raw`Object\.(?:assign|defineProperty|defineProperties)\(\s*(${NAME}(?:,\s*["']${NAME})?)`,
].map(pattern);

/** `const a = 1, b = 2` at the top of a file, on one line or several. */
const DECLARATOR_LIST = pattern(String.raw`\n(?:export +)?(?:const|let|var) ((?:[^\n]*,\r?\n){0,200}[^\n]*)`);
const LATER_DECLARATOR = pattern(String.raw`,\s*(${NAME})\s*(?:=[^=>]|;)`);
const NAMING_TAG =
  /@(?:typedef|callback|name|alias|member[oO]f!?|member|var|constant|const|function|func|method|event|class|constructor|namespace|mixin|interface|external|host|lends|module|exports)(?![\w-])[ \t]*/g;
const TAG_VALUE = /(?:\s*\n\s*\*?)?[ \t]*(\S{1,300})/y;

/**
 * The names that a file may declare or add to, found without parsing it. It errs towards too many:
 * the parser has the last word. A `@module` gives `module:name`.
 */
export function harvestNames(text: string): Set<string> {
  const source = `\n${text}`;
  const names = new Set<string>();
  const addAll = (words = ""): void => {
    for (const name of words.match(NAMES) ?? []) names.add(name);
  };

  for (const declaration of DECLARATIONS) for (const match of source.matchAll(declaration)) addAll(match[1]);
  for (const [, list = ""] of source.matchAll(DECLARATOR_LIST)) {
    for (const match of list.matchAll(LATER_DECLARATOR)) addAll(match[1]);
  }
  for (const match of source.matchAll(NAMING_TAG)) {
    const start = match.index + match[0].length;
    const closing = source[start] === "{" ? closingBracket(source, start, source.length) : undefined;
    TAG_VALUE.lastIndex = closing === undefined ? start : closing + 1;
    const value = TAG_VALUE.exec(source)?.[1] ?? "";
    if (closing !== undefined && /^@member[oO]f/.test(match[0])) addAll(source.slice(start, closing));
    const isModuleTag = /^@(?:module|exports)/.test(match[0]);
    const moduleName = (isModuleTag ? /^(?:module:)?"?([^"*]+)/ : /^module:([\w$@/-]+)/).exec(value)?.[1];
    if (moduleName !== undefined) names.add(`module:${moduleName}`);
    if (!isModuleTag) addAll(value.replace(/^module:[\w$@/-]+/, ""));
  }
  return names;
}
