import { isFunction, keyNameOf, type Node } from "../../declarations/syntax.js";
import { keysOfPattern, parameterNameOf } from "../../lint/code/documented-code.js";
import { passedParametersOf } from "../../lint/code/signatures.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";

/** The parameter that has a key of this name, by the function's body or by its type. `@param size` then means `options.size`. */
export function parameterWithKey(
  context: RuleContext,
  block: LintedBlock,
  signature: Node,
  key: string,
): string | undefined {
  const takesKey = ({ parent }: Node): boolean =>
    parent?.type === "MemberExpression"
      ? keyNameOf(parent.property, parent.computed) === key
      : parent?.type === "VariableDeclarator" && keysOfPattern(parent.id).includes(key);
  const variables = isFunction(signature) ? context.sourceCode.getDeclaredVariables(signature) : [];
  const used = variables.find(
    ({ defs, references }) =>
      defs[0]?.type === "Parameter" && references.some(({ identifier }) => takesKey(identifier)),
  );
  if (used) return used.name;

  const symbols = symbolsOf(context);
  const typed = passedParametersOf(signature).find((parameter) => {
    const type = symbols?.typeOfParameter(block, parameter);
    const { found = [], searched = [] } = (type && symbols?.resolver.findMember([type], key)) ?? {};
    // Nobody documents the `name` of an `Error` as a parameter.
    return found.length > 0 && ![...searched].some(({ isBuiltIn }) => isBuiltIn);
  });
  return typed && parameterNameOf(typed);
}
