import type { LinkTarget } from "../../jsdoc/link-target.js";
import { fileEndingOf, findLinks, type Link } from "../../jsdoc/links.js";
import type { RuleContext } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import { forEachBlock, type LintedBlock } from "../../lint/linted-file.js";
import { type FileSymbols, symbolsOf } from "../../lint/names/file-symbols.js";
import {
  isFileScope,
  SCOPED_SEARCH_SCHEMA,
  type ScopedSearchOptions,
} from "../../lint/names/search-options.js";
import { dialectOf } from "../../lint/readers.js";
import { reportAll, reportInCode } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { describeDeadLink } from "./dead-links.js";
import { checkInheritDoc } from "./inherit-doc.js";
import { checkTarget } from "./link-checker.js";
import { findMalformedLinks } from "./malformed.js";
import { messages, type Report } from "./messages.js";
import { findDeadPaths } from "./paths.js";
import { findQualifiedNames } from "../../mentions/qualified-names.js";
import { checkQualifiedName } from "./prose-names.js";
import { checkReplacement, findReplacements } from "./replacements.js";
import { checkScope } from "./scope.js";
import { checkTagTarget, namesOwnerOrEvent } from "./tag-targets.js";
import { checkPublished } from "./unpublished.js";
import { findWouldBeLinks } from "./would-be-links.js";

const ABOUT_TARGETS = [
  "unknownName",
  "unknownModule",
  "unknownMember",
  "staticMember",
  "notInScope",
  "unpublished",
];
const MAY_REFER = /@|\{link|`\p{Lu}[\w$]*[.#]|\]\(\./u;

export default createRule<keyof typeof messages, [ScopedSearchOptions]>({
  name: "no-unresolved-links",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `{@link}`, `@see` and `{@inheritDoc}` targets that do not exist",
      inTypeScript: "all",
      kinds: {
        name: ["unknownName", "labelBeforeUrl"],
        module: ["unknownModule"],
        member: ["unknownMember"],
        "static-member": ["staticMember"],
        "tag-target": ["misspeltInTag"],
        "not-in-scope": ["notInScope"],
        unpublished: ["unpublished"],
        replacement: ["unknownReplacement"],
        prose: ["unknownInProse"],
        path: ["unknownFile"],
        syntax: ["unclosed", "empty", "notALink"],
        "inherit-doc": ["nothingToInherit"],
      },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [SCOPED_SEARCH_SCHEMA],
    defaultOptions: [{ scope: "project", roots: [], externalNames: [] }],
    messages,
  },
  create(context, [options]) {
    const needsImports = isFileScope(options);

    function checkLink(block: LintedBlock, link: Link): void {
      const symbols = symbolsOf(context, options);
      if (!symbols) return;
      const { resolver } = symbols;
      const { target } = link;
      const place = symbols.placeOf(block);
      const root = target.origin.kind === "scope" ? target.segments[0] : undefined;
      if (root) symbols.markImportAsUsed(block, root.text);
      if (mayBeProse(link) || !wants(context, ...ABOUT_TARGETS)) return;

      const verdict = checkTarget(context, symbols, block, target);
      // `Config.net.port` is no host if `Config` does have a `net`.
      const ending = fileEndingOf(target);
      if (ending && (verdict.status !== "missing" || verdict.segment.start <= ending.start)) return;
      if (verdict.status === "missing") {
        reportAll(context, [describeDeadLink(context, { link, verdict, resolver, place })]);
      } else if (
        needsImports &&
        root &&
        wants(context, "notInScope") &&
        dialectOf(context) === "typescript"
      ) {
        const finding = checkScope(context, resolver, link, root, place);
        if (finding) reportInCode(context, finding);
      }
      if (needsImports && verdict.status === "found" && wants(context, "unpublished")) {
        reportAll(context, [checkPublished(context, symbols, block, link, verdict)]);
      }
    }

    function checkMentions<Mention>(
      block: LintedBlock,
      targets: readonly Mention[],
      check: (
        context: RuleContext,
        symbols: FileSymbols,
        block: LintedBlock,
        mention: Mention,
      ) => Report | undefined,
    ): void {
      const symbols = targets.length > 0 ? symbolsOf(context, options) : undefined;
      if (symbols) {
        reportAll(
          context,
          targets.map((target) => check(context, symbols, block, target)),
        );
      }
    }

    function checkBlock(block: LintedBlock): void {
      reportAll(context, findMalformedLinks(context, block));
      const leadsSomewhere = (target: LinkTarget): boolean => {
        const symbols = symbolsOf(context, options);
        return !!symbols && checkTarget(context, symbols, block, target).status === "found";
      };
      reportAll(context, findWouldBeLinks(block, leadsSomewhere));
      if (wants(context, "nothingToInherit")) reportAll(context, [checkInheritDoc(context, block)]);
      for (const link of findLinks(block)) checkLink(block, link);
      if (wants(context, "unknownReplacement")) {
        checkMentions(block, findReplacements(block), checkReplacement);
      }
      if (wants(context, "unknownInProse")) {
        checkMentions(block, findQualifiedNames(block), checkQualifiedName);
      }
      if (wants(context, "misspeltInTag")) {
        checkMentions(block, block.tags.filter(namesOwnerOrEvent), checkTagTarget);
      }
      if (wants(context, "unknownFile")) reportAll(context, findDeadPaths(context, block));
    }

    return forEachBlock(context, checkBlock, MAY_REFER);
  },
});

function mayBeProse({ target, form }: Link): boolean {
  return (
    (target.segments.length > 1 && fileEndingOf(target) === target.segments.at(-1)) ||
    (form === "firstWord" && target.origin.kind === "scope" && target.segments.length === 1)
  );
}
