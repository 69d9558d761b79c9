import { isIdentifier } from "../../jsdoc/characters.js";
import { insert, replace } from "../../jsdoc/edits.js";
import type { TargetSegment } from "../../jsdoc/link-target.js";
import {
  findLinks,
  isEmptyLink,
  leadingTarget,
  looksLikeCode,
  mayBeFileName,
  type Link,
} from "../../jsdoc/links.js";
import type { InlineLink } from "../../jsdoc/prose.js";
import { between } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { once } from "../../once.js";
import { insertImport, typeImportOf } from "../../lint/import-edits.js";
import { LinkChecker } from "./link-checker.js";
import { forEachBlock, type LintedBlock } from "../../lint/linted-file.js";
import { excerpt, quote, reportInCode, reportInComment, type Finding } from "../../lint/reporting.js";
import type { RuleContext } from "../../lint/context.js";
import { createRule } from "../../lint/rule.js";
import { choose, dialectOf } from "../../lint/settings.js";
import { loneCaseMatch, nearNames } from "../../spelling.js";
import type { ModuleSymbols } from "../../declarations/declaration.js";
import { isFailure, type Failure } from "../../resolve/member-paths.js";
import { looksLikeTypeName } from "../../resolve/viewpoint.js";

const messages = {
  unknownName:
    "`{{name}}` is neither in scope nor a top-level name of the project, so the link is dead. Correct or qualify it, or list it in `externalNames`.",
  unknownModule:
    "The project has no module `{{name}}`, so the link is dead. Correct the name or remove the link.",
  unknownMember: "`{{owner}}` has no `{{name}}`, so the link is dead. Correct the name or remove the link.",
  staticMember:
    "`{{name}}` is static, so `{{separator}}` does not find it and the link is dead. Write `{{owner}}.{{name}}`.",
  notInScope: "`{{name}}` is not in scope in this file, so editors cannot follow the link. Import it.",
  unclosed: "This link has no closing brace, so it swallows the text after it. Add `}`.",
  empty: "This link has no target, so it leads nowhere. Name one, or put the text in backticks.",
  useName: "Write `{{name}}`.",
  addImport: "Add `{{statement}}`.",
  close: "Close the link after `{{target}}`.",
};

type MessageId = keyof typeof messages;

export interface Options {
  readonly scope?: "project" | "file";
  readonly roots?: readonly string[];
  readonly externalNames?: readonly string[];
}

