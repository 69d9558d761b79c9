import { forEachChild } from "../../declarations/node-shapes.js";
import { type Node, spanOf } from "../../declarations/syntax.js";
import { type Span, textOf } from "../../jsdoc/span.js";
import { elementsOf, objectsAmong, typesOfLiteralAmong } from "../../resolve/unions.js";
import type { Evaluator } from "./evaluator.js";
import { type Example, wordOf } from "./example.js";
import type { Declarations } from "./values.js";

const parentsByExample = new WeakMap<Example, Map<Node, Node>>();

/**
 * What the member, key, prop or import at a span of the file belongs to. It is `undefined` if the span is none of
 * these, and empty if the owner is not the project's. `atPath` guesses at an expression that cannot be followed.
 */
export function ownerInExample(
  evaluator: Evaluator,
  span: Span,
  atPath: (text: string) => Declarations,
): Declarations | undefined {
  const { example, library } = evaluator;
  const { resolver } = library;
  const parents = parentsIn(example);

  function declarationsOf(node: Node): Declarations {
    const value = evaluator.valueOf(node);
    if (value.kind === "unknown" && value.isForeign) return [];
    const declarations = value.kind === "unknown" ? [] : value.declarations;
    return declarations.length > 0
      ? declarations
      : atPath(textOf(example.text, spanOf(node)).replace(/\s|\?(?=\.)/g, ""));
  }

  /** The types that the place of a literal or a pattern asks for. */
  function typesFor(node: Node): Declarations {
    const parent = parents.get(node);
    switch (parent?.type) {
      case "CallExpression":
      case "NewExpression": {
        const index = parent.arguments.findIndex((argument) => argument === node);
        return index < 0 ? [] : library.parameterOf(declarationsOf(parent.callee), index).types;
      }
      case "Property":
      case "JSXAttribute": {
        const key = parent.type === "Property" ? parent.key : parent.name;
        const [name, owners] = [wordOf(key), ownerOf(key) ?? []];
        const verdict = name && owners.length > 0 ? library.searchMember(owners, name) : undefined;
        return verdict?.status === "found" ? verdict.declarations() : [];
      }
      case "ArrayExpression":
        return elementsOf(resolver, typesFor(parent));
      case "JSXExpressionContainer":
        return typesFor(parent);
      case "TSSatisfiesExpression":
      case "TSAsExpression":
        return declarationsOf(parent.typeAnnotation);
      case "VariableDeclarator": {
        const source =
          parent.id.typeAnnotation?.typeAnnotation ?? (node === parent.id ? parent.init : undefined);
        return source ? declarationsOf(source) : [];
      }
      default:
        return [];
    }
  }

  function ownerOf(key: Node): Declarations | undefined {
    const parent = parents.get(key);
    const holder = parent && parents.get(parent);
    switch (parent?.type) {
      case "MemberExpression":
      case "JSXMemberExpression":
        return key === parent.property ? objectsAmong(resolver, declarationsOf(parent.object)) : undefined;
      case "TSQualifiedName":
        return key === parent.right ? declarationsOf(parent.left) : undefined;
      case "Property":
        return holder && !parent.computed && key === parent.key
          ? typesOfLiteralAmong(resolver, typesFor(holder))
          : undefined;
      case "JSXAttribute":
        return holder?.type === "JSXOpeningElement" && key === parent.name
          ? library.propsOf(declarationsOf(holder.name)).types
          : undefined;
      case "ImportSpecifier":
        return holder?.type === "ImportDeclaration" && key === parent.imported
          ? (library.exportsOf(holder.source.value) ?? [])
          : undefined;
      default:
        return undefined;
    }
  }

  const start = span.start - example.start;
  return example.nodes
    .filter((node) => node.type.endsWith("Identifier") && spanOf(node).start === start)
    .map(ownerOf)
    .find((owners) => owners !== undefined);
}

function parentsIn(example: Example): ReadonlyMap<Node, Node> {
  const known = parentsByExample.get(example);
  if (known) return known;
  const parents = new Map<Node, Node>();
  for (const node of example.nodes) forEachChild(node, {}, (child) => parents.set(child, node));
  parentsByExample.set(example, parents);
  return parents;
}
