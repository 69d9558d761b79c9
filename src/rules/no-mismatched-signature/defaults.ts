import { isFunction, type Node, spanOf } from "../../declarations/syntax.js";
import { replace } from "../../jsdoc/edits.js";
import { textOf } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import { constructorOf } from "../../lint/code/documented-code.js";
import { declaredNameOf } from "../../lint/code/subject.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { compilerIf, excerpt, quote } from "../../lint/reporting.js";
import { literalInCode, literalInText, saysTheSame } from "./literals.js";
import type { Report } from "./messages.js";
import { defaultOfBlock, defaultOfTag, type StatedDefault } from "./stated-defaults.js";
import { isReassigned, throughConstant } from "./variables.js";

/** JSDoc lets a string go without quotes, as in `[unit=px]`. Other words may be the name of a constant. */
const BARE_STRING = /^[a-z][a-z\d-]*$/;
const PRIMITIVES = /^\??(?:(?:string|number|boolean|null|undefined)(?: ?\| ?(?=\w)|[?=]?$))+$/i;

/** For `[tries=3]`, and for "Defaults to `3`." in the description of a `@param`. */
export function checkParameterDefault(context: RuleContext, tag: Tag, parameter: Node): Report | undefined {
  if (parameter.type !== "AssignmentPattern") return undefined;
  const { text: source } = context.sourceCode;
  const finding = compare(context, defaultOfTag(source, tag), parameter.right);
  return finding && !isReassigned(context, parameter.left) ? finding : undefined;
}

/** For `{number} [loud]` above `loud = true`, and for `{number} [loud=true]`. */
export function checkTypeOfDefault(context: RuleContext, tag: Tag, parameter: Node): Report | undefined {
  const { text: source } = context.sourceCode;
  const { type } = tag;
  const code = parameter.type === "AssignmentPattern" ? parameter : undefined;
  if (!(code ?? tag.name?.brackets) || type?.braces !== "closed" || !PRIMITIVES.test(type.text)) {
    return undefined;
  }
  // In a comment, any text may be a string.
  const stated = code || /string/i.test(type.text) ? undefined : defaultOfTag(source, tag);
  const literal = code ? literalInCode(code.right) : stated && literalInText(textOf(source, stated));
  const at = code ? spanOf(code.right) : stated;
  const { value } = literal ?? {};
  const actual = typeof value;
  if (!at || value === undefined || value === null || type.text.toLowerCase().includes(actual)) {
    return undefined;
  }
  return {
    at: type.inner,
    // People write `false` for "none", whatever the type.
    costsOnly: compilerIf(value === false || (!!code && isReassigned(context, code.left))),
    messageId: "typeExcludesDefault",
    data: { type: excerpt(type.text), actual: quote(context, at) },
    suggest: [{ messageId: "write", data: { text: actual }, fix: [replace(type.inner, actual)] }],
  };
}

/** For `@default 3` or "Defaults to `3`." above a variable or a property that has a value. */
export function checkValueDefault(context: RuleContext, block: LintedBlock): Report | undefined {
  const stated = defaultOfBlock(block);
  if (!stated) return undefined;
  const { node, value } = block.host;
  if (!node || !value || value === node) return undefined;
  const fallback =
    value.type === "LogicalExpression" && value.operator !== "&&" && value.left.type !== "LogicalExpression"
      ? value.right
      : value;
  const finding = compare(context, stated, fallback);
  return finding && !isSetAgain(block, value) ? finding : undefined;
}

/** Reports the default of an option if all the code that falls back on one agrees on another literal. */
export function compareAll(
  context: RuleContext,
  stated: StatedDefault | undefined,
  taken: readonly Node[],
): Report | undefined {
  const [first] = taken;
  const values = new Set(taken.map((value) => literalInCode(throughConstant(context, value))?.value));
  // Code stores `-1` to remember that the option was left out.
  const agree = values.size === 1 && !values.has(-1);
  const finding = first && agree ? compare(context, stated, first) : undefined;
  return finding && { ...finding, messageId: "otherOptionDefault" };
}

function compare(context: RuleContext, at: StatedDefault | undefined, taken: Node): Report | undefined {
  const { text: source } = context.sourceCode;
  // A comment that names the constant agrees with it, whatever that holds.
  if (!at || textOf(source, at) === textOf(source, spanOf(taken))) return undefined;
  const code = throughConstant(context, taken);
  const actual = literalInCode(code)?.value;
  // `null` and `undefined` stand for a default that is worked out later.
  if (actual === undefined || actual === null) return undefined;
  const written = textOf(source, at);
  // The quotes may be part of the value, as in a piece of generated code.
  if (written === actual) return undefined;
  const isBareString = typeof actual === "string" && BARE_STRING.test(actual) && BARE_STRING.test(written);
  const documented = literalInText(written) ?? (isBareString ? { value: written } : undefined);
  if (!documented || saysTheSame(documented.value, actual)) return undefined;
  // A colour may be `0xff0000` to the code and `"#f00"` to its readers.
  const types = [typeof documented.value, typeof actual];
  if (types[0] !== types[1] && types.includes("string") && documented.value !== null) return undefined;

  const text = textOf(
    source,
    spanOf("expression" in code && typeof code.expression === "object" ? code.expression : code),
  );
  const isOneLine = !/[\r\n]/.test(text);
  return {
    at,
    messageId: at.isSentence ? "otherDefaultInWords" : "otherDefault",
    data: {
      documented: quote(context, at),
      actual: excerpt(isOneLine ? textOf(source, spanOf(code)) : JSON.stringify(actual)),
    },
    suggest: [{ messageId: "write", data: { text }, fix: isOneLine ? [replace(at, text)] : undefined }],
  };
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