export default createRule<MessageId, [Options?]>({
  name: "no-unresolved-links",
  meta: {
    type: "problem",
    docs: { description: "Disallow `{@link}` and `@see` targets that do not exist" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          scope: {
            type: "string",
            description:
              'Where the first name of a link must be known: anywhere in the `"project"`, or in its `"file"`.',
          },
          roots: {
            type: "array",
            items: { type: "string" },
            description: "Folders to search besides the nearest package, relative to the working directory.",
          },
          externalNames: {
            type: "array",
            items: { type: "string" },
            description: "Names that exist outside the project. A final `*` matches any ending.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ scope: "project", roots: [], externalNames: [] }],
    messages,
  },
  create(context) {
    const { roots = [], externalNames = [] } = context.options[0] ?? {};
    const scope = choose('The option "scope"', context.options[0]?.scope, ["project", "file"]);
    // The JSDoc generator has no use for imports.
    const needsImports = dialectOf(context) === "typescript" && scope === "file";
    const checker = once(
      () => new LinkChecker(context, { needsDeclaringFile: needsImports, roots, externalNames }),
    );
    let respelledLinks = 0;

    function checkLink(block: LintedBlock, link: Link): void {
      const { target } = link;
      const root = target.origin.kind === "scope" ? target.segments[0] : undefined;
      if (root) checker().markImportAsUsed(block, root.text);
      if (mayBeProse(link)) return;

      const verdict = checker().check(block, target);
      if (isFailure(verdict)) {
        const mayRespell = verdict.status === "missing" && respelledLinks++ < LIMITS.respelledLinks;
        const finding = describeFailure(
          context,
          link,
          verdict,
          mayRespell ? [...new Set(verdict.candidates())] : [],
        );
        if (finding) reportInComment(context, finding);
      } else if (needsImports && root && verdict.elsewhere && !mayBeWord(link, root.text)) {
        reportInCode(context, notInScope(context, root, verdict.elsewhere));
      }
    }

    return forEachBlock(context, (block) => {
      for (const link of block.links) {
        if (!link.isClosed) reportInComment(context, unclosed(context, link));
        else if (isEmptyLink(block.source, link)) reportInComment(context, { at: link, messageId: "empty" });
      }
      for (const link of findLinks(block)) checkLink(block, link);
    });
  },
});

function mayBeProse({ target, form }: Link): boolean {
  return (
    mayBeFileName(target) ||
    (form === "firstWord" && target.origin.kind === "scope" && target.segments.length === 1)
  );
}

/** `@see above` is no link, even if some file declares `above`. */
function mayBeWord({ form }: Link, name: string): boolean {
  return form !== "braced" && name === name.toLowerCase();
}

function notInScope(context: RuleContext, root: TargetSegment, module: ModuleSymbols): Finding<MessageId> {
  const finding = { at: root, messageId: "notInScope", data: { name: root.text } } as const;
  const statement = typeImportOf(context, root.text, module);
  if (statement === undefined) return finding;
  return {
    ...finding,
    suggest: [{ messageId: "addImport", data: { statement }, fix: [insertImport(context, statement)] }],
  };
}

function describeFailure(
  context: RuleContext,
  { target, form }: Link,
  failure: Failure,
  candidates: readonly string[],
): Finding<MessageId> | undefined {
  const { segment } = failure;
  const owner = quote(context, between(target.start, segment.separatorStart)) || "this";
  const data = { name: excerpt(segment.text), owner };
  if (failure.status === "static") {
    const separator = between(segment.separatorStart, segment.start);
    const at = between(segment.separatorStart, segment.end);
    const isPlain = /^(?:#|\.prototype\.)$/.test(quote(context, separator));
    return {
      at,
      messageId: "staticMember",
      data: { ...data, separator: quote(context, separator) },
      fix: isPlain ? [replace(separator, ".")] : undefined,
    };
  }

  const near = nearNames(segment.text, candidates);
  const isRoot = segment.separator === "";
  if (isRoot && form !== "braced") {
    const isNearMiss =
      form === "loneWord" &&
      near.length > 0 &&
      looksLikeTypeName(segment.text) &&
      near.every((name) => /^\p{Lu}/u.test(name));
    if (!isNearMiss && !looksLikeCode(context.sourceCode.text, target)) return undefined;
  }
  const unknownRoot = target.origin.kind === "module" ? "unknownModule" : "unknownName";
  const finding = { at: segment, messageId: isRoot ? unknownRoot : "unknownMember", data } as const;
  const miscased = loneCaseMatch(segment.text, candidates);
  if (miscased !== undefined) return { ...finding, fix: [replace(segment, spell(miscased, segment))] };
  return {
    ...finding,
    suggest: near.map((name) => ({
      messageId: "useName",
      data: { name },
      fix: [replace(segment, spell(name, segment))],
    })),
  };
}

function spell(name: string, { start, end, text, separator }: TargetSegment): string {
  const wasQuoted = end - start > text.length;
  return wasQuoted || (separator !== "" && !isIdentifier(name)) ? JSON.stringify(name) : name;
}

function unclosed(context: RuleContext, link: InlineLink): Finding<MessageId> {
  const target = leadingTarget(context.sourceCode.text, link.body);
  const at = between(link.start, target?.end ?? link.body.start);
  return {
    at,
    messageId: "unclosed",
    suggest: target && [
      { messageId: "close", data: { target: quote(context, target) }, fix: [insert(target.end, "}")] },
    ],
  };
}
