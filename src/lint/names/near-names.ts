import { LIMITS } from "../../limits.js";
import { nearNames } from "../../spelling.js";
import { warn } from "../../warnings.js";
import type { RuleContext } from "../context.js";
import { fileOf } from "../linted-file.js";

/**
 * Runs a search for what the author meant, unless the rule has used up its searches in this file. Each may
 * go through all the names of a project, so a file with thousands of faults would take quadratic time.
 */
export function searchForAdvice<Advice>(context: RuleContext, search: () => Advice): Advice | undefined {
  const searches = fileOf(context).memo(`searches of ${context.id}`, () => ({ count: 0 }));
  if (searches.count++ < LIMITS.respelledNames) return search();
  warn("respelledNames");
  return undefined;
}

/** The candidates that `written` may be a misspelling of. Rules ask through this alone. */
export function nearNamesIn(
  context: RuleContext,
  written: string,
  candidates: () => Iterable<string>,
  accept?: (name: string) => boolean,
): string[] {
  return searchForAdvice(context, () => nearNames(written, candidates(), accept)) ?? [];
}
