import { parametersOf } from "../../declarations/node-shapes.js";
import { type FunctionNode, isClass, type Node, pathOf } from "../../declarations/syntax.js";
import type { Tag } from "../../jsdoc/tag.js";
import type { LintedBlock } from "../linted-file.js";
import { precedesExpression } from "./casts.js";
import { describeCode, parameterNameOf } from "./documented-code.js";
import { type Host, takesType } from "./host.js";
import { signaturesOf } from "./signatures.js";
import { declaredNameOf } from "./subject.js";

/** Values that are plainly neither a function nor a class. */
const DATA = new Set(["Literal", "TemplateLiteral", "ArrayExpression", "ObjectExpression"]);
/** Statements that declare nothing and yield no value. */
const CONTROL_FLOW =
  /^(?:If|For|ForIn|ForOf|While|DoWhile|Switch|Try|Throw|Block|Break|Continue)Statement$|^ImportDeclaration$/;

export const ANY_STATEMENT = "this statement";

/** Whether the code is just what such a tag is written for. */
export function fits({ kind, name }: Tag, host: Host): boolean {
  switch (kind) {
    case "param": {
      const names = (isClass(host.value) ? [] : signaturesOf(host))
        .flatMap(parametersOf)
        .map(parameterNameOf);
      return names.includes(name?.segments[0]?.text) || names.includes(undefined);
    }
    case "returns":
    case "this":
      return !isClass(host.value) && signaturesOf(host).length > 0;
    case "template":
      return host.function !== undefined || isClass(host.value);
    case "extends":
    case "implements":
      return isClass(host.value);
    default:
      return takesType(host);
  }
}

/**
 * What the code is, in words, if such a tag certainly does nothing there. Between this and `fits`
 * lies all that cannot be told, such as the result of a call.
 */
export function refuses({ kind }: Tag, block: LintedBlock): string | undefined {
  const { host } = block;
  const { node, value } = host;
  if (!node || host.isParenthesis || precedesExpression(host)) return undefined;
  if (CONTROL_FLOW.test(node.type)) return ANY_STATEMENT;
  const isData = DATA.has(value?.type ?? "") && !(value?.type === "Literal" && value.value === null);

  if (kind === "satisfies" && host.function && isDeclaredFunction(host.function)) {
    return "a function declaration or a method";
  }
  if (kind === "satisfies" && value?.type === "VariableDeclarator") return "a variable without a value";
  if (kind === "extends" && isPlainFunction(block)) return "a function that is no constructor";

  switch (kind) {
    case "type":
    case "satisfies":
      if (value?.type === "ClassDeclaration") return "a class";
      if (node.parent?.type === "ObjectPattern" || node.parent?.type === "ArrayPattern") {
        return "a part of a pattern";
      }
      return node.type === "ExpressionStatement" && !takesType(host) && !definesProperty(node.expression)
        ? ANY_STATEMENT
        : undefined;
    case "param":
    case "returns":
      if (isClass(value)) return "a class";
      // Above a table of functions, the tags describe each of them.
      if (
        value?.type === "ObjectExpression" &&
        value.properties.length > 0 &&
        value.properties.every(mayBeFunction)
      ) {
        return undefined;
      }
      return isData ? "a value that is no function" : undefined;
    case "extends":
    case "implements":
      // Generators let an object literal extend or implement something.
      return (isData && value?.type !== "ObjectExpression") || value?.type === "ArrowFunctionExpression"
        ? "a value that is no class"
        : undefined;
    case "this":
    case "template":
      return isData && value?.type !== "ObjectExpression" ? "a value that is no function" : undefined;
    default:
      return undefined;
  }
}

/** A function declaration or a method, as against a function that is the value of something. */
export function isDeclaredFunction({ type, parent }: FunctionNode): boolean {
  if (parent.type === "MethodDefinition") return parent.kind === "method";
  return type === "FunctionDeclaration" || (parent.type === "Property" && parent.method);
}

function isPlainFunction(block: LintedBlock): boolean {
  const { host } = block;
  const makesObjects = /^\p{Lu}/u.test(declaredNameOf(host) ?? "") || block.find("interface");
  return !!host.function && !makesObjects && !describeCode(block, host).isClassLike();
}

/** There is no better place for the type of such a property. */
function definesProperty(expression: Node): boolean {
  return expression.type === "CallExpression" && pathOf(expression.callee)?.at(-1) === "defineProperty";
}

function mayBeFunction(property: Node): boolean {
  return property.type !== "Property" || !DATA.has(property.value.type);
}
