import { replace } from "../../jsdoc/edits.js";
import { between, textOf } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { listOf } from "../../lint/reporting.js";
import type { Report } from "./messages.js";

/** In `@template {string} A, B`, only `A` is a string. */
export function checkConstraint(block: LintedBlock, tag: Tag): Report | undefined {
  const { source } = block;
  const { type, typeParameters } = tag;
  const [first, ...others] = typeParameters;
  if (!type || !first || !others[0] || /^(?:any|unknown|\*)$/.test(type.text)) return undefined;
  // `@template {unknown[]} Args, Result` is often meant just as it is read.
  if (!others.some(({ name }) => needsConstraint(block, name.text, first.name.text))) return undefined;

  const margin =
    /(?:\r?\n)[ \t]*\*?[ \t]*$/.exec(source.slice(Math.max(0, tag.start - 200), tag.start))?.[0] ?? " ";
  const commas = others.map(({ name }, index) => {
    const start = source.indexOf(",", (typeParameters[index]?.default ?? typeParameters[index]?.name)?.end);
    return between(start, start + (/^,\s*/.exec(source.slice(start, name.start))?.[0].length ?? 1));
  });
  const split = (constraint: string): Report["fix"] =>
    commas.map((comma) => replace(comma, `${margin}@template ${constraint}`));
  return {
    at: between(others[0].name.start, (others.at(-1) ?? first).name.end),
    messageId: "looseConstraint",
    data: { first: first.name.text, others: listOf(others.map(({ name }) => name.text)) },
    suggest: [
      { messageId: "constrainAll", fix: split(`${textOf(source, type)} `) },
      { messageId: "constrainFirst", fix: split("") },
    ],
  };
}

/** Whether a name is a twin of the constrained one, as `K2` is of `K1`, or stands where an unconstrained one cannot. */
function needsConstraint({ types }: LintedBlock, name: string, first: string): boolean {
  if (name.replace(/\d+$/, "") === first.replace(/\d+$/, "")) return true;
  const asKeyOrSpread = String.raw`(?:\bRecord<|\bin |[\w\]>]\[|\$\{|[[,] ?\.\.\.)${name.replaceAll("$", "\\$")}(?![\w$])`;
  return types.some(({ text }) => new RegExp(asKeyOrSpread).test(text));
}
