import { Declaration } from "../../declarations/declaration.js";
import { LIMITS } from "../../limits.js";
import { hasMeaning } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";

/** What a spread brings into a tuple. An array or an unknown type brings nothing. */
export interface SpreadLabels {
  readonly labels: ReadonlySet<string>;
  readonly hasUnlabelled: boolean;
}

/** Follows a spread through aliases, typedefs, `typeof` and further spreads. */
export function labelsOfSpread(spread: Declaration, resolver: Resolver): SpreadLabels {
  const labels = new Set<string>();
  let hasUnlabelled = false;
  const seen = new Set<Declaration>();

  function visit(declaration: Declaration, isType: boolean, depth: number): void {
    if (seen.has(declaration) || depth > LIMITS.referenceDepth) return;
    seen.add(declaration);
    for (const part of declaration.tuple ?? []) {
      if ("spread" in part) visit(part.spread, true, depth + 1);
      else if (part.label === undefined) hasUnlabelled = true;
      else labels.add(part.label);
    }
    // With several sources it is a union or has a base, and is no one tuple.
    const [source, ...others] = declaration.tuple || declaration.isOpen ? [] : (declaration.sources ?? []);
    if (!source || others.length > 0) return;

    const wantsType =
      source instanceof Declaration || declaration.kind === "alias" ? isType : source.isType === true;
    const targets = resolver
      .resolve(source)
      .filter((target) => hasMeaning(target, wantsType ? "type" : "value"));
    if (targets[0] && targets.length === 1) visit(targets[0], wantsType, depth + 1);
  }

  visit(spread, true, 0);
  return { labels, hasUnlabelled };
}
