import type { TSESTree } from "@typescript-eslint/utils";

import { keyNameOf, type Node, pathOf } from "../../declarations/syntax.js";
import type { RuleContext } from "../../lint/context.js";
import { append } from "../../multimap.js";
import { isReassigned, usesOf } from "./variables.js";

/**
 * The values that a function plainly falls back on for the keys of one parameter: `{ tries = 5 }`,
 * `options.tries ?? 5` or `{ tries: 5, ...options }`. Where a default comes from elsewhere, it gives a node that
 * is no literal.
 */
export class TakenDefaults {
  readonly #byKey = new Map<string | undefined, Node[]>();
  /** Code that may give any key a default, such as `{ ...DEFAULTS, ...options }`. */
  #forAllKeys: Node | undefined;

  constructor(
    private readonly context: RuleContext,
    written: Node,
  ) {
    const parameter = written.type === "TSParameterProperty" ? written.parameter : written;
    const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    if (parameter.type === "AssignmentPattern" && !isEmptyObject(parameter.right)) {
      this.#forAllKeys = parameter;
    }
    this.#notePattern(target);
    for (const use of usesOf(context, target)) this.#noteUse(withEmptyFallback(use));
  }

  /** Whether the function has code of its own for this key. */
  has(key: string): boolean {
    return this.#byKey.has(key);
  }

  of(key: string): Node[] {
    return [...(this.#forAllKeys ? [this.#forAllKeys] : []), ...(this.#byKey.get(key) ?? [])];
  }

  #noteUse(use: Node): void {
    const { parent } = use;
    if (parent?.type === "MemberExpression" && parent.object === use) {
      this.#noteRead(keyNameOf(parent.property, parent.computed), outerOf(parent));
    } else if (parent?.type === "VariableDeclarator") {
      this.#notePattern(parent.id);
    } else if (parent?.type === "AssignmentExpression" && parent.left === use) {
      if (!keepsOptions(parent.right)) this.#forAllKeys = parent;
    } else if (parent?.type === "SpreadElement" && parent.parent.type === "ObjectExpression") {
      const { properties } = parent.parent;
      this.#noteMerge(parent.parent, properties.slice(0, properties.indexOf(parent)));
    } else if (isObjectAssign(parent)) {
      const under = parent.arguments.slice(0, (parent.arguments as Node[]).indexOf(use));
      this.#noteMerge(
        parent,
        under.flatMap((part): Node[] => (part.type === "ObjectExpression" ? part.properties : [part])),
      );
    }
  }

  /** `read` is `options.tries`. */
  #noteRead(key: string | undefined, read: Node): void {
    const { parent } = read;
    if (parent?.type === "AssignmentExpression" && parent.left === read) {
      const { operator, right } = parent;
      if (operator === "??=" || operator === "||=") append(this.#byKey, key, right);
      else if (right.type !== "LogicalExpression") append(this.#byKey, key, parent);
    } else if (parent?.type === "LogicalExpression" && parent.left === read && parent.operator !== "&&") {
      if (isTakenAsValue(parent)) append(this.#byKey, key, parent.right);
    } else if (parent?.type === "BinaryExpression" && parent.parent.type === "ConditionalExpression") {
      const { consequent, alternate } = parent.parent;
      const [fallback, given] = parent.operator.startsWith("=")
        ? [consequent, alternate]
        : [alternate, consequent];
      const { sourceCode } = this.context;
      const testsAbsence =
        /^[=!]==?$/.test(parent.operator) && /^(?:undefined|null)$/.test(sourceCode.getText(parent.right));
      if (
        testsAbsence &&
        sourceCode.getText(given) === sourceCode.getText(read) &&
        isTakenAsValue(parent.parent)
      ) {
        append(this.#byKey, key, fallback);
      }
    }
  }

  #notePattern(pattern: Node): void {
    for (const property of pattern.type === "ObjectPattern" ? pattern.properties : []) {
      if (property.type !== "Property" || property.value.type !== "AssignmentPattern") continue;
      const { left, right } = property.value;
      append(
        this.#byKey,
        keyNameOf(property.key, property.computed),
        isReassigned(this.context, left) ? property : right,
      );
    }
  }

  /** `under` is what `merged` lays the options over. An object that is only handed on is a preset for another function. */
  #noteMerge(merged: Node, under: readonly Node[]): void {
    const { parent } = outerOf(merged);
    const holder =
      parent?.type === "VariableDeclarator"
        ? parent.id
        : parent?.type === "AssignmentExpression"
          ? parent.left
          : undefined;
    const isRead = (use: Node): boolean =>
      use.parent?.type === "MemberExpression" ||
      use.parent?.type === "VariableDeclarator" ||
      (use.parent?.type === "AssignmentExpression" && use.parent.right === use);
    const isKept =
      holder?.type === "Identifier" ? usesOf(this.context, holder).some(isRead) : holder !== undefined;
    for (const part of under) {
      if (part.type !== "Property") this.#forAllKeys = part;
      else if (isKept) append(this.#byKey, keyNameOf(part.key, part.computed), part.value);
    }
  }
}

/** Whether the result is stored, returned or passed. In a comparison or a sum, the fallback is only a neutral value. */
function isTakenAsValue(value: Node): boolean {
  const { parent } = outerOf(value);
  switch (parent?.type) {
    case "CallExpression":
    case "NewExpression":
      return pathOf(parent.callee)?.[0] !== "Math";
    case "AssignmentExpression":
      return parent.operator === "=";
    case "Property":
      // Beside the spread of other options, it is a preset.
      return !(parent.parent.properties as Node[]).some(({ type }) => type === "SpreadElement");
    // With a further fallback, this gives a node that is no literal.
    case "LogicalExpression":
    case "VariableDeclarator":
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return true;
    default:
      return false;
  }
}

/** A node with the syntax around it that leaves its value as it is. */
function outerOf(node: Node): Node {
  const { parent } = node;
  return parent && /^(?:Chain|TSAs|TSNonNull|TSSatisfies)Expression$/.test(parent.type)
    ? outerOf(parent)
    : node;
}

/** `options ?? {}` stands for the options too. */
function withEmptyFallback(use: Node): Node {
  const outer = outerOf(use);
  const { parent } = outer;
  return parent?.type === "LogicalExpression" && isEmptyObject(parent.right) ? outerOf(parent) : outer;
}

/** A merge counts here, since its parts are noted when its use of the options is. */
function keepsOptions(value: Node): boolean {
  return (
    value.type === "ObjectExpression" ||
    isObjectAssign(value) ||
    (value.type === "LogicalExpression" && isEmptyObject(value.right))
  );
}

function isObjectAssign(node: Node | undefined): node is TSESTree.CallExpression {
  return node?.type === "CallExpression" && pathOf(node.callee)?.join(".") === "Object.assign";
}

function isEmptyObject(node: Node): boolean {
  return node.type === "TSAsExpression"
    ? isEmptyObject(node.expression)
    : node.type === "ObjectExpression" && node.properties.length === 0;
}
