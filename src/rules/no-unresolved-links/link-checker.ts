import type { LinkTarget } from "../../jsdoc/link-target.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { FileSymbols } from "../../lint/names/file-symbols.js";
import { lookUpTarget } from "../../resolve/targets.js";
import type { Verdict } from "../../resolve/verdict.js";
import { resolveWithTypes } from "./typed-links.js";

/**
 * Under typed linting, the type checker settles what syntax left open, and may know a member that syntax
 * missed.
 */
export function checkTarget(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  target: LinkTarget,
): Verdict {
  const verdict = lookUpTarget(symbols.resolver, target, symbols.placeOf(block));
  if (verdict.status === "found" || (verdict.status === "missing" && verdict.isStatic)) return verdict;

  const typed = resolveWithTypes(context, block, target);
  if (typed?.status === "found") return typed;
  const settlesIt =
    verdict.status === "open" &&
    typed?.status === "missing" &&
    typed.segment.start >= (verdict.from?.start ?? 0);
  // The checker knows only what is in scope, and the project may have its own `Node`.
  const [root] = target.segments;
  return settlesIt && !symbols.hasNamesake(block, root?.text ?? "") ? typed : verdict;
}
