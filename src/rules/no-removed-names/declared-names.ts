import { forEachChild } from "../../declarations/node-shapes.js";
import { isFunction, keyNameOf, loadsModule, type Node, pathOf } from "../../declarations/syntax.js";
import type { Outline } from "../../project/outline/index.js";
import { parse } from "../../project/parsing/parser.js";
import { scriptsIn } from "../../project/scanner/components.js";
import { warn } from "../../warnings.js";

/** The last key of a dotted `@param`, which declares an option. */
const OPTION_IN_TAG = /@(?:param|arg|argument) +(?:\{.{0,500}?\} +)?\[?(?:[\w$]+(?:\[\])?\.){1,9}([\w$]+)/g;

/** `@typedef {import("wood").Plank} Plank` is how JSDoc imported before it had `@import`. It declares nothing new. */
const IMPORT_AS_TYPEDEF = /@typedef\s*\{\s*(?:typeof )?import\([^()]*\)[\w$.]*(?:<[^{}]*>)?\s*\}\s*([\w$]+)/g;

/** The names that documentation can mean in a file: top-level names, members, keys, and what its tags declare. */
export function namesDeclaredIn(
  file: string,
  text: string,
  outline: Outline,
): ReadonlySet<string | undefined> {
  const { declared, exportedKeys } = outline.facts;
  const tree = parse(file, scriptsIn(file, text), () => {
    warn("parseMilliseconds", file);
  });
  // The outline has no keys of types and literals, but it serves for a file that does not parse.
  const inCode =
    tree && "program" in tree
      ? namesUnder(tree.program)
      : [
          ...exportedKeys,
          ...declared.flatMap(({ name, members = [], statics = [] }) => [name, ...members, ...statics]),
        ];
  const imported = new Set(Array.from(text.matchAll(IMPORT_AS_TYPEDEF), ([, name]) => name));
  return new Set([
    ...inCode,
    ...[...outline.taggedNames].filter((name) => !imported.has(name)),
    ...Array.from(text.matchAll(OPTION_IN_TAG), ([, key]) => key),
  ]);
}

function namesUnder(program: Node): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  /** The bodies of functions that only wrap the file, as in `(function () { … })()`. */
  const wrappers = new Set<Node>();
  const pending: [node: Node, isLocal: boolean][] = [[program, false]];
  for (const [node, isLocal] of pending) {
    if (node.type === "VariableDeclaration" && loadsModule(node)) continue;
    names.push(memberDeclaredBy(node) ?? (isLocal ? undefined : nameDeclaredBy(node)));
    if (node.type === "ExpressionStatement" && !isLocal) {
      for (const wrapper of wrappersIn(node.expression)) wrappers.add(wrapper);
    }
    const body = isFunction(node) && !wrappers.has(node) ? node.body : undefined;
    forEachChild(node, {}, (child) => pending.push([child, isLocal || child === body]));
  }
  return names;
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

/** A class has its members wherever it stands, and so has `this`, a prototype or `exports`. */
function memberDeclaredBy(node: Node): string | undefined {
  if (node.type === "MethodDefinition" || node.type === "PropertyDefinition") {
    return keyNameOf(node.key, node.computed);
  }
  const path = node.type === "AssignmentExpression" ? pathOf(node.left) : undefined;
  return /^(?:this|prototype|exports)$/.test(path?.at(-2) ?? "") ? path?.at(-1) : undefined;
}

function nameDeclaredBy(node: Node): string | undefined {
  switch (node.type) {
    case "AssignmentExpression":
      return pathOf(node.left)?.at(-1);
    case "ExportSpecifier":
    case "ExportAllDeclaration":
      return node.exported ? keyNameOf(node.exported, false) : undefined;
    case "TSParameterProperty":
      return keyNameOf(
        node.parameter.type === "AssignmentPattern" ? node.parameter.left : node.parameter,
        false,
      );
    default:
      if ("key" in node && "computed" in node) return keyNameOf(node.key, node.computed);
      return "id" in node && node.id ? keyNameOf(node.id, false) : undefined;
  }
}
