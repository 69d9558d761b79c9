import type { Node } from "../../declarations/syntax.js";

/** A value that a comment and the code can both spell out. */
export interface Literal {
  readonly value: string | number | boolean | null | undefined;
}

const KEYWORDS = new Map<string, Literal["value"]>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
  ["Infinity", Infinity],
]);
/** With a leading zero, as in `0755`, nobody can tell the base. */
const NUMBER = /^-?(?!0\d)(?:0[xob][\da-f_]+|(?:\d[\d_]*\.?\d*|\.\d+)(?:e[+-]?\d+)?)$/i;
/** With an escape, the text no longer shows the value. */
const PLAIN_STRING = /^"([^"\\]*)"$|^'([^'\\]*)'$/;

export function literalInText(text: string): Literal | undefined {
  if (KEYWORDS.has(text)) return { value: KEYWORDS.get(text) };
  if (NUMBER.test(text)) {
    return { value: Number(text.replace(/^-|_/g, "")) * (text.startsWith("-") ? -1 : 1) };
  }
  const [, double, single] = PLAIN_STRING.exec(text) ?? [];
  return (double ?? single) === undefined ? undefined : { value: double ?? single };
}

export function literalInCode(node: Node): Literal | undefined {
  switch (node.type) {
    case "Literal":
      return "regex" in node || "bigint" in node ? undefined : { value: node.value };
    case "TemplateLiteral":
      return node.expressions.length === 0 ? { value: node.quasis[0]?.value.cooked } : undefined;
    case "Identifier":
      return literalInText(node.name);
    case "UnaryExpression": {
      const value = node.operator === "-" ? literalInCode(node.argument)?.value : undefined;
      return typeof value === "number" ? { value: -value } : undefined;
    }
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return literalInCode(node.expression);
    default:
      return undefined;
  }
}

/** Whether a reader would take the two for the same: `'3'` for `3`, `./a` for `a`, or `0.33` for `0.3333`. */
export function saysTheSame(documented: Literal["value"], actual: Literal["value"]): boolean {
  if (String(documented).replace(/^\.\/(?=.)/, "") === String(actual).replace(/^\.\/(?=.)/, "")) return true;
  if (typeof documented !== "number" || typeof actual !== "number") return false;
  const digits = /\.(\d{2,20})$/.exec(String(documented))?.[1]?.length;
  return (
    digits !== undefined &&
    Math.abs(documented - actual) < 10 ** -digits &&
    String(actual).length > String(documented).length
  );
}
