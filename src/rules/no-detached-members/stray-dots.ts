import { type Edit, insert, remove } from "../../jsdoc/edits.js";
import { between } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import { parameterNameOf, readsArguments } from "../../lint/code/documented-code.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { excerpt } from "../../lint/reporting.js";
import type { Report } from "./messages.js";

const LIST_TYPE = /\]$|^!?(?:Readonly)?Array\b/;

/** For `...rest`, `rest...` and `name. A sentence`. */
export function strayDot(block: LintedBlock, tag: Tag): Report {
  const path = tag.name?.text ?? "";
  const repeats = /^\.\.\.|\.\.\.$/.test(path);
  return {
    at: tag.name ?? tag,
    messageId: "strayDot",
    data: {
      path: excerpt(path),
      cure: repeats ? "Write the dots before the type instead." : "Remove the stray dots.",
    },
    fix: repeats ? moveDotsToType(block, tag) : removeDots(tag),
  };
}

/** Three dots say that the argument repeats, so they go only if the type or the code says so too. */
function moveDotsToType({ source, host }: LintedBlock, tag: Tag): Edit[] | undefined {
  const { type, name } = tag;
  const removal = removeDots(tag);
  const last = host.function?.params.at(-1);
  const isRest = last?.type === "RestElement" && parameterNameOf(last) === name?.text.replaceAll(".", "");
  if (type?.text.startsWith("...") || (isRest && (!type || LIST_TYPE.test(type.text)))) return removal;
  const takesMany = isRest || (host.function && readsArguments(source, host.function));
  const root = takesMany && removal.length > 0 ? type?.root : undefined;
  if (!root || root.kind === "optional") return undefined;
  const dots =
    root.kind === "union" ? [insert(root.start, "...("), insert(root.end, ")")] : [insert(root.start, "...")];
  return [...dots, ...removal];
}

function removeDots({ name }: Tag): Edit[] {
  if (!name) return [];
  const { segments } = name;
  const first = segments.findIndex(({ text }) => text !== "");
  const edits = first > 0 ? [remove(between(name.start, segments[first]?.start ?? name.start))] : [];
  for (let index = first + 1; index < segments.length; index++) {
    const [previous, segment] = [segments[index - 1], segments[index]];
    if (!previous || !segment || previous.arrayMarks > 0) continue;
    if (segment.text !== "" && segment.start === previous.end + 1) continue;
    // Dots that touch a word on both sides cannot go without joining the words.
    const next = segments.slice(index).find(({ text }) => text !== "");
    const dots = next ? segments.indexOf(next) - index + 1 : segments.length - index;
    if (next?.start === previous.end + dots) return [];
    return [...edits, remove(between(previous.end, previous.end + dots))];
  }
  return edits;
}
