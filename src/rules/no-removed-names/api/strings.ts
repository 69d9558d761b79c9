import { keyNameOf, type Node, pathOf } from "../../../declarations/syntax.js";

/** How a string is part of an API. A `value` is one of a union or an enum, one that is compared with, or an event. */
export type StringRole = "value" | "variable" | "flag";

/** Words that are joined by marks, as in `door:open`. A sentence, a path and a number are no such string. */
export const TERM = /(?<![\w$-])(?:--)?[A-Za-z_$][\w$]*(?:[:.-][\w$]+)*/g;
const WHOLE_TERM = new RegExp(`^${TERM.source}$`);
/** A flag as `option("-d, --dry-fire <minutes>")` declares it, or as code compares with it. */
const DECLARED_FLAG = /^(?:-\w[, |]+)?(--[a-z][\w-]+)(?:$|=| [<[])/;
const FLAG_IN_HELP = /^[ \t]+(?:-\w, +)?(--[a-z][\w-]+)(?:, -\w)?(?: [<[]\S+)? {2}/gm;
const TAKES_EVENT = /^(?:emit|fire|trigger|dispatch|on|once|addListener|(?:Custom)?Event)$/;
const TAKES_VALUES = /^(?:enum|literal|literals|oneOf|picklist|choices)$/;

/** The strings of the API that a node holds directly. */
export function stringsOfApiIn(node: Node): [text: string, role: StringRole][] {
  switch (node.type) {
    case "TSLiteralType":
      return valuesAmong([node.literal]);
    case "TemplateElement":
      return Array.from(node.value.raw.matchAll(FLAG_IN_HELP), ([, flag = ""]) => [flag, "flag"]);
    case "TSEnumMember":
      return valuesAmong([node.initializer]);
    case "SwitchCase":
      return valuesAmong([node.test]);
    case "BinaryExpression": {
      const isOfType = [node.left, node.right].some((side) => side.type === "UnaryExpression");
      return /^[=!]==?$/.test(node.operator) && !isOfType ? valuesAmong([node.left, node.right]) : [];
    }
    case "TSAsExpression":
      return node.expression.type === "ArrayExpression" ? valuesAmong(node.expression.elements) : [];
    case "MemberExpression":
      return isEnvironment(node.object) ? variablesAmong([keyNameOf(node.property, node.computed)]) : [];
    case "VariableDeclarator": {
      const properties =
        node.id.type === "ObjectPattern" && node.init && isEnvironment(node.init) ? node.id.properties : [];
      return variablesAmong(
        properties.map((one) => (one.type === "Property" ? keyNameOf(one.key, one.computed) : undefined)),
      );
    }
    case "CallExpression":
    case "NewExpression":
      return stringsInCall(node.callee, node.arguments[0]);
    default:
      return [];
  }
}

function stringsInCall(callee: Node, first: Node | undefined): [string, StringRole][] {
  const name =
    (callee.type === "MemberExpression"
      ? keyNameOf(callee.property, callee.computed)
      : pathOf(callee)?.[0]) ?? "";
  const text = stringIn(first);
  if (name === "get" && callee.type === "MemberExpression" && isEnvironment(callee.object)) {
    return variablesAmong([text]);
  }
  if (TAKES_VALUES.test(name) && first?.type === "ArrayExpression") return valuesAmong(first.elements);
  return TAKES_EVENT.test(name) || TAKES_VALUES.test(name) || DECLARED_FLAG.test(text ?? "")
    ? valuesAmong([first])
    : [];
}

function valuesAmong(nodes: readonly (Node | null | undefined)[]): [string, StringRole][] {
  return nodes.flatMap((node): [string, StringRole][] => {
    const text = stringIn(node) ?? "";
    const [, flag] = DECLARED_FLAG.exec(text) ?? [];
    if (flag !== undefined) return [[flag, "flag"]];
    return text.length > 1 && WHOLE_TERM.test(text) ? [[text, "value"]] : [];
  });
}

/** A variable of one word, or one of Node or npm, belongs to the system, which goes on reading it. */
function variablesAmong(names: readonly (string | undefined)[]): [string, StringRole][] {
  return names.flatMap((name = ""): [string, StringRole][] =>
    /^(?!NODE_|NPM_)[A-Z][A-Z\d]*_\w+$/.test(name) ? [[name, "variable"]] : [],
  );
}

/** Such as `process.env`, `import.meta.env` and `Deno.env`. */
function isEnvironment(node: Node): boolean {
  return node.type === "MemberExpression"
    ? keyNameOf(node.property, node.computed) === "env"
    : pathOf(node)?.join() === "env";
}

function stringIn(node: Node | null | undefined): string | undefined {
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}
