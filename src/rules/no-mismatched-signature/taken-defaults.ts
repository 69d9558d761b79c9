import { forEachChild } from "../../declarations/node-shapes.js";
import { keyNameOf, pathOf, type FunctionNode, type Node } from "../../declarations/syntax.js";
import { append } from "../../multimap.js";

/**
 * The values that a function falls back on for the keys of one parameter: `{ tries = 5 }`, `options.tries ?? 5`
 * or `{ tries: 5, ...options }`. Where a default comes from elsewhere, it gives a node that is no literal.
 */
export class TakenDefaults {
  readonly #byKey = new Map<string | undefined, Node[]>();
  /** Code that may give any key a default, such as `{ ...DEFAULTS, ...options }`. */
  readonly #forAllKeys: Node[] = [];
  readonly #assigned = new Set<string>();
  readonly #name: string | undefined;

  constructor(taker: FunctionNode, written: Node) {
    const parameter = written.type === "TSParameterProperty" ? written.parameter : written;
    const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    if (parameter.type === "AssignmentPattern" && !isEmptyObject(parameter.right)) {
      this.#forAllKeys.push(parameter);
    }
    this.#name = target.type === "Identifier" ? target.name : undefined;

    const nodes: Node[] = taker.body ? [taker.body] : [];
    for (const node of nodes) {
      forEachChild(node, {}, (child) => nodes.push(child));
      if (node.type === "AssignmentExpression" && node.left.type === "Identifier") {
        this.#assigned.add(node.left.name);
      }
    }
    if (target.type === "ObjectPattern") this.#notePattern(target.properties);
    else for (const node of nodes) this.#note(node);
  }

  of(key: string): Node[] {
    return [...this.#forAllKeys.slice(0, 1), ...(this.#byKey.get(key) ?? [])];
  }

  #note(node: Node): void {
    if (node.type === "VariableDeclarator") {
      if (node.id.type === "ObjectPattern" && this.#isParameter(node.init)) {
        this.#notePattern(node.id.properties);
      }
    } else if (node.type === "LogicalExpression") {
      if (node.operator !== "&&") append(this.#byKey, this.#keyOf(node.left), node.right);
    } else if (node.type === "AssignmentExpression") {
      const { left, operator, right } = node;
      const key = this.#keyOf(left);
      if (operator === "??=" || operator === "||=") append(this.#byKey, key, right);
      else if (right.type !== "LogicalExpression" || this.#keyOf(right.left) !== key) {
        append(this.#byKey, key, node);
      }
      const keepsOptions =
        this.#isParameter(right) || isEmptyObject(right) || this.#partsUnder(right).length > 0;
      if (this.#isParameter(left) && !keepsOptions) this.#forAllKeys.push(node);
    } else {
      for (const part of this.#partsUnder(node)) {
        if (part.type === "Property") append(this.#byKey, keyNameOf(part.key, part.computed), part.value);
        else this.#forAllKeys.push(part);
      }
    }
  }

  #notePattern(properties: readonly Node[]): void {
    for (const property of properties) {
      if (property.type !== "Property" || property.value.type !== "AssignmentPattern") continue;
      const { left, right } = property.value;
      // A value that the function replaces, such as `-1`, only marks the option as left out.
      const isMarker = left.type === "Identifier" && this.#assigned.has(left.name);
      append(this.#byKey, keyNameOf(property.key, property.computed), isMarker ? property : right);
    }
  }

  /** What a spread or an `Object.assign` merges the parameter over. */
  #partsUnder(node: Node): Node[] {
    const isAssign = node.type === "CallExpression" && pathOf(node.callee)?.join(".") === "Object.assign";
    const parts: readonly Node[] = isAssign
      ? node.arguments
      : node.type === "ObjectExpression"
        ? node.properties
        : [];
    const position = parts.findIndex((part) =>
      this.#isParameter(part.type === "SpreadElement" ? part.argument : part),
    );
    return parts
      .slice(0, Math.max(position, 0))
      .flatMap((part): Node[] => (part.type === "ObjectExpression" ? part.properties : [part]));
  }

  /** `options ?? {}` counts too. */
  #isParameter(node: Node | null): boolean {
    if (node?.type === "LogicalExpression") return isEmptyObject(node.right) && this.#isParameter(node.left);
    return (
      !!node &&
      node.type !== "MemberExpression" &&
      this.#name !== undefined &&
      pathOf(node)?.join(".") === this.#name
    );
  }

  /** `tries` for `options.tries`. */
  #keyOf(node: Node): string | undefined {
    const read = node.type === "ChainExpression" ? node.expression : node;
    return read.type === "MemberExpression" && this.#isParameter(read.object)
      ? keyNameOf(read.property, read.computed)
      : undefined;
  }
}

function isEmptyObject(node: Node): boolean {
  return node.type === "TSAsExpression"
    ? isEmptyObject(node.expression)
    : node.type === "ObjectExpression" && node.properties.length === 0;
}
