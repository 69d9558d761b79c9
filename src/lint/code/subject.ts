import { assignmentIn, keyNameOf, pathOf } from "../../declarations/syntax.js";
import { textOf } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import { isSubjectTag } from "../../jsdoc/typing-tags.js";
import type { LintedBlock } from "../linted-file.js";
import { type Host, isAdjacent } from "./host.js";
import { declarationOf } from "./signatures.js";

/** The name that the documented code gives to what it declares. */
export function declaredNameOf(host: Pick<Host, "node">): string | undefined {
  const node = declarationOf(host);
  if (!node) return undefined;
  if ("key" in node && "computed" in node) return keyNameOf(node.key, node.computed);
  if ("id" in node && node.id) return pathOf(node.id)?.at(-1);
  const assigned = assignmentIn(node)?.left;
  return assigned && pathOf(assigned)?.at(-1);
}

/** The `open` of `@method Door#open`. */
function nameIn(source: string, { description }: Tag): string {
  return /^[^\s(]*/.exec(textOf(source, description))?.[0].split(/[.#~]/).at(-1) ?? "";
}

/** The name of what a block documents. A `@function` or `@method` tag overrules the code. */
export function documentedNameOf(block: LintedBlock): string | undefined {
  const tag = block.find("function");
  const written = tag ? nameIn(block.source, tag) : "";
  return written === "" ? declaredNameOf(block.host) : written;
}

/** Whether a tag such as `@name` or `@method` gives the block a subject other than the code under it. */
export function documentsOtherCode(block: LintedBlock): boolean {
  const { source, host } = block;
  const tags = block.tags.filter(isSubjectTag);
  if (tags.length === 0) return false;
  if (!isAdjacent(source, host)) return true;
  return tags.some((tag) => {
    const { kind } = tag;
    if (kind === "memberof") return false;
    const written = nameIn(source, tag);
    if (kind !== "function" && kind !== "name" && kind !== "member") return true;
    return written !== declaredNameOf(host) && (written !== "" || kind === "name");
  });
}
