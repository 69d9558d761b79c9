import {
  ASSIGNED_EXPORT,
  Declaration,
  type DeclarationKind,
  ModuleSymbols,
  type TypeParameter,
} from "../../declarations/declaration.js";
import { hasTypeScriptExtension } from "../../declarations/file-names.js";
import { Block } from "../../jsdoc/block.js";
import { closingBracket } from "../../jsdoc/brackets.js";
import { templateEnd } from "../../jsdoc/characters.js";
import { between, wordAt } from "../../jsdoc/span.js";
import { isDefinition } from "../../jsdoc/tag.js";
import { LIST, MODULE_SYNTAX, NAME } from "./names.js";

/** A declaration, with the names under which it is exported. */
interface Declared {
  readonly name: string;
  readonly kind: DeclarationKind;
  readonly exportedAs: readonly string[];
  readonly typeParameters: readonly TypeParameter[] | undefined;
}

/** An export of something that is declared elsewhere. Without names, it is an `export *`. */
interface PassedOn {
  readonly local?: string | undefined;
  readonly exported?: string;
  readonly specifier?: string | undefined;
}

const STATEMENT = new RegExp(
  [
    String.raw`^(?<exported>export (?<isDefault>default )?)?(?:declare )?(?:abstract |async )?(?<keyword>class|function|interface|type|const enum|enum|const|let)(?: |(?<=function) ?\* ?)(?!extends\b)(?<name>${NAME})(?=[\s(<:])`,
    String.raw`^export (?:type )?(?:\*|\{(?<list>${LIST})\})(?: from ["'](?<specifier>[^"'\n]+)["']|(?<=\}))`,
    String.raw`^(?<main>export default|module\.exports =)(?: (?<value>${NAME});?$)?`,
    String.raw`^(?:module\.)?exports\.(?<assigned>${NAME}) =`,
    String.raw`(?<tag>@callback |@typedef (?=\{))`,
    // Code in a template or a plain comment is matched only to pass over it.
    String.raw`(?<template>\x60(?:(?<=(?:[=(,:] ?|return )\x60)|(?=\r?\n)))|\x60[^\x60\n]*\x60`,
    String.raw`^[ \t]*(?:\/\/.*|\/\*(?!\*)[^]*?(?:\*\/|(?![^])))`,
  ].join("|"),
  "gm",
);
const TYPE_NAME = new RegExp(String.raw` ?${NAME}(?=\s)`, "y");
const LIST_ITEM = new RegExp(String.raw`^\s*(?:type )?(${NAME})(?: as (${NAME}))?\s*$`);
const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;
const KINDS: Record<string, DeclarationKind> = { const: "variable", let: "variable", "const enum": "enum" };
/** How far the text is searched for the type parameters of one declaration. */
const MAX_HEAD_LENGTH = 5000;

/**
 * What the text of a file shows of its top level beyond doubt, without a parse. All that it lists is there,
 * but more may be, so everything in it is open.
 */
export function outlineTopLevel(file: string, source: string): ModuleSymbols {
  // Copied, because a substring would keep the whole file alive.
  const [declared, passedOn] = structuredClone(scan(source, hasTypeScriptExtension(file)));
  const module = new ModuleSymbols(file);
  const { exports, scope } = module;
  const isModule = MODULE_SYNTAX.test(source);
  exports.leaveOpen();
  for (const { name, kind, exportedAs, typeParameters } of declared) {
    const declaration = scope.add(new Declaration(name, kind));
    declaration.leaveOpen();
    declaration.typeParameters = typeParameters;
    if (kind === "class") declaration.holds = kind;
    for (const exported of exportedAs) exports.addMember(declaration, exported);
    if (isModule && (exportedAs.length > 0 || (kind !== "variable" && kind !== "function"))) {
      module.publish(declaration);
    }
  }
  for (const { local, exported, specifier } of passedOn) {
    const alias = exported === undefined ? exports : exports.addMember(new Declaration(exported, "alias"));
    const path = local === undefined ? [] : [local];
    const isSeen = specifier !== undefined || scope.lookUp(local ?? "") !== undefined;
    alias.addSource(isSeen ? { scope, specifier, path } : undefined);
  }
  return module;
}

