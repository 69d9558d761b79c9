import type { TSESTree } from "@typescript-eslint/utils";

import { loadsModule } from "../../declarations/syntax.js";
import { type Edit, insert } from "../../jsdoc/edits.js";
import type { Comment } from "../../jsdoc/gaps.js";
import { type ImportTag, readImportTag } from "../../jsdoc/import-tag.js";
import { textOf } from "../../jsdoc/span.js";
import { isStandardTitle } from "../../jsdoc/tag-kinds.js";
import { hasDescription } from "../../jsdoc/tag.js";
import { isFileHeader, typingTagsOf } from "../../jsdoc/typing-tags.js";
import { append } from "../../multimap.js";
import { hasBlankLine } from "../code/host.js";
import type { RuleContext } from "../context.js";
import { fileOf, type LintedBlock } from "../linted-file.js";
import { projectOf, realFileOf } from "../linted-project.js";
import { isTypeScriptFile } from "../readers.js";
import type { ImportSource } from "./sources.js";
import { importStyleOf, spellSpecifier } from "./style.js";

/** Comments that are about the whole file, and so stay above a new import. */
const ABOUT_THE_FILE =
  /^\/\/\/|^\/\*!|@ts-(?:no)?check|@(?:no)?flow|@jsx|@\w+-environment|@(?:format|prettier|generated)\b|copyright|licen[cs]e|^\/\*\s*(?:eslint\s|global|eslint-disable\s)/i;

/** The statement or tag that imports these names for types only. They must share a specifier. */
export function importTextOf(context: RuleContext, sources: readonly ImportSource[]): string {
  const style = importStyleOf(context);
  const named = sources.filter(isNamed).map(bindingOf);
  const clause =
    named.length > 0 ? `{${style.padding}${named.join(", ")}${style.padding}}` : bindingOf(sources[0]);
  const from = `${clause} from ${spellSpecifier(sources[0]?.specifier ?? "", style)}`;
  return isTypeScriptFile(context) ? `import type ${from}${style.semicolon}` : `/** @import ${from} */`;
}

/** Edits that import the sources: into an `@import` of the same file where there is one, and else on new lines. */
export function addImports(context: RuleContext, sources: readonly ImportSource[]): Edit[] {
  const groups = new Map<string, ImportSource[]>();
  for (const source of sources) {
    // It would end the comment.
    if (source.specifier.includes("*/")) continue;
    append(groups, isNamed(source) ? source.specifier : `${source.specifier} ${source.name}`, source);
  }

  const edits: Edit[] = [];
  const lines: string[] = [];
  for (const key of [...groups.keys()].sort()) {
    const group = groups.get(key)?.sort((a, b) => (a.name < b.name ? -1 : 1)) ?? [];
    const last = group[0] && existingTagFor(context, group[0])?.bindings.at(-1);
    if (last) edits.push(insert(last.end, group.map((source) => `, ${bindingOf(source)}`).join("")));
    else lines.push(importTextOf(context, group));
  }
  return lines.length > 0 ? [...edits, insertLines(context, lines)] : edits;
}

function isNamed({ imported }: ImportSource): boolean {
  return imported !== "default" && imported !== "*";
}

function bindingOf(source: ImportSource | undefined): string {
  const { name = "", imported } = source ?? {};
  return imported === name || imported === "default" ? name : `${imported ?? ""} as ${name}`;
}

function existingTagFor(context: RuleContext, source: ImportSource): ImportTag | undefined {
  if (!isNamed(source) || isTypeScriptFile(context)) return undefined;
  const { specifiers } = projectOf(context).project;
  const leadsThere = (specifier: string): boolean =>
    source.file === undefined
      ? specifier === source.specifier
      : specifiers.resolve({ importer: realFileOf(context), specifier }).includes(source.file);
  return fileOf(context)
    .blocks.filter((block) => block.find("import") && isAtTop(block.host.path, block.start))
    .flatMap(({ source: text, tags }) =>
      tags.flatMap((tag) => (tag.kind === "import" ? (readImportTag(text, tag) ?? []) : [])),
    )
    .find(({ specifier, bindings }) => bindings.at(-1)?.isNamed && leadsThere(specifier.text));
}

function isAtTop(path: readonly TSESTree.Node[], position: number): boolean {
  return path
    .slice(1)
    .every(({ range, type }) => range[0] > position || (type as string) === "SvelteScriptElement");
}

/** Adds lines after the imports that open the file, or else between its header and its first statement. */
function insertLines(context: RuleContext, lines: readonly string[]): Edit {
  const { ast, text: source } = context.sourceCode;
  const lineBreak = source.includes("\r\n") ? "\r\n" : "\n";
  const text = lines.join(lineBreak);
  // Svelte keeps the statements inside an element.
  const statements = ast.body.flatMap((node) =>
    node.type.startsWith("Svelte") ? ((node as unknown as Partial<typeof ast>).body ?? []) : [node],
  );
  const firstOther = statements.findIndex((statement) => !isPreamble(statement));
  const codeStart = statements[firstOther]?.range[0] ?? source.length;
  const file = fileOf(context);

  const lastTag = file.blocks.findLast(
    (block) =>
      block.end <= codeStart && block.tags.every(({ kind }) => kind === "import") && block.find("import"),
  );
  const end = lastTag?.end ?? statements.at(firstOther < 0 ? -1 : firstOther - 1)?.range[1];
  if (end !== undefined && (lastTag || firstOther !== 0)) {
    const trailing = /^[ \t]*\/\/.*/.exec(source.slice(end, end + 1000))?.[0] ?? "";
    return insert(end + trailing.length, lineBreak + text);
  }

  let start = codeStart;
  for (const comment of file.gapEndingAt(codeStart)?.comments.toReversed() ?? []) {
    if (!belongsToCode(context, comment, start)) break;
    start = comment.start;
  }
  return insert(start, text + lineBreak + lineBreak);
}

function isPreamble(statement: TSESTree.Node): boolean {
  if (statement.type === "ExpressionStatement") return !!statement.directive;
  return !statement.type.startsWith("Export") && loadsModule(statement);
}

/** Whether a new line must go above the comment, because the comment is about the code that starts at `next`. */
function belongsToCode(context: RuleContext, comment: Comment, next: number): boolean {
  const { text: source } = context.sourceCode;
  const block = comment.isJsdoc ? fileOf(context).blockOf(comment) : undefined;
  // Only the last block types the code, so no new block may come after one with types.
  const typed = comment.gap.lastJsdoc && fileOf(context).blockOf(comment.gap.lastJsdoc);
  if (typed && typed.start <= comment.start && typingTagsOf(typed).length > 0) return true;
  if ((block && (isFileHeader(block) || isPragma(block))) || ABOUT_THE_FILE.test(textOf(source, comment))) {
    return false;
  }
  return !hasBlankLine(source.slice(comment.end, next));
}

/** A tool reads such a block only as the first of its file. */
function isPragma(block: LintedBlock): boolean {
  const isFirst = block.comment.gap.start === 0 && block.comment.index === 0;
  const hasOnlyOwnTags =
    block.tags.length > 0 && !block.tags.some(({ title }) => isStandardTitle(title.text));
  return isFirst && hasOnlyOwnTags && !hasDescription(block);
}
