import { insert, replace } from "../../jsdoc/edits.js";
import { between, textOf, wordAt } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import { parameterNameOf } from "../../lint/code/documented-code.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { excerpt } from "../../lint/reporting.js";
import type { Report } from "./messages.js";

// People and generators read more forms of a name than TypeScript does, so these reports cost only the compiler.

const QUESTION_MARK = /\?(?=[\s:]|\*\/)/y;
const REST_OF_NAMEPATH = /(?:[~#.][\p{ID_Start}$_][\p{ID_Continue}$]*)+/uy;

/** To TypeScript, `headers.content-type` declares `headers.content`, and `pair[0]` declares `pair`. */
export function checkMemberName({ source }: LintedBlock, { name, type }: Tag): Report | undefined {
  if (!type || !name?.unread) return undefined;
  return {
    at: name,
    costsOnly: "compiler",
    messageId: "memberCutShort",
    data: {
      name: excerpt(source.slice(name.start, name.unread.start)),
      rest: excerpt(textOf(source, name.unread)),
      cure:
        name.segments.length > 1 ? "Write the member in its parent's type." : "Move that to the description.",
    },
  };
}

/** `@property {string} tag?` is required all the same. */
export function checkQuestionMark({ source, host }: LintedBlock, tag: Tag): Report | undefined {
  const { kind, name, type } = tag;
  if ((kind !== "param" && kind !== "property") || !type || !name || name.brackets) return undefined;
  const mark = wordAt(QUESTION_MARK, source, name.end);
  if (!mark || type.root?.kind === "optional") return undefined;
  const hasDefault = host.function?.params.some(
    (parameter) => parameter.type === "AssignmentPattern" && parameterNameOf(parameter) === name.text,
  );
  if (kind === "param" && hasDefault) return undefined;
  const text = `[${textOf(source, name)}]`;
  return {
    at: between(name.start, mark.end),
    costsOnly: "compiler",
    messageId: "questionMark",
    data: { name: name.text, text },
    // Only a suggestion: code that takes the value for granted gets new type errors.
    suggest: [{ messageId: "write", data: { text }, fix: [insert(name.start, "["), replace(mark, "]")] }],
  };
}

/** `@callback Pool~done` declares `Pool`. */
export function checkDefinitionName({ source }: LintedBlock, { kind, name }: Tag): Report | undefined {
  const rest =
    name && (kind === "typedef" || kind === "callback")
      ? wordAt(REST_OF_NAMEPATH, source, name.end)
      : undefined;
  if (!name || !rest) return undefined;
  const tail = rest.text.replace(/[~#]/g, ".");
  const text = name.text + tail;
  return {
    at: between(name.start, rest.end),
    costsOnly: "compiler",
    messageId: "nameCutShort",
    data: { separator: rest.text.charAt(0), name: name.text, dotted: text },
    // Only a suggestion: the types and links that use the name have to change with it.
    suggest: [{ messageId: "write", data: { text }, fix: [replace(rest, tail)] }],
  };
}
