import type { TSESTree } from "@typescript-eslint/utils";

import { PRIMITIVES, type Scope, type TuplePart } from "../../declarations/declaration.js";
import { jsdocTuplePartOf } from "../../declarations/jsdoc-types.js";
import { withoutParentheses } from "../../declarations/node-shapes.js";
import { pathOf, spanOf } from "../../declarations/syntax.js";
import { tuplePartOf } from "../../declarations/typescript-types.js";
import { between, type Span, textOf, type Word } from "../../jsdoc/span.js";
import type { TupleElement, TypeNode } from "../../jsdoc/types/nodes.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { type FileSymbols, symbolsOf } from "../../lint/names/file-symbols.js";
import { labelsOfSpread, type SpreadLabels } from "./spreads.js";

/** A tuple element in one shape for JSDoc types and TypeScript syntax. */
export interface Element extends Omit<TupleElement, "type"> {
  readonly type: Span;
  /** The last name of the type, if it is a plain reference. */
  readonly typeName: string | undefined;
  /** What its syntax says of its type. Only an `array` or a `tuple` can be spread, and a name may be either. */
  readonly shape: "array" | "tuple" | "single" | "unknown";
  /** What it brings in, if it is a spread without a label. */
  readonly spread: (() => SpreadLabels | undefined) | undefined;
}

export interface Tuple extends Span {
  readonly elements: readonly Element[];
}

export function tuplesInType(context: RuleContext, block: LintedBlock, { nodes, syntax }: TagType): Tuple[] {
  const isBound = (type: TypeNode): boolean =>
    type.kind === "name" && syntax.boundNames.has(type.segments[0]?.text ?? "");
  return nodes
    .filter((node) => node.kind === "tuple")
    .map(({ start, end, elements }) => ({
      start,
      end,
      elements: elements.map((element) => ({
        ...element,
        shape: shapeOfJsdoc(element.type),
        typeName:
          element.type.kind === "name" && !element.type.isTypeof
            ? element.type.segments.at(-1)?.text
            : undefined,
        spread:
          element.rest && !element.label
            ? () =>
                element.type.kind === "array" || isBound(element.type)
                  ? undefined
                  : follow(
                      context,
                      (symbols) => symbols.scopeOf(block),
                      (scope) => jsdocTuplePartOf(element, scope),
                    )
            : undefined,
      })),
    }));
}

export function tupleOfNode(context: RuleContext, node: TSESTree.TSTupleType): Tuple {
  return { ...spanOf(node), elements: node.elementTypes.map((element) => elementOfNode(context, element)) };
}

function elementOfNode(context: RuleContext, node: TSESTree.TypeNode): Element {
  const { sourceCode } = context;
  const dotsOf = ({ range: [start] }: TSESTree.Node): Span => between(start, start + "...".length);
  const inner = node.type === "TSRestType" ? node.typeAnnotation : node;
  const named = inner.type === "TSNamedTupleMember" ? inner : undefined;
  const written = named?.elementType ?? inner;
  const type =
    written.type === "TSRestType" || written.type === "TSOptionalType" ? written.typeAnnotation : written;
  const { start, end } = spanOf(node);
  const questionMark = written.type === "TSOptionalType" ? between(end - 1, end) : undefined;

  // Parentheses are not part of a node, so the type starts after the last mark before it.
  const mark =
    written.type === "TSRestType"
      ? sourceCode.getFirstToken(written)
      : named
        ? sourceCode.getTokenAfter(named.label, ({ value }) => value === ":")
        : inner === node
          ? null
          : sourceCode.getFirstToken(node);
  const typeStart = mark ? (sourceCode.getTokenAfter(mark)?.range[0] ?? start) : start;
  const parenthesis = outermostParenthesis(context, node);
  const label: Word | undefined = named && {
    ...spanOf(named.label),
    text: textOf(sourceCode.text, spanOf(named.label)),
  };
  return {
    start: parenthesis?.range[0] ?? start,
    end,
    rest: inner === node ? undefined : dotsOf(node),
    label,
    hasOptionalLabel: named?.optional ?? false,
    restAfterLabel: written.type === "TSRestType" ? dotsOf(written) : undefined,
    type: between(parenthesis?.range[0] ?? typeStart, questionMark?.start ?? end),
    questionMark,
    shape: shapeOfNode(type),
    typeName: type.type === "TSTypeReference" ? pathOf(type.typeName)?.at(-1) : undefined,
    spread:
      inner === node || named
        ? undefined
        : () =>
            follow(
              context,
              (symbols) => symbols.scopeAt(sourceCode.getAncestors(node)),
              (scope) => tuplePartOf(node, scope),
            ),
  };
}

const ARRAY_NAME = /^(?:Readonly)?Array$/;

function shapeOfJsdoc(type: TypeNode): Element["shape"] {
  if (type.kind === "parenthesized" || type.kind === "readonly") return shapeOfJsdoc(type.operand);
  if (type.kind === "array" || type.kind === "tuple") return type.kind;
  const name = type.kind === "name" ? type.segments.map(({ text }) => text).join(".") : "";
  if (ARRAY_NAME.test(name)) return "array";
  return PRIMITIVES.has(name) || ["literal", "object", "function", "nullable"].includes(type.kind)
    ? "single"
    : "unknown";
}

function shapeOfNode(written: TSESTree.Node): Element["shape"] {
  const type = withoutParentheses(written);
  if (type.type === "TSTypeOperator" && type.operator === "readonly" && type.typeAnnotation) {
    return shapeOfNode(type.typeAnnotation);
  }
  if (type.type === "TSTupleType") return "tuple";
  const isArray =
    type.type === "TSArrayType" ||
    (type.type === "TSTypeReference" && ARRAY_NAME.test(pathOf(type.typeName)?.join(".") ?? ""));
  if (isArray) return "array";
  return /^TS(?:LiteralType|TypeLiteral|FunctionType|(?:String|Number|Boolean)Keyword)$/.test(type.type)
    ? "single"
    : "unknown";
}

/** The outermost parenthesis around a whole element, as in `[(() => void)]`. */
function outermostParenthesis({ sourceCode }: RuleContext, node: TSESTree.Node): TSESTree.Token | undefined {
  let outermost: TSESTree.Token | undefined;
  for (
    let token = sourceCode.getTokenBefore(node);
    token?.value === "(";
    token = sourceCode.getTokenBefore(token)
  ) {
    outermost = token;
  }
  return outermost;
}

function follow(
  context: RuleContext,
  scopeIn: (symbols: FileSymbols) => Scope,
  partIn: (scope: Scope) => TuplePart,
): SpreadLabels | undefined {
  const symbols = symbolsOf(context);
  const part = symbols && partIn(scopeIn(symbols));
  return part && "spread" in part ? labelsOfSpread(part.spread, symbols.resolver) : undefined;
}
