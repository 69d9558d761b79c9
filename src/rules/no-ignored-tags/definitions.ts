import { isIdentifier } from "../../jsdoc/characters.js";
import { remove, replace } from "../../jsdoc/edits.js";
import { sectionsOf } from "../../jsdoc/members/sections.js";
import { between, type Word, wordAt } from "../../jsdoc/span.js";
import { headerOf, type Tag } from "../../jsdoc/tag.js";
import { declaredNameOf } from "../../lint/code/subject.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { excerpt } from "../../lint/reporting.js";
import type { Report } from "./messages.js";
import { unbracedTypeOf } from "./spelling.js";

// Generators read these forms as they were meant, so the reports cost only the compiler.

const BRACES = /\{(?!@)(?:[^{}\r\n]|\{[^{}\r\n]*\})+\}/y;
/** A name and nothing more on the line, or a dash and a description. */
const NAME_AFTER_BRACES = / +[\p{ID_Start}$_][\p{ID_Continue}$.]*(?= *(?:[\r\n]|\*\/|- ))/uy;

/** Reports each `@typedef` whose type is missing or lost, and each `@callback` whose name is. */
export function* findBrokenDefinitions(block: LintedBlock): Generator<Report | undefined> {
  if (
    !block.tags.some(
      ({ kind, type, name }) => (kind === "typedef" && !type) || (kind === "callback" && !name),
    )
  ) {
    return;
  }
  for (const { head, tags } of sectionsOf(block.tags)) {
    if (!head || head.followsProse || head.inCode) continue;
    const braces = wordAt(BRACES, block.source, head.description.start);
    if (head.kind === "typedef" && !head.type) yield checkTypedef(block, head, tags, braces);
    if (head.kind === "callback" && !head.name) yield checkCallback(block, head, braces);
  }
}

/** A typedef whose members are only misplaced has other reports. */
function checkTypedef(
  block: LintedBlock,
  head: Tag,
  tags: readonly Tag[],
  braces: Word | undefined,
): Report | undefined {
  if (!head.name) return undefined;
  const name = head.name.text;
  const winner = tags.find(({ kind }) => kind === "type" || kind === "property");
  if (winner && braces) {
    const written = braces.text.slice(1, -1).trim();
    const saysTheSame =
      written === winner.type?.text ? winner.kind === "type" : /^!?[oO]bject$/.test(written);
    const data = { name, type: excerpt(written), title: winner.title.text };
    return saysTheSame ? undefined : { at: braces, costsOnly: "compiler", messageId: "typeAfterName", data };
  }
  const mayBeTyped = winner !== undefined || tags.some(({ kind }) => kind === "member");
  if (mayBeTyped || block.intent.childrenOf(head).length > 0 || unbracedTypeOf(block, head)) return undefined;
  return { at: headerOf(head), costsOnly: "compiler", messageId: "emptyTypedef", data: { name } };
}

function checkCallback(block: LintedBlock, head: Tag, braces: Word | undefined): Report | undefined {
  const finding = {
    at: between(head.start, braces?.end ?? head.title.end),
    costsOnly: "compiler",
    messageId: "namelessCallback",
  } as const;
  if (!braces) {
    // TypeScript 6 names it after the declaration under it.
    const isNamedByCode = !block.host.obstacle && declaredNameOf(block.host) !== undefined;
    return isNamedByCode ? undefined : { ...finding, data: { advice: "Write its name after the tag." } };
  }
  const after = wordAt(NAME_AFTER_BRACES, block.source, braces.end)?.text;
  const inside = braces.text.slice(1, -1).trim();
  const text = after?.trim() ?? (isIdentifier(inside) && !/^[fF]unction$/.test(inside) ? inside : undefined);
  if (text === undefined) return { ...finding, data: { advice: "Write its name in place of the braces." } };
  const edit =
    after === undefined
      ? replace(braces, text)
      : remove(between(braces.start, braces.end + after.length - text.length));
  const data = { text: `@${head.title.text} ${text}` };
  return {
    ...finding,
    data: { advice: `Write \`${data.text}\`.` },
    suggest: [{ messageId: "write", data, fix: [edit] }],
  };
}
