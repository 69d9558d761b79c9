import { insert, remove, replace, surround } from "../../jsdoc/edits.js";
import { between, type Span, textOf, wordAt } from "../../jsdoc/span.js";
import { isTypedForGeneratorsOnly, type Tag } from "../../jsdoc/tag.js";
import { parseType } from "../../jsdoc/types/parser.js";
import { parameterNameOf } from "../../lint/code/documented-code.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { excerpt } from "../../lint/reporting.js";
import type { Report } from "./messages.js";

const BLANKS = /[ \t]*/y;
const NEXT_NAME = /[ \t]+\[?[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const PRIMITIVE = /^(?:[sS]tring|[nN]umber|[bB]oolean|[oO]bject|bigint|Function|Array|any|\*)$/;
const GENERIC_OR_ARRAY = /^[\w.]+(?:<.+>|\[\])$/;
const EXTRA_BRACES = /[ \t]*\}+(?=[ \t]+\[?[\p{ID_Start}$_])/uy;
const DESCRIPTION_START = /[ \t]+(?:- |\p{Lu}\p{Ll}*\s)/uy;
const WRONG_CLOSER = /\{[^{}()[\]\r\n]*(?:\[\])*[\])](?=\s)/y;

export function checkBraces(block: LintedBlock, tag: Tag): Report | undefined {
  const { source } = block;
  const { type } = tag;
  if (!type) {
    const unbraced = unbracedTypeOf(block, tag);
    if (!unbraced) return undefined;
    const text = textOf(source, unbraced);
    const finding = {
      at: unbraced,
      messageId: "noBraces",
      data: { type: excerpt(text), braced: `{${text}}` },
    } as const;
    // A closing brace may be there already.
    const fix = source[unbraced.end] === "}" ? [insert(unbraced.start, "{")] : surround(unbraced, "{", "}");
    const isCertain = tag.kind === "param" || tag.kind === "returns";
    return isCertain || source[unbraced.end] === "}"
      ? { ...finding, fix }
      : { ...finding, suggest: [{ messageId: "write", data: { text: `{${text}}` }, fix }] };
  }
  if (isTypedForGeneratorsOnly(tag)) return undefined;
  if (type.braces === "unclosed") {
    const wrong = wordAt(WRONG_CLOSER, source, type.start);
    if (wrong) {
      const at = between(wrong.end - 1, wrong.end);
      const inner = between(wrong.start + 1, at.start);
      const isType = parseType(source, inner).root?.end === inner.end;
      const data = { bracket: textOf(source, at) };
      return { at: wrong, messageId: "wrongBracket", data, fix: isType ? [replace(at, "}")] : undefined };
    }
    // Text such as `{a: string) b` stops parsing early, and a brace there would not cure it.
    const endsCleanly = type.root && /\s/.test(source[type.end] ?? "") && source[type.end - 1] !== "{";
    return { at: type, messageId: "unclosedBrace", fix: endsCleanly ? [insert(type.end, "}")] : undefined };
  }
  const extra =
    type.braces === "closed" && !tag.name && tag.kind !== "returns" && needsName(tag)
      ? wordAt(EXTRA_BRACES, source, type.end)
      : undefined;
  return (
    extra && {
      at: between(extra.end - 1, extra.end),
      messageId: "extraBrace",
      fix: type.root && [remove(extra)],
    }
  );
}

function needsName({ kind }: Tag): boolean {
  return kind === "param" || kind === "property" || kind === "typedef";
}

/** The `string` of `@param string a`, where it can hardly be anything but a type. */
export function unbracedTypeOf(block: LintedBlock, tag: Tag): Span | undefined {
  const { source } = block;
  if (tag.type || tag.followsProse || !(needsName(tag) || tag.kind === "returns")) return undefined;
  const line = between(
    wordAt(BLANKS, source, tag.title.end)?.end ?? tag.title.end,
    Math.min(tag.line.end, tag.end),
  );
  // In `string [a]` the brackets belong to the name.
  const optionalName = textOf(source, line).indexOf(" [");
  const { root } = parseType(
    source,
    optionalName < 0 ? line : between(line.start, line.start + optionalName),
  );
  if (!root || root.kind === "tuple" || root.kind === "parenthesized") return undefined;
  if (source[root.end] === "}") return root;

  const text = textOf(source, root);
  const looksLikeType = PRIMITIVE.test(text) || GENERIC_OR_ARRAY.test(text);
  if (tag.kind === "returns") return looksLikeType && endsPhrase(source, tag, root.end) ? root : undefined;

  const next = wordAt(NEXT_NAME, source, root.end);
  if (!next || next.end > line.end) return undefined;
  const parameters = tag.kind === "param" ? block.host.function?.params.map(parameterNameOf) : undefined;
  if (parameters) {
    const name = next.text.trimStart().replace("[", "");
    const isTaken = block.parameterNames.has(name);
    const mayBeType = looksLikeType || root.kind === "union" || /^\p{Lu}/u.test(text);
    const isName =
      parameters.includes(name) ||
      (/^\p{Lu}/u.test(text) && looksLikeType && next.end < tag.end && endsPhrase(source, tag, next.end));
    return mayBeType && isName && !isTaken && !parameters.includes(tag.name?.segments[0]?.text)
      ? root
      : undefined;
  }
  // `@property number of items` names a property `number`.
  const endsWithName = endsPhrase(source, tag, next.end);
  return looksLikeType && tag.kind !== "param" && (endsWithName || tag.kind === "typedef") ? root : undefined;
}

/** Whether the tag ends at `position`, or a new sentence starts there. */
function endsPhrase(source: string, tag: Tag, position: number): boolean {
  return position === tag.end || wordAt(DESCRIPTION_START, source, position) !== undefined;
}
