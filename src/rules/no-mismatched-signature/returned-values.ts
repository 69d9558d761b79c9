import { forEachChild } from "../../declarations/node-shapes.js";
import { type FunctionNode, isFunction, type Node } from "../../declarations/syntax.js";

export type ValueKind = "string" | "number" | "boolean" | "nothing" | "null" | "object" | "unknown";

const COMPARISONS = new Set(["==", "!=", "===", "!==", "<", "<=", ">", ">=", "in", "instanceof"]);
const STATEMENT = /Statement$|^(?:SwitchCase|CatchClause)$/;

/** What the `return` statements of a function give, as far as their syntax tells. */
export function returnedKindsOf({ body }: FunctionNode): Set<ValueKind> {
  if (body?.type !== "BlockStatement") return new Set([body ? kindOf(body) : "unknown"]);
  const kinds = new Set<ValueKind>();
  const pending: Node[] = [body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === "ReturnStatement") kinds.add(node.argument ? kindOf(node.argument) : "nothing");
    // No caller needs to hear of the rest once one value may be anything.
    if (kinds.has("unknown")) break;
    forEachChild(node, {}, (child) => STATEMENT.test(child.type) && pending.push(child));
  }
  return kinds.size > 0 ? kinds : new Set(["nothing"]);
}

function kindOf(value: Node): ValueKind {
  switch (value.type) {
    case "Literal": {
      const type = typeof value.value;
      if (type === "string" || type === "number" || type === "boolean") return type;
      return value.raw === "null" ? "null" : "unknown";
    }
    case "TemplateLiteral":
      return "string";
    case "UnaryExpression":
      return value.operator === "!" ? "boolean" : "unknown";
    case "BinaryExpression":
      return COMPARISONS.has(value.operator) ? "boolean" : "unknown";
    case "ArrayExpression":
      return "object";
    case "ObjectExpression":
      // With a method, it may be an iterator or a promise.
      return value.properties.some(
        (property) => property.type !== "Property" || isFunction(property.value) || property.computed,
      )
        ? "unknown"
        : "object";
    default:
      return "unknown";
  }
}
