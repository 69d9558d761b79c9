import { assignmentIn, pathOf } from "../../declarations/syntax.js";
import type { Tag } from "../../jsdoc/tag.js";
import { parameterNameOf } from "../../lint/code/documented-code.js";
import { declaredNameOf } from "../../lint/code/subject.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { isHook } from "./hooks.js";
import type { Report } from "./messages.js";
import { returnedKindsOf } from "./returned-values.js";

const CALLBACK_NAME = /^(?:cb|done|next|fn|on\p{Lu}.*)$|callback|handler|listener|complete/iu;

export function checkYields(block: LintedBlock, { title }: Tag): Report | undefined {
  const { function: documented } = block.host;
  // It may return a generator that another function made.
  if (
    !documented ||
    documented.generator ||
    returnedKindsOf(documented).has("unknown") ||
    isHook(block, documented)
  ) {
    return undefined;
  }
  return { at: title, messageId: "notGenerator" };
}

export function checkAsync(block: LintedBlock, { title }: Tag): Report | undefined {
  const { function: documented } = block.host;
  if (
    !documented ||
    documented.async ||
    returnedKindsOf(documented).has("unknown") ||
    isHook(block, documented)
  ) {
    return undefined;
  }
  // To some generators, a function that calls back later is asynchronous too.
  const mayCallBack =
    documented.params.some((parameter) => CALLBACK_NAME.test(parameterNameOf(parameter) ?? "")) ||
    /=>|\bfunction\b|\.then\(/.test(documented.body ? block.source.slice(...documented.body.range) : "");
  return mayCallBack ? undefined : { at: title, messageId: "notAsync" };
}

export function checkStatic({ host }: LintedBlock, { title }: Tag): Report | undefined {
  const { node } = host;
  const assignment = assignmentIn(node);
  const assigned = assignment && pathOf(assignment.left);
  const isOfInstances =
    node?.parent?.type === "ClassBody" ? "static" in node && !node.static : assigned?.at(-2) === "prototype";
  const name = declaredNameOf(host);
  return isOfInstances && name !== undefined && name !== "constructor"
    ? { at: title, messageId: "notStatic", data: { name } }
    : undefined;
}
