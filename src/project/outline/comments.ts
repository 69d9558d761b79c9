import { kindDeclaredBy, moduleNameOf, namepathAt, namepathOf } from "../../declarations/tag-names.js";
import { Block } from "../../jsdoc/block.js";
import { readImportTag } from "../../jsdoc/import-tag.js";
import { isReservedWord } from "../../jsdoc/reserved-words.js";
import { between, textOf } from "../../jsdoc/span.js";
import { isDefinition, type Tag } from "../../jsdoc/tag.js";
import { Tokens } from "../scanner/tokens.js";
import { CodeReader } from "./code.js";
import {
  type CommentSubject,
  type Declared,
  type Facts,
  HAS_DOCUMENTS,
  type KeptComment,
  NAMES_MODULE,
} from "./facts.js";
import { skipModifiers } from "./members.js";
import { variablesAt } from "./variables.js";

/** The tags that an outline needs at once. Most comments have none, or a bare one that names nothing. */
const NAMING_TAG =
  /@(?:(?:typedef|callback|name|alias|member(?:[oO]f)?|var|const(?:ant)?|func(?:tion)?|method|event|class|construct(?:or|s)|namespace|mixin|interface|external|host|lends|import|document|template)(?![\w-])(?![ \t]*\r?\n[ \t]*\*[ \t]*[@/])|module|mergeModuleWith|exports|global)/;
/** What makes a comment worth keeping for later questions. */
const WORTH_KEEPING = /@prop|@example|Examples?:?\r?\n|```|~~~/;
const MODULE_TITLES = new Set(["module", "exports", "mergeModuleWith"]);
const CODE_MODIFIERS = new Set(["export", "default", "declare", "abstract", "async"]);

/** Adds what the doc comments of a file declare. `code` has read its tokens. */
export function readComments(tokens: Tokens, code: CodeReader, facts: Facts, hasTypeTags: boolean): void {
  const { source, comments } = tokens;
  for (const [index, comment] of comments.entries()) {
    const text = textOf(source, comment);
    const { next } = comment;
    const isLast = comments[index + 1]?.next !== next;
    const path = tokens.is(next + 1, ".") ? tokens.pathStartingAt(next) : [];
    // Closure declares a member by a statement that only names it.
    if (path.length > 1 && path[0] !== "this" && tokens.is(next + 2 * path.length - 1, ";")) {
      if (path.at(-2) === "exports") facts.possible.push(path.at(-1) ?? "");
      else code.readMemberStatement(path);
    }
    if (WORTH_KEEPING.test(text)) {
      facts.comments.push({ text, subject: isLast ? subjectAt(tokens, next) : undefined });
    }
    if (!NAMING_TAG.test(text)) continue;
    const block = new Block(source, comment);
    const templates = templatesOf(block);
    for (const tag of block.tags) if (!tag.inCode) readTag(block, tag, templates, facts);
    if (text.includes("@global")) facts.possible.push(subjectAt(tokens, next)?.name ?? "");
    // The `@template` tags of a block that defines a type belong to that type, not to the class under it.
    const documented =
      hasTypeTags && isLast && !block.tags.some(isDefinition) ? code.classes.get(next) : undefined;
    if (documented) documented.typeParameters ??= templates;
  }
}

function readTag(block: Block, tag: Tag, templates: Declared["typeParameters"], facts: Facts): void {
  const { kind, title, name } = tag;
  if (kind === "import") {
    const { specifier, mode, bindings = [] } = readImportTag(block.source, tag) ?? {};
    if (specifier) facts.requests.push(specifier.text);
    for (const { local, imported } of bindings) {
      facts.imports.push({ name: local.text, original: imported?.text, specifier: specifier?.text, mode });
    }
  } else if (MODULE_TITLES.has(title.text)) {
    facts.keys.push(NAMES_MODULE + moduleNameOf(block, tag));
  } else if (title.text === "document") {
    facts.keys.push(HAS_DOCUMENTS);
  } else if ((kind === "typedef" || kind === "callback") && name) {
    const path = namepathAt(block, name.start, tag.end);
    const requested = /^(?:typeof )?import\(["']([^"']+)/.exec(tag.type?.text ?? "")?.[1];
    if (requested !== undefined) facts.requests.push(requested);
    facts.tagged.push(...path);
    if (path.length !== 1 || path[0] !== name.text) return;
    facts.declared.push({
      name: name.text,
      kind: "type",
      isAtTop: true,
      exportedAs: name.text,
      typeParameters: templates,
    });
  } else if (kind === "memberof" || kind === "lends" || kindDeclaredBy(tag)) {
    const path = namepathOf(block, tag);
    facts.tagged.push(...path);
    const [only, member] = path;
    const declaredKind = tag.followsProse || block.find("memberof") ? undefined : kindDeclaredBy(tag);
    if (
      only !== undefined &&
      member === undefined &&
      declaredKind &&
      declaredKind !== "member" &&
      declaredKind !== "event"
    ) {
      facts.declared.push({ name: only, kind: declaredKind, isAtTop: false, exportedAs: undefined });
    }
  }
}

function templatesOf({ tags }: Block): Declared["typeParameters"] {
  const parameters = tags.flatMap(({ typeParameters }) => typeParameters);
  return parameters.length > 0
    ? parameters.map((one) => ({ name: "", hasDefault: one.default !== undefined }))
    : undefined;
}

/** What the code that starts at a token declares. */
function subjectAt(tokens: Tokens, start: number): CommentSubject | undefined {
  let at = start;
  while (CODE_MODIFIERS.has(tokens.name(at)) && tokens.has(at + 1, "name")) at++;
  const hasKeyword = /^(?:function|const|let|var|class)$/.test(tokens.name(at)) && !tokens.is(at + 1, "(");
  const [key] = skipModifiers(tokens, at + Number(hasKeyword));
  const path = tokens.pathStartingAt(key);
  const name = path.at(-1);
  let next = key + 2 * path.length - 1;
  if (tokens.is(next, "?")) next++;
  const isDeclaration =
    ["(", "<", "=", ":", "{"].some((mark) => tokens.is(next, mark)) || tokens.name(next) === "extends";
  if (
    name === undefined ||
    !isDeclaration ||
    (isReservedWord(name) && path.length === 1 && !tokens.is(next, ":") && name !== "delete") ||
    name === "constructor"
  ) {
    return undefined;
  }
  const isMember = !hasKeyword && path.at(-2) !== "exports";
  const startsFunction = (index: number): boolean =>
    tokens.is(index, "(") || tokens.is(index, "<") || /^(?:async|function)$/.test(tokens.name(index));
  if (isMember) return { name, isMember, mayBeCalled: startsFunction(next) || startsFunction(next + 1) };
  const value =
    hasKeyword && !/^(?:function|class)$/.test(tokens.name(at))
      ? variablesAt(tokens, key)[0]?.value
      : tokens.is(next, "=")
        ? next + 1
        : undefined;
  const isData =
    value !== undefined &&
    !startsFunction(value) &&
    (!tokens.has(value, "name") || /^(?:new|true|false|null)$/.test(tokens.name(value)));
  return { name, isMember, mayBeCalled: !isData };
}

/** The names that the `@property` tags of some comments declare, which no code may mention. */
export function propertyNamesIn(comments: readonly KeptComment[]): string[] {
  return comments
    .filter(({ text }) => text.includes("@prop"))
    .flatMap(({ text }) => new Block(text, between(0, text.length)).tags)
    .flatMap(({ kind, name }) => (kind === "property" && name ? name.segments.map(({ text }) => text) : []));
}
