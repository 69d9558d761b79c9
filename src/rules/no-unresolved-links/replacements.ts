import { isBuiltin } from "node:module";

import { WORD_GAP } from "../../jsdoc/lines.js";
import type { LinkTarget } from "../../jsdoc/link-target.js";
import { looksLikeCode } from "../../jsdoc/links.js";
import { between, textOf } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { FileSymbols } from "../../lint/names/file-symbols.js";
import { isBuiltInName, isExportedByNode } from "../../resolve/built-ins.js";
import type { Missing } from "../../resolve/verdict.js";
import { checkTarget } from "./link-checker.js";
import { wholeTarget } from "../../mentions/qualified-names.js";
import { describeMention, missingMemberOf } from "./mentions.js";
import type { Report } from "./messages.js";

/** The words before and after a name that make it the replacement, with nothing about where it comes from. */
const REPLACEMENT = new RegExp(
  String.raw`(?<!(?:not|n't|never) )\b(?:use|prefer|in favou?r of|(?:replaced|superseded) (?:by|with)|(?:renamed|moved) to)${WORD_GAP}(?:the${WORD_GAP})?\x60?([\w$.#]{1,200}(?:\([^()\n]{0,200}\))?)\x60?(?=(?:${WORD_GAP}(?:method|function|property|option|type|class))?(?:${WORD_GAP}instead\b(?!${WORD_GAP}from)|[.,](?!\w)|$))`,
  "dgi",
);

/** The names that a `@deprecated` tells its readers to use. */
export function findReplacements({ source, tags }: LintedBlock): LinkTarget[] {
  return tags.flatMap(({ title, description, inCode }) => {
    if (title.text !== "deprecated" || inCode) return [];
    return [...textOf(source, description).matchAll(REPLACEMENT)].flatMap(({ indices }) => {
      const [start = 0, end = 0] = indices?.[1]?.map((offset) => description.start + offset) ?? [];
      const target = wholeTarget(source, between(start, source[end - 1] === "." ? end - 1 : end));
      return target && (source[start - 1] === "`" || looksLikeCode(source, target)) ? [target] : [];
    });
  });
}

export function checkReplacement(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  target: LinkTarget,
): Report | undefined {
  const missing =
    missingMemberOf(context, symbols, block, target) ?? unknownWordOf(context, symbols, block, target);
  return missing && describeMention(context, "unknownReplacement", target, missing);
}

/** Any other replacement is gone only if nothing at all has its last name. */
function unknownWordOf(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  target: LinkTarget,
): Missing | undefined {
  const { modules, vocabulary, environment } = symbols.resolver;
  const [root] = target.segments;
  const last = target.segments.at(-1);
  if (
    !root ||
    !last ||
    environment.isExternal(root.text) ||
    isBuiltInName(root.text) ||
    isBuiltin(root.text)
  ) {
    return undefined;
  }
  // A plain word such as `lodash` may be a package, and so may the start of a path.
  const isOurs =
    last === root
      ? /\p{Lu}/u.test(root.text) || root.isCalled
      : vocabulary.isInCodeOrTag(root.text) && !modules.manifest.dependencies.has(root.text.toLowerCase());
  if (!isOurs || isExportedByNode(last.text) || vocabulary.mayExistAnywhere(last.text)) return undefined;
  const verdict = checkTarget(context, symbols, block, target);
  if (verdict.status !== "missing") return undefined;
  return verdict.segment === last ? verdict : { status: "missing", segment: last, candidates: () => [] };
}
