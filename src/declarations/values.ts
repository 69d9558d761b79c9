import type { TSESTree } from "@typescript-eslint/utils";

import { placeOfProps } from "./components.js";
import { ASSIGNED_EXPORT, Declaration, type Reference } from "./declaration.js";
import { noteMaker } from "./makers.js";
import { typeArgumentsOf } from "./node-shapes.js";
import { ownerOf, type Site } from "./site.js";
import { isFunction, isRequireCall, keyNameOf, type Node, pathOf, spanOf } from "./syntax.js";
import { describeProps, describeType } from "./typescript-types.js";

/**
 * Gives `declaration` the members of an expression. Literals are claimed here and filled when the walk
 * gets to them.
 */
export function describeValue(declaration: Declaration, value: Node | null | undefined, site: Site): void {
  noteMaker(declaration, value, site.scope);
  switch (value?.type) {
    case "ClassExpression":
      claim(declaration, value, "class", site);
      break;
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "TSEmptyBodyFunctionExpression":
      claim(declaration, value, "function", site);
      break;
    case "ObjectExpression":
      claim(declaration, value, "object", site);
      break;
    case "AssignmentExpression":
      describeValue(declaration, value.right, site);
      break;
    case "TSAsExpression":
    case "TSTypeAssertion":
      describeAssertion(declaration, value, site);
      break;
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSInstantiationExpression":
      describeValue(declaration, value.expression, site);
      break;
    case "NewExpression":
      declaration.holds ??= "object";
      describeReference(declaration, value.callee, site);
      break;
    case "CallExpression":
      if (pathOf(value.callee)?.[0] === "Symbol") declaration.holds ??= "symbol";
      if (!describeObjectCall(declaration, value, site)) describeReference(declaration, value, site);
      describeWrapper(declaration, value, site);
      break;
    case "Identifier":
    case "MemberExpression":
      describeReference(declaration, value, site);
      break;
    case "Literal":
    case "TemplateLiteral":
    case "ArrayExpression":
      declaration.holds ??= "literal";
      declaration.noteUnknownValue();
      break;
    default:
      declaration.noteUnknownValue();
  }
}

/** What `a.b`, `require("m")` or `require("m").a` refers to. */
export function referenceTo(value: Node, { scope }: Site): Reference | undefined {
  const path = pathOf(value);
  if (path) return { scope, path: path.filter((name) => name !== "prototype") };
  return requiredBy(value, scope);
}

/**
 * Records a call that may add members to `declaration`: its callee, and each mixin among its other
 * arguments. Literals hide nothing, since their words stand in the code.
 */
export function addHelpers(
  declaration: Declaration,
  call: TSESTree.CallExpression,
  site: Site,
  subject?: Node,
): void {
  const pending: (Node | null)[] = [call.callee, ...call.arguments];
  for (const node of pending) {
    if (node === subject || !node || isSpeltOut(node)) continue;
    if (node.type === "ArrayExpression") node.elements.forEach((element) => pending.push(element));
    else if (node.type === "CallExpression" && !requiredBy(node, site.scope)) {
      [node.callee, ...node.arguments].forEach((part) => pending.push(part));
    } else declaration.addHelper(referenceTo(node, site));
  }
}

function isSpeltOut(node: Node): boolean {
  if (node.type !== "ObjectExpression") return node.type === "Literal" || isFunction(node);
  return node.properties.every((property) => property.type === "Property" && !property.computed);
}

export function requiredBy(value: Node, scope: Site["scope"]): Reference | undefined {
  if (value.type === "MemberExpression") {
    const name = keyNameOf(value.property, value.computed);
    const object = requiredBy(value.object, scope);
    return object && name !== undefined ? { ...object, path: [...object.path, name] } : undefined;
  }
  const argument = isRequireCall(value) ? value.arguments[0] : undefined;
  return argument?.type === "Literal"
    ? { scope, specifier: String(argument.value), path: [], mode: "require" }
    : undefined;
}

