import { isFunction, type Node } from "../../declarations/syntax.js";
import { insert, remove, replace } from "../../jsdoc/edits.js";
import { between, textOf } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import { readsArguments } from "../../lint/code/documented-code.js";
import { align, signatureParametersOf } from "../../lint/code/signature-tags.js";
import { passedParametersOf, signaturesOf } from "../../lint/code/signatures.js";
import { isStub } from "../../lint/code/stubs.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { compilerIf } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import { checkParameterDefault, checkTypeOfDefault } from "./defaults.js";
import { checkMembers } from "./members.js";
import type { Report } from "./messages.js";
import { checkPattern } from "./patterns.js";

const NO_ARRAY = /^(?:string|number|boolean|bigint|symbol|object|Function|String|Number|Boolean)$/;

/** Holds each `@param` against the parameter that it names. */
export function* checkParameters(
  context: RuleContext,
  block: LintedBlock,
  reader: Dialect | undefined,
): Generator<Report | undefined> {
  const [signature, ...others] = signaturesOf(block.host);
  if (!signature) return;
  for (const [tag, written] of align(signatureParametersOf(block), passedParametersOf(signature)).pairs) {
    const parameter = written.type === "TSParameterProperty" ? written.parameter : written;
    yield checkParameterDefault(context, tag, parameter);
    if (reader) yield checkTypeOfDefault(context, tag, parameter);
    yield* checkPattern(context, block, tag, parameter);
    // Each overload has marks of its own.
    if (others.length === 0) {
      yield reader
        ? checkRest(block, tag, parameter, signature, reader)
        : checkOptional(block, tag, parameter);
    }
  }
  yield* checkMembers(context, block, [signature, ...others]);
}

function checkRest(
  block: LintedBlock,
  { type, name }: Tag,
  parameter: Node,
  signature: Node,
  reader: Dialect,
): Report | undefined {
  if (!type || !name || type.braces !== "closed") return undefined;
  const data = { name: name.text, type: type.text };
  if (parameter.type === "RestElement") {
    // The JSDoc generator sees a rest parameter for itself.
    if (reader !== "typescript" || !NO_ARRAY.test(type.text)) return undefined;
    const text = `...${type.text}`;
    return {
      at: type,
      messageId: "missingRest",
      data,
      suggest: [{ messageId: "write", data: { text }, fix: [insert(type.inner.start, "...")] }],
    };
  }
  const root = type.text.startsWith("...") ? type.root : undefined;
  if (
    root?.kind !== "variadic" ||
    !isFunction(signature) ||
    (isStub(block, signature) && signature.type !== "FunctionDeclaration") ||
    readsArguments(block.source, signature)
  ) {
    return undefined;
  }
  const dots = between(root.start, root.operand.start);
  const text = textOf(block.source, root.operand);
  return {
    at: dots,
    // Closure gives this name to a parameter that stands for all further arguments.
    costsOnly: compilerIf(name.text.startsWith("var_args")),
    messageId: "notRest",
    data,
    suggest: [{ messageId: "write", data: { text }, fix: [remove(dots)] }],
  };
}

/** In JavaScript the brackets are what makes a parameter optional, so only an annotated one can contradict them. */
function checkOptional({ source }: LintedBlock, { name }: Tag, parameter: Node): Report | undefined {
  if (!name?.brackets || parameter.type !== "Identifier" || parameter.optional || !parameter.typeAnnotation) {
    return undefined;
  }
  if (/\b(?:undefined|void|null|any|unknown)\b/.test(source.slice(...parameter.typeAnnotation.range))) {
    return undefined;
  }
  const hasDefault = textOf(source, name.brackets).includes("=");
  return {
    at: name.brackets,
    messageId: "notOptional",
    data: { name: name.text },
    suggest: [
      {
        messageId: "write",
        data: { text: name.text },
        fix: hasDefault ? undefined : [replace(name.brackets, name.text)],
      },
    ],
  };
}
