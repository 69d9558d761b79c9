import { isBuiltInName, isTypeKeyword } from "../../resolve/built-ins.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import { Resolver } from "../../resolve/resolver.js";
import { isSlipOf } from "../../spelling.js";

/** A shorter name is too often one letter away from another by chance. */
const MIN_LENGTH = 5;

/**
 * Whether a type name that nothing declares is a slip of one of the `near` names. Any other may be informal, or
 * a dependency's.
 */
export function isSlipOfType({ vocabulary }: Resolver, name: string, near: readonly string[]): boolean {
  const isSlip = (meant: string): boolean => {
    const isSameInitial = meant.charAt(0).toLowerCase() === name.charAt(0).toLowerCase();
    if (meant.toLowerCase() !== name.toLowerCase()) {
      return isSlipOf(name, meant) && (isSameInitial || isTypeKeyword(meant));
    }
    // Nobody stumbles over `date`, over `door` for a `Door`, or over `Lens` for what `lens` returns.
    return !isBuiltInName(meant) && looksLikeTypeName(name) && looksLikeTypeName(meant);
  };
  // A word that the code has was written on purpose.
  return name.length >= MIN_LENGTH && near.some(isSlip) && !vocabulary.isInCodeOrTag(name);
}