export function fillObject(object: TSESTree.ObjectExpression, site: Site): void {
  const { documented, receivers, module } = site.extraction;
  const declaration = ownerOf(site, object, "variable");
  // In `const api = (module.exports = { … })`, the variable has claimed the literal first.
  const assigned = module.exports.members?.get(ASSIGNED_EXPORT)?.at(-1);
  const isExported =
    declaration.name === ASSIGNED_EXPORT || assigned?.sources?.includes(declaration) === true;
  const receiver = { declaration, isStatic: false };
  documented.set(spanOf(object).start, declaration);
  for (const property of object.properties) {
    if (property.type === "SpreadElement") {
      declaration.addSource(referenceTo(property.argument, site));
      continue;
    }
    const name = keyNameOf(property.key, property.computed);
    if (name === undefined) {
      if (!isSymbolKey(property.key, site)) declaration.leaveOpen("computedKeys");
    } else if (name === "__proto__") {
      if (property.value.type !== "Literal") declaration.addSource(referenceTo(property.value, site));
    } else {
      const member = declaration.ensureMember(name);
      documented.set(spanOf(property).start, member);
      describeValue(member, property.kind === "init" ? property.value : undefined, site);
      // A key of `module.exports = { … }` is a name of the project, unless it only passes on another.
      if (isExported && !member.sources) module.publish(member);
    }
    if (property.value.type === "FunctionExpression") receivers.set(property.value, receiver);
  }
}

/** No link can name a symbol, so such a key opens nothing. An imported key is taken for one. */
export function isSymbolKey(key: Node, { scope }: Site): boolean {
  const [root = "", ...rest] = pathOf(key) ?? [];
  const declarations = rest.length === 0 ? scope.lookUp(root) : undefined;
  return (
    root === "Symbol" ||
    declarations?.every(({ kind, holds }) => kind === "alias" || holds === "symbol") === true
  );
}

/**
 * Adds the keys of an `Object.defineProperties` argument, whose values describe the members rather than
 * being them.
 */
export function addDescriptors(declaration: Declaration, descriptors: Node | undefined): void {
  if (descriptors?.type !== "ObjectExpression") {
    declaration.leaveOpen("computedKeys");
    return;
  }
  for (const property of descriptors.properties) {
    addUnknownMember(
      declaration,
      property.type === "Property" ? keyNameOf(property.key, property.computed) : undefined,
    );
  }
}

export function addUnknownMember(declaration: Declaration, name: string | undefined): void {
  if (name === undefined) declaration.leaveOpen("computedKeys");
  else declaration.ensureMember(name).noteUnknownValue();
}

function claim(
  declaration: Declaration,
  value: Node,
  holds: Declaration["holds"],
  { extraction: { owners } }: Site,
): void {
  declaration.holds ??= holds;
  const owner = owners.get(value);
  if (!owner) owners.set(value, declaration);
  else if (owner !== declaration) declaration.addSource(owner);
}

function describeReference(declaration: Declaration, value: Node, site: Site): void {
  const reference = referenceTo(value, site);
  if (reference && reference.path[0] !== "this") declaration.addSource(reference);
  else declaration.noteUnknownValue();
}

/** The result of `memo(Box)` or `forwardRef(Box)` takes the same props as `Box`. */
function describeWrapper(declaration: Declaration, call: TSESTree.CallExpression, site: Site): void {
  const path = pathOf(call.callee);
  if (placeOfProps(path, site.scope) === undefined) return;
  describeProps(declaration, path, typeArgumentsOf(call), site.scope);
  if (declaration.component) return;
  declaration.component = new Declaration("", "variable");
  describeValue(declaration.component, call.arguments[0], site);
}

function describeAssertion(
  declaration: Declaration,
  { expression, typeAnnotation }: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion,
  site: Site,
): void {
  const isConst =
    typeAnnotation.type === "TSTypeReference" && pathOf(typeAnnotation.typeName)?.[0] === "const";
  if (!isConst) {
    describeType(declaration, typeAnnotation, site.scope, site.extraction.owners);
    if (expression.type === "ObjectExpression") describeValue(declaration, expression, site);
    return;
  }
  describeValue(declaration, expression, site);
  if (
    expression.type === "ArrayExpression" &&
    expression.elements.every((element) => element?.type !== "SpreadElement")
  ) {
    declaration.tuple = expression.elements.map(() => ({ label: undefined }));
  }
}

/** Describes the result of `Object.freeze`, `Object.assign` and the like. It returns false for any other call. */
function describeObjectCall(declaration: Declaration, call: TSESTree.CallExpression, site: Site): boolean {
  const [first, second] = call.arguments;
  switch (pathOf(call.callee)?.join(".")) {
    case "Object.freeze":
    case "Object.seal":
    case "Object.assign":
      for (const argument of call.arguments) describeValue(declaration, argument, site);
      return true;
    case "Object.create":
      if (first?.type !== "Literal") describeValue(declaration, first, site);
      if (second) addDescriptors(declaration, second);
      return true;
    case "Object.defineProperties":
      describeValue(declaration, first, site);
      addDescriptors(declaration, second);
      return true;
    default:
      return false;
  }
}
