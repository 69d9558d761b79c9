import { Declaration } from "../../declarations/declaration.js";
import { keyNameOf, type Node } from "../../declarations/syntax.js";
import { segmentOf } from "../../jsdoc/link-target.js";
import { followMembers } from "../../resolve/member-paths.js";
import type { Missing } from "../../resolve/verdict.js";
import type { FileSymbols } from "./file-symbols.js";

export interface Uninherited {
  readonly name: string;
  readonly owner: Declaration;
  readonly verdict: Missing;
}

/**
 * Gives an answer if the node is a member of a class or interface, and none of the bases can have one of
 * its name.
 */
export function findUninherited(symbols: FileSymbols, member: Node): Uninherited | undefined {
  const body = member.parent;
  if (
    (body?.type !== "ClassBody" && body?.type !== "TSInterfaceBody") ||
    !("key" in member && "computed" in member)
  ) {
    return undefined;
  }
  const name = keyNameOf(member.key, member.computed);
  const owner = symbols.declarationOf(body.parent);
  if (name === undefined || !owner || owner.isOpen || owner.helpers) return undefined;

  // An interface may get more bases from another declaration of its name.
  const namesakes = symbols.scopeAt([]).lookUp(owner.name) ?? [];
  // It has no name, or else the look-up would add the members of the global class that it stands for.
  const heir = new Declaration("", "class");
  heir.holds = "class";
  heir.sources = [...new Set([owner, ...namesakes])].flatMap(({ sources = [] }) => sources);
  const segment = segmentOf(
    { text: name, start: 0, end: 0 },
    "static" in member && member.static ? "." : "#",
  );
  if (followMembers(symbols.resolver.outlined(), [heir], [segment]).status === "found") return undefined;
  const verdict = followMembers(symbols.resolver, [heir], [segment]);
  return verdict.status === "missing" ? { name, owner, verdict } : undefined;
}
