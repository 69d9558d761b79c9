import type { Declaration, Scope } from "./declaration.js";
import type { Node } from "./syntax.js";

/** Records the imported package that a value comes from, as `net` for `net.connect(port)`. */
export function noteMaker(
  declaration: Declaration | undefined,
  value: Node | null | undefined,
  scope: Scope,
): void {
  const root = value && rootNameOf(value);
  const origin = root ? scope.lookUp(root)?.[0] : undefined;
  const maker = origin?.importedPackage ?? origin?.maker;
  if (declaration && maker !== undefined) declaration.maker ??= maker;
}

/** The name at which a chain of calls and members starts. */
function rootNameOf(value: Node): string | undefined {
  for (let node = value; ;) {
    if (node.type === "Identifier") return node.name;
    if (node.type === "MemberExpression") node = node.object;
    else if (node.type === "CallExpression" || node.type === "NewExpression") node = node.callee;
    else if (node.type === "AwaitExpression") node = node.argument;
    else if (node.type === "ChainExpression" || node.type === "TSNonNullExpression") node = node.expression;
    else return undefined;
  }
}
