import type { Declaration } from "../../declarations/declaration.js";
import { replace } from "../../jsdoc/edits.js";
import type { LinkTarget } from "../../jsdoc/link-target.js";
import { between } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { FileSymbols } from "../../lint/names/file-symbols.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { didYouMean, excerpt, quote } from "../../lint/reporting.js";
import { isDependency } from "../../project/disk/paths.js";
import { isBuiltInName } from "../../resolve/built-ins.js";
import { likelyCandidatesOf } from "../../resolve/look-up.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import { isFromPackage } from "../../resolve/candidates/in-project.js";
import type { Missing } from "../../resolve/verdict.js";
import { checkTarget } from "./link-checker.js";
import type { Report } from "./messages.js";

/** The verdict on a path that starts at a class or a type of the project, if a later name is missing. */
export function missingMemberOf(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  target: LinkTarget,
): Missing | undefined {
  const [root, member] = target.segments;
  if (target.origin.kind === "this") {
    const verdict = checkTarget(context, symbols, block, target);
    return verdict.status === "missing" ? verdict : undefined;
  }
  if (!root || !member || !looksLikeTypeName(root.text)) return undefined;
  const { resolver } = symbols;
  const place = symbols.placeOf(block);
  if (isBuiltInName(root.text) && !place.scope.lookUpDeclared(root.text)) return undefined;
  const verdict = checkTarget(context, symbols, block, target);
  // Prose does not tell `.` from `#`.
  if (verdict.status !== "missing" || verdict.segment === root || verdict.isStatic) return undefined;
  const owners = [...likelyCandidatesOf(resolver, root.text, place, "either")]
    .filter(({ file }) => file === undefined || resolver.modules.counts(file))
    .flatMap(({ declarations }) => declarations());
  const isForeign = (owner: Declaration): boolean =>
    isFromPackage(owner) || isDependency(owner.inner?.file ?? "");
  return owners.length === 0 || owners.some(isForeign) ? undefined : verdict;
}

export function describeMention(
  context: RuleContext,
  messageId: Report["messageId"],
  target: LinkTarget,
  { segment, candidates }: Missing,
): Report {
  const near = nearNamesIn(context, segment.text, candidates);
  return {
    at: segment,
    messageId,
    data: {
      name: excerpt(segment.text),
      path: quote(context, between(target.start, segment.end)),
      owner: quote(context, between(target.start, segment.separatorStart)),
      advice: didYouMean(near, "Correct the name."),
    },
    suggest: near.map((name) => ({ messageId: "useName", data: { name }, fix: [replace(segment, name)] })),
  };
}
