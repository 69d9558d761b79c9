import { replace, surround } from "../../jsdoc/edits.js";
import { readLinkTarget } from "../../jsdoc/link-target.js";
import { between, type Span, textOf } from "../../jsdoc/span.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import { excerpt } from "../../lint/reporting.js";
import { toArrowForms } from "./arrow-form.js";
import type { Report } from "./messages.js";

const MAY_BE_LEGACY = /[?~#]|\bfunction\b|\b(?:module|external|event):/;

export function* findLegacyTypes(source: string, type: TagType): Generator<Report> {
  if (!MAY_BE_LEGACY.test(type.text)) return;
  const { nodes } = type;
  for (const { node, edits } of toArrowForms(source, nodes)) {
    yield { at: node, messageId: "closureFunction", fix: edits };
  }
  for (const node of nodes) {
    if (node.kind === "unknown") {
      yield { at: node, messageId: "bareQuestionMark", fix: [replace(node, "any")] };
    } else if (node.kind === "nullable" && node.operand.kind === "function") {
      yield {
        at: between(node.start, node.start + 1),
        messageId: "nullableArrow",
        fix: surround(node.operand, "(", ")"),
      };
    } else if (node.kind === "namepath") {
      yield namepath(source, node);
    }
  }
}

/** TypeScript 6 reads a namepath as `any`, so no rewrite keeps the type, and none is automatic. */
function namepath(source: string, node: Span): Report {
  const finding = { at: node, messageId: "namepath", data: { name: excerpt(textOf(source, node)) } } as const;
  const target = readLinkTarget(source, node);
  if (!target || target.origin.kind === "package") return finding;
  const { origin, segments } = target;
  const names = segments.map(({ text }) => text).join(".");
  const text = origin.kind === "module" ? `import("${origin.name.text}")${names && "."}${names}` : names;
  const end = segments.at(-1)?.end ?? target.end;
  return {
    ...finding,
    suggest: [{ messageId: "write", data: { text }, fix: [replace(between(node.start, end), text)] }],
  };
}
