import { isFunction, spanOf, type Node } from "../../declarations/syntax.js";
import { replace } from "../../jsdoc/edits.js";
import { between, textOf, type Span } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import type { RuleContext } from "../../lint/context.js";
import { constructorOf } from "../../lint/documented-code.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { quote } from "../../lint/reporting.js";
import { declaredNameOf } from "../../lint/subject.js";
import { literalInCode, literalInText, saysTheSame } from "./literals.js";
import type { Report } from "./messages.js";

/** JSDoc lets a string go without quotes, as in `[unit=px]`. Other words may be the name of a constant. */
const BARE_STRING = /^[a-z][a-z\d-]*$/;
const IN_BRACKETS = /^\s*=\s*(.*?)\s*\]$/d;
/** The whole description, without backticks or braces around it and without a full stop. */
const IN_DESCRIPTION = /^`([^`]+)`\.?$|^\{([^{}]+)\}$|^(.*?)[.;]?$/d;

/** For `[tries=3]`. */
export function checkParameterDefault(
  context: RuleContext,
  { name }: Tag,
  parameter: Node,
): Report | undefined {
  if (!name?.brackets || parameter.type !== "AssignmentPattern") return undefined;
  const finding = compare(
    context,
    valueIn(context, between(name.end, name.brackets.end), IN_BRACKETS),
    parameter.right,
  );
  return finding && !isReassigned(context, parameter.left) ? finding : undefined;
}

/** For `@default 3` and `@defaultValue`. */
export function checkDefaultTag(
  context: RuleContext,
  block: LintedBlock,
  { description }: Tag,
): Report | undefined {
  const { node, value } = block.host;
  if (!node || !value || value === node) return undefined;
  const fallback =
    value.type === "LogicalExpression" && value.operator !== "&&" && value.left.type !== "LogicalExpression"
      ? value.right
      : value;
  const finding = compare(context, valueIn(context, description, IN_DESCRIPTION), fallback);
  return finding && !isSetAgain(block, value) ? finding : undefined;
}

function valueIn({ sourceCode }: RuleContext, span: Span, pattern: RegExp): Span | undefined {
  const [start, end] = pattern.exec(textOf(sourceCode.text, span))?.indices?.slice(1).find(Boolean) ?? [];
  return start === undefined || end === undefined ? undefined : between(span.start + start, span.start + end);
}

function compare(context: RuleContext, at: Span | undefined, code: Node): Report | undefined {
  const { text: source } = context.sourceCode;
  const actual = literalInCode(code)?.value;
  const written = at ? textOf(source, at) : "";
  const isBareString = typeof actual === "string" && BARE_STRING.test(actual) && BARE_STRING.test(written);
  const documented = literalInText(written) ?? (isBareString ? { value: written } : undefined);
  // `null` and `undefined` stand for a default that is worked out later.
  if (
    !at ||
    !documented ||
    actual === undefined ||
    actual === null ||
    saysTheSame(documented.value, actual)
  ) {
    return undefined;
  }
  // A colour may be `0xff0000` to the code and `"#f00"` to its readers.
  if (
    typeof documented.value !== typeof actual &&
    [typeof documented.value, typeof actual].includes("string") &&
    documented.value !== null
  ) {
    return undefined;
  }

  const text = textOf(
    source,
    spanOf("expression" in code && typeof code.expression === "object" ? code.expression : code),
  );
  const isOneLine = !/[\r\n]/.test(text);
  return {
    at,
    messageId: "otherDefault",
    data: { documented: quote(context, at), actual: quote(context, spanOf(code)) },
    suggest: [{ messageId: "write", data: { text }, fix: isOneLine ? [replace(at, text)] : undefined }],
  };
}

/** A value that the function replaces, such as `-1`, only marks the argument as left out. */
function isReassigned({ sourceCode }: RuleContext, binding: Node): boolean {
  const variable =
    binding.type === "Identifier" ? sourceCode.getScope(binding).set.get(binding.name) : undefined;
  return (
    variable?.references.some((reference) => reference.isWrite() && reference.identifier !== binding) === true
  );
}

/** Whether the constructor goes on to give the member another value. */
function isSetAgain({ source, host }: LintedBlock, value: Node): boolean {
  const owner =
    host.node?.parent?.type === "ClassBody"
      ? constructorOf(host.node.parent.parent)
      : host.path.findLast(isFunction);
  if (!owner) return false;
  const rest = source.slice(
    value.range[0] > owner.range[0] && value.range[1] < owner.range[1] ? value.range[1] : owner.range[0],
    owner.range[1],
  );
  const name = declaredNameOf(host) ?? "";
  return (
    /\bassign\(\s*this\b/.test(rest) ||
    rest
      .split(`.${name}`)
      .slice(1)
      .some((after) => /^\s*=[^=]/.test(after))
  );
}
