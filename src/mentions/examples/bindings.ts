import { annotationOfParameter, parametersOf } from "../../declarations/node-shapes.js";
import { isFunction, isRequireCall, keyNameOf, type Node, pathOf } from "../../declarations/syntax.js";

/** Where a name of the example gets its value: from an expression, a type, the call of a callback, or an import. */
export interface Binding {
  readonly from: Node | string;
  /** The keys that lead from there to the value. */
  readonly keys: readonly Node[];
  /** For the parameter of a callback, `from` is the call. These are the places of the callback and of the parameter. */
  readonly callback?: { readonly argument: number; readonly parameter: number };
}

/**
 * Lists the names that an example declares, without regard to scopes. A name that is declared in two ways, assigned
 * again or narrowed has no known value. An annotated property `loom` of the example's own class is listed as
 * `this.loom`.
 */
export function findBindings(nodes: readonly Node[]): Map<string, Binding | undefined> {
  const bindings = new Map<string, Binding | undefined>();
  const callbacks = new Map<Node, { call: Node; argument: number }>();
  function bindName(name: string, binding: Binding | undefined): void {
    const known = bindings.get(name);
    const isRepeat =
      !!known && !!binding && originOf(known) !== undefined && originOf(known) === originOf(binding);
    bindings.set(name, bindings.has(name) && !isRepeat ? undefined : binding);
  }
  function bind(pattern: Node | null | undefined, binding?: Binding): void {
    switch (pattern?.type) {
      case "Identifier":
        bindName(pattern.name, binding);
        break;
      case "ObjectPattern":
        for (const property of pattern.properties) {
          if (property.type !== "Property") bind(property);
          else {
            bind(
              property.value,
              binding && !property.computed
                ? { ...binding, keys: [...binding.keys, property.key] }
                : undefined,
            );
          }
        }
        break;
      case "ArrayPattern":
        for (const element of pattern.elements) bind(element);
        break;
      case "AssignmentPattern":
        bind(pattern.left);
        break;
      case "RestElement":
        bind(pattern.argument);
        break;
      case "TSParameterProperty":
        bind(pattern.parameter, binding);
        if (pattern.parameter.type === "Identifier") bindName(`this.${pattern.parameter.name}`, binding);
        break;
      default:
    }
  }

  for (const node of nodes) {
    if (node.type === "VariableDeclarator") {
      // A declared type may be wider than the value, unless it just names the class.
      const isPlain =
        !node.id.typeAnnotation || node.id.typeAnnotation.typeAnnotation.type === "TSTypeReference";
      bind(node.id, {
        from: (isPlain ? (node.init ?? node.id.typeAnnotation) : undefined) ?? node,
        keys: [],
      });
    } else if (node.type === "PropertyDefinition") {
      const { key, computed, typeAnnotation } = node;
      bindName(
        `this.${keyNameOf(key, computed) ?? ""}`,
        typeAnnotation && { from: typeAnnotation, keys: [] },
      );
    } else if (node.type === "CallExpression" || node.type === "NewExpression") {
      for (const [argument, value] of node.arguments.entries()) {
        if (value.type === "SpreadElement") break;
        if (isFunction(value)) callbacks.set(value, { call: node, argument });
      }
    } else if (node.type === "ImportDeclaration") {
      for (const specifier of node.specifiers) {
        const keys = specifier.type === "ImportSpecifier" ? [specifier.imported] : [];
        bind(specifier.local, {
          from: specifier.type === "ImportDefaultSpecifier" ? node : node.source.value,
          keys,
        });
      }
    } else if (node.type === "AssignmentExpression") bind(node.left);
    else if (node.type === "CatchClause") bind(node.param);
    else if (node.type === "TSTypeParameter" && typeof node.name === "string") {
      bindings.set(node.name, undefined);
    } else if ("id" in node && node.type !== "TSEnumMember") bind(node.id, { from: node, keys: [] });
    if (/Function|Signature|^TSConstructorType$/.test(node.type)) {
      const { call, argument = 0 } = callbacks.get(node) ?? {};
      for (const [parameter, pattern] of parametersOf(node).entries()) {
        const annotation = annotationOfParameter(pattern);
        bind(
          pattern,
          annotation
            ? { from: annotation, keys: [] }
            : call && { from: call, keys: [], callback: { argument, parameter } },
        );
      }
    }
  }
  for (const name of nodes.map(narrowedBy)) {
    if (name !== undefined && bindings.has(name)) bindings.set(name, undefined);
  }
  return bindings;
}

/** What two declarations of a name must share to mean the same: the export that they import, or their type. */
function originOf({ from, keys }: Binding): string | undefined {
  const path = keys.map((key) => keyNameOf(key, false)).join(".");
  if (typeof from === "string") return `${from} ${path}`;
  const source = isRequireCall(from) ? from.arguments[0] : undefined;
  if (source?.type === "Literal") return `${String(source.value)} ${path}`;
  const type = from.type === "TSTypeAnnotation" ? from.typeAnnotation : undefined;
  return type?.type === "TSTypeReference" ? `: ${pathOf(type.typeName)?.join(".") ?? ""} ${path}` : undefined;
}

function narrowedBy(node: Node): string | undefined {
  let subject: Node | undefined;
  if (node.type === "BinaryExpression") {
    subject = node.operator === "instanceof" ? node.left : node.operator === "in" ? node.right : undefined;
  }
  if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
    // Any function that is asked here may be a type guard, as in `if (isCircle(shape))`.
    const test = node.test.type === "UnaryExpression" ? node.test.argument : node.test;
    if (test.type === "CallExpression") subject = test.arguments[0];
  }
  return subject?.type === "Identifier" ? subject.name : undefined;
}
