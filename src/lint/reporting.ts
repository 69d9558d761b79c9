import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

import { type Edit, edited } from "../jsdoc/edits.js";
import { withoutMargins } from "../jsdoc/lines.js";
import { between, countBefore, lineStartsOf, type Span, textOf } from "../jsdoc/span.js";
import { isMarkdown, isPage, type RuleContext } from "./context.js";
import { wants } from "./kinds.js";
import { fileOf } from "./linted-file.js";
import { noteFixOffered } from "./linted-project.js";
import { isReadBy, readerNameOf, type Tool } from "./readers.js";

const MAX_QUOTED_LENGTH = 60;
const MAX_LISTED = 5;

function locate(context: RuleContext, { start, end }: Span): TSESTree.SourceLocation {
  return { start: positionAt(context, start), end: positionAt(context, end) };
}

function positionAt(context: RuleContext, offset: number): TSESTree.Position {
  const { sourceCode } = context;
  if (!isMarkdown(context)) return sourceCode.getLocFromIndex(offset);
  // Markdown counts columns from one, and only its newer versions can convert an offset.
  const starts = fileOf(context).memo("line starts", () => lineStartsOf(sourceCode.text));
  const line = countBefore(starts, offset + 1);
  return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
}

function codeFix(
  { sourceCode }: RuleContext,
  edits: readonly Edit[] | undefined,
): TSESLint.ReportFixFunction {
  return (fixer) => {
    if (!edits?.length) return null;
    const extent = extentOf(edits);
    const text = edited(sourceCode.text, extent, edits);
    return text === textOf(sourceCode.text, extent)
      ? null
      : fixer.replaceTextRange([extent.start, extent.end], text);
  };
}

/** The fix is withheld if the result would close the comment. */
function commentFix(context: RuleContext, edits: readonly Edit[] | undefined): TSESLint.ReportFixFunction {
  if (!edits?.length) return () => null;
  const { start, end } = extentOf(edits);
  const closesComment = edited(context.sourceCode.text, between(start - 1, end + 1), edits).includes("*/");
  return codeFix(context, closesComment ? undefined : edits);
}

function extentOf(edits: readonly Edit[]): Span {
  return edits.reduce<Span>(
    (a, b) => between(Math.min(a.start, b.start), Math.max(a.end, b.end)),
    between(Infinity, 0),
  );
}

/** Source text cut to fit a message. What a message tells people to write must never pass through this. */
export function excerpt(text: string): string {
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH - 1)}…` : text;
}

/** "`a`, `b` and `c`", with a count in place of a long tail. */
export function listOf(names: readonly string[], conjunction = "and"): string {
  const quoted = names.slice(0, MAX_LISTED).map((name) => `\`${name}\``);
  if (names.length > MAX_LISTED) quoted.push(`${names.length - MAX_LISTED} more`);
  const last = quoted.pop() ?? "";
  return quoted.length > 0 ? `${quoted.join(", ")} ${conjunction} ${last}` : last;
}

/** A CI log shows no suggestions, so the message itself names the near matches. */
export function didYouMean(names: readonly string[], otherwise: string): string {
  return names.length > 0 ? `Did you mean ${listOf(names, "or")}?` : otherwise;
}

export function quote({ sourceCode }: RuleContext, span: Span): string {
  return excerpt(withoutMargins(textOf(sourceCode.text, span)));
}

interface Message<MessageId extends string> {
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string>>;
  readonly fix?: readonly Edit[] | undefined;
}

/** A report in terms of spans and edits. A suggestion that changes nothing is left out. */
export interface Finding<MessageId extends string> extends Message<MessageId> {
  readonly at: Span;
  /** Set if people understand the comment as it is. It is then reported only where this tool reads the file. */
  readonly costsOnly?: Tool | undefined;
  readonly suggest?: readonly Message<MessageId>[];
}

/** The `costsOnly` of a fault that is an idiom to people in some of its forms. */
export function compilerIf(isIdiom: boolean): Tool | undefined {
  return isIdiom ? "compiler" : undefined;
}

/** Reports a finding whose edits stay inside one comment. */
export function reportInComment<MessageId extends string>(
  context: RuleContext<MessageId>,
  finding: Finding<NoInfer<MessageId>>,
): void {
  report(context, finding, commentFix);
}

/** `reportInComment` for the results of several checks. */
export function reportAll<MessageId extends string>(
  context: RuleContext<MessageId>,
  findings: Iterable<Finding<NoInfer<MessageId>> | undefined>,
): void {
  for (const finding of findings) if (finding) reportInComment(context, finding);
}

/** Reports a finding whose edits change code, or add and remove whole comments. */
export function reportInCode<MessageId extends string>(
  context: RuleContext<MessageId>,
  finding: Finding<NoInfer<MessageId>>,
): void {
  report(context, finding, codeFix);
}

function report<MessageId extends string>(
  context: RuleContext<MessageId>,
  { at, costsOnly, messageId, data, fix, suggest = [] }: Finding<MessageId>,
  toFix: typeof codeFix,
): void {
  if (!wants(context, messageId) || (costsOnly && !isReadBy(context, costsOnly))) return;
  if (fix) noteFixOffered(context);
  fileOf(context).reported.push(at);
  context.report({
    loc: locate(context, at),
    messageId,
    data: { ...namesOfReader(context), ...data },
    fix: toFix(context, fix),
    suggest: suggest.map((suggestion) => ({ ...suggestion, fix: toFix(context, suggestion.fix) })),
  });
}

/** Any message may name the reader: inside a sentence, at its start, or for what only TypeScript 6 does. */
function namesOfReader(context: RuleContext): Record<"reader" | "Reader" | "Reader6", string> {
  const reader = isPage(context) ? "" : readerNameOf(context);
  const Reader = reader.charAt(0).toUpperCase() + reader.slice(1);
  return { reader, Reader, Reader6: reader === "TypeScript" ? "TypeScript 6" : Reader };
}