function scan(source: string, isTypeScript: boolean): [Declared[], PassedOn[]] {
  const declared: Declared[] = [];
  const passedOn: PassedOn[] = [];
  let skipsTemplates = true;
  STATEMENT.lastIndex = 0;
  for (let match = STATEMENT.exec(source); match; match = STATEMENT.exec(source)) {
    const { exported, isDefault, keyword, name, list, specifier, main, value, assigned, tag, template } =
      match.groups ?? {};
    const { 0: text, index: start } = match;
    const end = start + text.length;
    if (template !== undefined) {
      const after: number | undefined = skipsTemplates
        ? templateEnd(source, start, source.length)
        : undefined;
      // One that never closes was no template, and searching to the end again would take quadratic time.
      skipsTemplates = after !== undefined;
      STATEMENT.lastIndex = after ?? end;
    } else if (keyword !== undefined && name !== undefined) {
      const kind = KINDS[keyword] ?? (keyword as DeclarationKind);
      const exportedAs = exported === undefined ? [] : [isDefault === undefined ? name : "default"];
      const isTyped = isTypeScript || kind !== "class";
      const typeParameters = isTyped ? inAngleBrackets(source, end) : inBlockAbove(source, start);
      declared.push({ name, kind, exportedAs, typeParameters });
    } else if (list !== undefined) {
      for (const item of list.replace(COMMENT, "").split(",")) {
        const [, local, renamed] = LIST_ITEM.exec(item) ?? [];
        if (local !== undefined) passedOn.push({ local, exported: renamed ?? local, specifier });
      }
    } else if (specifier !== undefined) {
      passedOn.push({ specifier });
    } else if (assigned !== undefined) {
      passedOn.push({ exported: assigned });
    } else if (main !== undefined) {
      const names = main.startsWith("module") ? ["default", ASSIGNED_EXPORT] : ["default"];
      passedOn.push(...names.map((one) => ({ local: value, exported: one })));
    } else if (tag !== undefined && !isTypeScript) {
      const closing = tag.startsWith("@typedef") ? closingBracket(source, end, source.length) : end - 1;
      const typeName =
        closing === undefined ? undefined : wordAt(TYPE_NAME, source, closing + 1)?.text.trim();
      if (typeName === undefined) continue;
      declared.push({
        name: typeName,
        kind: "type",
        exportedAs: [typeName],
        typeParameters: templatesOf(templateBlockAt(source, start)),
      });
    }
  }
  return [declared, passedOn];
}

/** Those of `<A, B = C>`. Their names do not matter. */
function inAngleBrackets(source: string, start: number): TypeParameter[] | undefined {
  if (source[start] !== "<") return undefined;
  const head = source.slice(start + 1, start + MAX_HEAD_LENGTH).replace(COMMENT, "");
  const parameters: { name: string; hasDefault: boolean }[] = [];
  let depth = 0;
  let isNew = true;
  for (const [token] of head.matchAll(/=>|"[^"\n]*"|'[^'\n]*'|[\w$]+|[<>()[\]{},=]/g)) {
    if (token === ">" && depth === 0) return parameters;
    if (isNew) parameters.push({ name: "", hasDefault: false });
    isNew = token === "," && depth === 0;
    if (token === "=" && depth === 0) parameters[parameters.length - 1] = { name: "", hasDefault: true };
    depth += Number("<([{".includes(token)) - Number(">)]}".includes(token));
  }
  return undefined;
}

/** The `@template` tags of a block that defines a type belong to that type, not to the class under it. */
function inBlockAbove(source: string, start: number): TypeParameter[] | undefined {
  const isDocumented = source
    .slice(Math.max(0, start - 10), start)
    .trimEnd()
    .endsWith("*/");
  const block = isDocumented ? templateBlockAt(source, source.lastIndexOf("*/", start)) : undefined;
  return block?.tags.some(isDefinition) ? undefined : templatesOf(block);
}

/** The block around an offset, if it has a `@template`. */
function templateBlockAt(source: string, offset: number): Block | undefined {
  const from = Math.max(0, offset - MAX_HEAD_LENGTH);
  const around = source.slice(from, offset + MAX_HEAD_LENGTH);
  const [start, end] = [around.lastIndexOf("/**", offset - from), around.indexOf("*/", offset - from)];
  const hasTemplate = start >= 0 && end >= 0 && around.slice(start, end).includes("@template");
  return hasTemplate ? new Block(around, between(start, end + "*/".length)) : undefined;
}

function templatesOf(block: Block | undefined): TypeParameter[] | undefined {
  return block?.tags
    .flatMap(({ typeParameters }) => typeParameters)
    .map(({ default: fallback }) => ({ name: "", hasDefault: fallback !== undefined }));
}
