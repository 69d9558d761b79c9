import type { ModuleSymbols } from "../../../declarations/declaration.js";
import { exportNameOf } from "../../../declarations/export-names.js";
import { forEachChild } from "../../../declarations/node-shapes.js";
import { isFunction, keyNameOf, loadsModule, type Node, pathOf } from "../../../declarations/syntax.js";
import { stringsOfApiIn, type StringRole } from "./strings.js";

/** What a source spells out that the look-up has no declaration for. */
export interface Literals {
  /** The keys of schemas, of patterns, of returned objects and of any type, each with whether it is public. */
  readonly keys: readonly (readonly [name: string, isPublic: boolean])[];
  readonly privateKeys: ReadonlySet<string>;
  readonly strings: ReadonlyMap<string, StringRole>;
}

interface Position {
  readonly isInFunction: boolean;
  readonly isPublic: boolean;
}

export function readLiterals(program: Node, module: ModuleSymbols): Literals {
  const keys: [string, boolean][] = [];
  const privateKeys = new Set<string>();
  const strings = new Map<string, StringRole>();
  /** The functions that only wrap the file, as in `(function () { … })()`. */
  const wrappers = new Set<Node>();
  const statements = program.type === "Program" ? program.body : [];
  const pending = statements.map((node): [Node, Position] => [
    node,
    { isInFunction: false, isPublic: !isKeptInside(node, module) },
  ]);
  for (const [node, position] of pending) {
    if (node.type === "VariableDeclaration" && loadsModule(node)) continue;
    const key = keyDeclaredBy(node, position);
    if (key !== undefined) keys.push([key, position.isPublic]);
    if (key !== undefined && isPrivateMember(node)) privateKeys.add(key);
    for (const [text, role] of stringsOfApiIn(node)) strings.set(text, role);
    if (node.type === "ExpressionStatement" && !position.isInFunction) {
      for (const wrapper of wrappersIn(node.expression)) wrappers.add(wrapper);
    }
    const body = isFunction(node) && !wrappers.has(node) ? node.body : undefined;
    forEachChild(node, {}, (child) => {
      const isResult =
        child.type === "ObjectExpression" && (child === body || node.type === "ReturnStatement");
      const isInFunction = !isResult && (position.isInFunction || child === body);
      pending.push([
        child,
        isInFunction === position.isInFunction ? position : { ...position, isInFunction },
      ]);
    });
  }
  return { keys, privateKeys, strings };
}

/** Whether a statement declares only names that its module does not export. */
function isKeptInside(statement: Node, module: ModuleSymbols): boolean {
  const ids =
    statement.type === "VariableDeclaration"
      ? statement.declarations.map(({ id }) => id)
      : "id" in statement
        ? [statement.id]
        : [];
  return (
    !module.isScript &&
    ids.length > 0 &&
    ids.every((id) => id?.type === "Identifier" && exportNameOf(module, id.name) === undefined)
  );
}

/** A class has its members wherever it stands, and so has `this`, a prototype or `exports`. */
function keyDeclaredBy(node: Node, { isInFunction }: Position): string | undefined {
  if (node.type === "AssignmentExpression") {
    const path = pathOf(node.left) ?? [];
    const isMember =
      path.length > 1 && (!isInFunction || /^(?:this|prototype|exports)$/.test(path.at(-2) ?? ""));
    return isMember ? path.at(-1) : undefined;
  }
  if (!("key" in node && "computed" in node)) return undefined;
  return isInFunction && !/^(?:Method|Property)Definition$/.test(node.type)
    ? undefined
    : keyNameOf(node.key, node.computed);
}

function isPrivateMember(node: Node): boolean {
  return (
    "key" in node &&
    (node.key.type === "PrivateIdentifier" || ("accessibility" in node && node.accessibility === "private"))
  );
}

function wrappersIn(expression: Node): readonly Node[] {
  const call = expression.type === "UnaryExpression" ? expression.argument : expression;
  if (call.type !== "CallExpression") return [];
  const isFactory = isFunction(call.callee) || pathOf(call.callee)?.[0] === "define";
  return [
    call.callee.type === "MemberExpression" ? call.callee.object : call.callee,
    ...(isFactory ? call.arguments : []),
  ];
}
