import { type Edit, insert, remove, replace, surround } from "../../jsdoc/edits.js";
import { between, type Span } from "../../jsdoc/span.js";
import type { ClosureFunctionType, ClosureParameter, TypeNode } from "../../jsdoc/types/nodes.js";
import { bindsLooserThan } from "../../jsdoc/types/precedence.js";

type ClosureFunction = ClosureFunctionType & Span;

export interface ArrowForm {
  readonly node: Span;
  /** Absent if the type, or one inside it, has no arrow form. */
  readonly edits: Edit[] | undefined;
}

/**
 * Rewrites each outermost Closure function type, and those inside it, as arrow types. Only
 * punctuation changes, so line breaks and margins stay.
 */
export function toArrowForms(source: string, nodes: readonly TypeNode[]): ArrowForm[] {
  const operands = new Set(nodes.flatMap(operandsOf));
  const forms: ArrowForm[] = [];
  // Children come first, which is also the order in which insertions at the end of a type must stand.
  for (const node of nodes) {
    if (node.kind !== "closureFunction") continue;
    const inner = forms.splice(forms.findLastIndex((form) => form.node.start < node.start) + 1);
    const parts = [...inner.map(({ edits }) => edits), rewrite(source, node, operands.has(node))];
    forms.push({ node, edits: parts.every((part) => part !== undefined) ? parts.flat() : undefined });
  }
  return forms;
}

/** The children next to which an arrow type needs parentheses. */
function operandsOf(node: TypeNode): readonly TypeNode[] {
  switch (node.kind) {
    case "union":
    case "intersection":
      return node.types;
    case "array":
    case "nullable":
    case "nonNullable":
    case "readonly":
      return [node.operand];
    case "conditional":
    case "indexed":
      return node.operands;
    default:
      return [];
  }
}

function rewrite(source: string, node: ClosureFunction, needsParentheses: boolean): Edit[] | undefined {
  const { parameters, parentheses, returns } = node;
  const constructed = parameters[0]?.role === "new" ? parameters[0] : undefined;
  const isMisplaced = ({ role, type }: ClosureParameter, index: number): boolean =>
    (role !== undefined && index > 0) ||
    (type.kind === "variadic" && index < parameters.length - 1) ||
    (type.kind === "optional" && type.operand.kind === "variadic");
  const instance = constructed && source.slice(constructed.type.start, constructed.type.end);
  // A constructor type is rebuilt from text, so its instance and return type may hold no other edit and no comment.
  const rebuilt = constructed
    ? source.slice(constructed.start, parameters[1]?.start ?? parentheses.end) +
      source.slice(parentheses.end, node.end)
    : "";
  if (parameters.some(isMisplaced) || /\bfunction\s*\(|\/\//.test(rebuilt)) return undefined;

  const edits = [
    replace(
      between(node.start, parentheses.start),
      `${needsParentheses ? "(" : ""}${constructed ? "new " : ""}`,
    ),
  ];
  const lastRequired = parameters.findLastIndex(
    ({ type }) => type.kind !== "optional" && type.kind !== "variadic",
  );
  const firstPlain = parameters[0]?.role ? 1 : 0;
  for (const [index, parameter] of parameters.entries()) {
    if (!parameter.role) {
      edits.push(...nameParameter(parameter, `arg${index - firstPlain}`, index > lastRequired));
    }
  }

  if (constructed) {
    edits.push(remove(between(constructed.start, parameters[1]?.start ?? parentheses.end - 1)));
    edits.push(replace(between(parentheses.end, node.end), ` => ${instance ?? ""}`));
  } else if (returns) {
    const { colon } = returns;
    const pad = (position: number): string => (/\s/.test(source[position] ?? "") ? "" : " ");
    edits.push(replace(colon, `${pad(colon.start - 1)}=>${pad(colon.end)}`));
  } else {
    edits.push(insert(node.end, " => any"));
  }
  return needsParentheses ? [...edits, insert(node.end, ")")] : edits;
}

function nameParameter({ type }: ClosureParameter, name: string, mayBeOptional: boolean): Edit[] {
  if (type.kind === "variadic") {
    const { operand } = type;
    const [open, close] = bindsLooserThan(operand, "postfix") ? ["(", ")"] : ["", ""];
    return [
      replace(between(type.start, operand.start), `...args: ${open}`),
      insert(operand.end, `${close}[]`),
    ];
  }
  if (type.kind !== "optional") return [insert(type.start, `${name}: `)];
  const { operand } = type;
  const equalsSign = between(operand.end, type.end);
  if (mayBeOptional) return [insert(type.start, `${name}?: `), remove(equalsSign)];
  const parentheses = bindsLooserThan(operand, "union") ? surround(operand, "(", ")") : [];
  return [insert(type.start, `${name}: `), ...parentheses, replace(equalsSign, " | undefined")];
}
