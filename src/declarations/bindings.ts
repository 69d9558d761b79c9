import type { TSESTree } from "@typescript-eslint/utils";

import type { Declaration, DeclarationKind, Reference } from "./declaration.js";
import { targetOf } from "./mutations.js";
import { declare, publishImport, type Site } from "./site.js";
import { keyNameOf, type Node, pathOf } from "./syntax.js";
import { describeAnnotation } from "./typescript-types.js";
import { describeValue, referenceTo, requiredBy } from "./values.js";

/** Returns the declaration if the declarator has just one name. */
export function declareVariable(
  { id, init }: TSESTree.VariableDeclarator,
  site: Site,
  isConstant: boolean,
): Declaration | undefined {
  const required = init ? requiredBy(init, site.scope) : undefined;
  if (id.type !== "Identifier") {
    declarePattern(id, required ? "alias" : "variable", site, init ? referenceTo(init, site) : undefined);
    return undefined;
  }
  const variable = declare(site, id.name, required ? "alias" : "variable");
  if (required) publishImport(variable, required, site);
  const isAnnotated = describeAnnotation(variable, id.typeAnnotation, site.scope, site.extraction.owners);
  const last = init ? pathOf(init)?.at(-1) : undefined;
  // Members set through `const self = this` or `const proto = A.prototype` belong to the original.
  const original =
    init && (last === "this" || last === "prototype" || last === "exports")
      ? targetOf(init, site)?.declaration
      : undefined;
  if (original) {
    original.addSource(variable);
    variable.addSource(original);
  } else if (!isAnnotated || init?.type === "ObjectExpression" || init?.type === "ClassExpression") {
    describeValue(variable, init, site);
    if (isConstant && init?.type === "CallExpression" && variable.typing === "unknown") {
      variable.callee = referenceTo(init.callee, site);
    }
  }
  return variable;
}

/** Declares the names in a pattern. `value` is what the pattern takes apart, if that is known. */
export function declarePattern(
  pattern: Node | null,
  kind: DeclarationKind,
  site: Site,
  value?: Reference,
): void {
  switch (pattern?.type) {
    case "Identifier": {
      const declaration = declare(site, pattern.name, kind);
      if (value) {
        declaration.addSource(value);
        publishImport(declaration, value, site);
      } else declaration.noteUnknownValue();
      describeAnnotation(declaration, pattern.typeAnnotation, site.scope, site.extraction.owners);
      break;
    }
    case "ObjectPattern":
      for (const property of pattern.properties) {
        const name = property.type === "Property" ? keyNameOf(property.key, property.computed) : undefined;
        const member = value && name !== undefined ? { ...value, path: [...value.path, name] } : undefined;
        declarePattern(property.type === "Property" ? property.value : property, kind, site, member);
      }
      break;
    case "ArrayPattern":
      for (const element of pattern.elements) declarePattern(element, kind, site);
      break;
    case "AssignmentPattern":
      declarePattern(pattern.left, kind, site);
      break;
    case "RestElement":
      declarePattern(pattern.argument, kind, site);
      break;
    case "TSParameterProperty":
      declarePattern(pattern.parameter, kind, site);
      break;
    default:
  }
}
