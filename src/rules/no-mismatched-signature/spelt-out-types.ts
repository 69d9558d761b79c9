import type { TypeNode } from "../../jsdoc/types/nodes.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { lookUpType, typePlaceOf } from "../../lint/names/type-names.js";
import { builtInOf, isTypeKeyword } from "../../resolve/built-ins.js";

/** Whether the type shows what it is. An alias or a type parameter may stand for `void`, or for a promise. */
export function isSpeltOut(context: RuleContext, block: LintedBlock, type: TypeNode | undefined): boolean {
  switch (type?.kind) {
    case "union":
      return type.types.every((part) => isSpeltOut(context, block, part));
    case "parenthesized":
    case "nullable":
    case "nonNullable":
    case "optional":
      return isSpeltOut(context, block, type.operand);
    case "name": {
      const name = type.segments[0]?.text ?? "";
      if (isTypeKeyword(name)) return name !== "never";
      const symbols = symbolsOf(context);
      if (!symbols) return false;
      const place = typePlaceOf(context, symbols, block);
      if (type.specifier === undefined && !place.scope.lookUp(name) && builtInOf(name)) {
        return (
          !builtInOf(name)?.declaration.isOpen || /^(?:Array|Record|Map|Set|Object|Function)$/.test(name)
        );
      }
      const verdict = lookUpType(symbols.resolver, type, place);
      const declarations = verdict.status === "found" ? symbols.resolver.unalias(verdict.declarations()) : [];
      return (
        declarations.length > 0 &&
        declarations.every(
          ({ holds, members }) => (holds === "class" || members !== undefined) && !members?.has("then"),
        )
      );
    }
    default:
      return (
        type !== undefined &&
        ["array", "tuple", "object", "literal", "function", "closureFunction"].includes(type.kind)
      );
  }
}
