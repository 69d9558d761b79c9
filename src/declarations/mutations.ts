import type { TSESTree } from "@typescript-eslint/utils";

import { ASSIGNED_EXPORT, Declaration } from "./declaration.js";
import { hasTypeScriptExtension } from "./file-names.js";
import { GLOBAL_OBJECTS } from "./global-objects.js";
import { declare, descend, extendable, ownerOf, type Receiver, type Site } from "./site.js";
import { type FunctionNode, keyNameOf, type Node, pathOf, spanOf } from "./syntax.js";
import {
  addDescriptors,
  addHelpers,
  addUnknownMember,
  describeValue,
  isSymbolKey,
  referenceTo,
} from "./values.js";

/** Records `A.b = …`, `A.prototype.b = …`, `this.b = …` and the CommonJS exports. */
export function recordAssignment(assignment: TSESTree.AssignmentExpression, site: Site): void {
  const { left, right } = assignment;
  const { module, documented, receivers, owners } = site.extraction;
  if (right.type === "Identifier" && /^(?:module\.)?exports$/.test(pathOf(left)?.join(".") ?? "")) {
    site.extraction.mainValue = site.scope.lookUp(right.name)?.find(({ isCallable }) => isCallable);
  }
  if (left.type === "Identifier") {
    const variable = site.scope.lookUp(left.name)?.find(({ kind }) => kind === "variable");
    if (variable) describeValue(variable, right, site);
    if (right.type === "ClassExpression") {
      documented.set(spanOf(assignment).start, ownerOf(site, right, "class"));
    }
    return;
  }
  if (left.type !== "MemberExpression") return;

  const name = keyNameOf(left.property, left.computed);
  const object = left.object.type === "Identifier" ? left.object.name : "";
  let assigned: Declaration;
  if (object === "module" && name === "exports") {
    assigned = assignExports(site);
  } else if (name !== undefined && GLOBAL_OBJECTS.has(object) && !site.scope.lookUp(object)) {
    assigned = declareGlobal(site, name);
  } else {
    const target = targetOf(left.object, site);
    if (!target) return;
    const { declaration, isStatic } = target;
    if (name === undefined) {
      if (mayAddName(left.object, left.property, site)) declaration.leaveOpen("computedKeys");
      return;
    }
    if (name === "prototype" || name === "__proto__") {
      declaration.addSource((assigned = new Declaration("", "member")));
      assigned.addSource(declaration);
    } else {
      assigned = declaration.ensureMember(name, isStatic && left.property.type !== "PrivateIdentifier");
      if (declaration === module.exports) {
        // A function that is exported may as well be called with `new`, so what it sets on `this` is no public name.
        if (left.object.type !== "ThisExpression") module.publish(assigned);
        site.extraction.mainValue?.addMember(assigned);
      }
      if (right.type === "FunctionExpression" && !/^\p{Lu}/u.test(name)) {
        receivers.set(right, { declaration, isStatic });
      }
    }
    owners.set(assignment, declaration);
  }
  documented.set(spanOf(assignment).start, assigned);
  describeValue(assigned, right, site);
}

function declareGlobal(site: Site, name: string): Declaration {
  const { scope } = site.extraction.module;
  const global = declare({ ...site, scope, container: undefined, isPublic: true }, name, "variable");
  global.isGlobal = true;
  return global;
}

/** The keys that `Object.assign`, `Object.defineProperty` or `Object.defineProperties` spells out. */
function keysAddedBy(
  { arguments: [, ...sources] }: TSESTree.CallExpression,
  method: string | undefined,
): string[] {
  if (method === "defineProperty") {
    return [sources[0] && keyNameOf(sources[0], true)].filter((key) => key !== undefined);
  }
  return sources
    .flatMap((source) => (source.type === "ObjectExpression" ? source.properties : []))
    .flatMap(
      (property) =>
        (property.type === "Property" ? keyNameOf(property.key, property.computed) : undefined) ?? [],
    );
}

/** Records a statement such as `A.b;`, which declares a member for the sake of the block above it. */
export function recordBareMember(node: TSESTree.MemberExpression, start: number, site: Site): void {
  const { object, property, computed } = node;
  const name = keyNameOf(property, computed);
  const target = name === undefined ? undefined : targetOf(object, site);
  if (name === undefined || !target) return;
  const member = target.declaration.ensureMember(name, target.isStatic);
  member.noteUnknownValue();
  if (target.declaration === site.extraction.module.exports) site.extraction.module.publish(member);
  site.extraction.documented.set(start, member);
  site.extraction.owners.set(node, target.declaration);
}

/** `new Door()` gives what `function Door` returns, if that is an object. */
export function recordFactory({ callee }: TSESTree.NewExpression, site: Site): void {
  const { declaration, isConstructor } = site.receiver ?? {};
  const isOther = pathOf(callee)?.at(-1) !== declaration?.name;
  if (declaration?.holds === "function" && isConstructor && isOther && /^\p{Lu}/u.test(declaration.name)) {
    declaration.addSource(referenceTo(callee, site));
  }
}

/** In `(function (ns) { ns.Door = … })(acme)`, the member belongs to `acme`. This records that `ns` stands for `acme`. */
export function notePassedNames(
  wrapper: FunctionNode,
  values: readonly Node[],
  outer: Site,
  inner: Site,
): void {
  for (const [index, value] of values.entries()) {
    const parameter = wrapper.params[index];
    const [declaration] =
      (parameter?.type === "Identifier" ? inner.scope.names?.get(parameter.name) : undefined) ?? [];
    if (
      declaration &&
      value.type === "Identifier" &&
      !GLOBAL_OBJECTS.has(value.name) &&
      value.name !== "exports"
    ) {
      outer.extraction.passed.set(declaration, { name: value.name, site: outer });
    }
  }
}

/** The declaration for the value of `module.exports =` or `export =`. */
export function assignExports({ extraction: { module } }: Site): Declaration {
  const assigned = module.exports.addMember(new Declaration(ASSIGNED_EXPORT, "alias"));
  module.exports.addSource(assigned);
  return assigned;
}

/** Records calls that add members, and notes what is handed to a call that might. */
export function recordCall(call: TSESTree.CallExpression, site: Site, isStatement: boolean): void {
  const [first, second] = call.arguments;
  if (!first) return;
  const callee = pathOf(call.callee) ?? [];
  const method = callee.at(-1);
  const isReflection = callee.length === 2 && (callee[0] === "Object" || callee[0] === "Reflect");

  if (isReflection || method === "inherits") {
    if (
      !["assign", "defineProperty", "defineProperties", "setPrototypeOf", "inherits"].includes(method ?? "")
    ) {
      return;
    }
    const isGlobal =
      first.type === "Identifier" && GLOBAL_OBJECTS.has(first.name) && !site.scope.lookUp(first.name);
    if (isGlobal) for (const name of keysAddedBy(call, method)) declareGlobal(site, name).noteUnknownValue();
    const declaration = targetOf(first, site)?.declaration;
    if (!declaration || !second) return;
    if (declaration === site.extraction.module.exports) {
      for (const name of keysAddedBy(call, method)) {
        const exported = new Declaration(name, "member");
        exported.noteUnknownValue();
        if (!site.scope.lookUp(name)) site.extraction.module.publish(exported);
      }
    }
    if (method === "defineProperties") addDescriptors(declaration, second);
    else if (method === "defineProperty") defineProperty(declaration, first, second, site);
    else {
      for (const source of call.arguments.slice(1)) {
        if (source.type !== "ObjectExpression" && isTypedInstance(first, site)) {
          declaration.leaveOpen("helper");
        } else declaration.addSource(mixinOf(source, declaration, site));
      }
    }
  } else if ((method === "call" || method === "apply") && first.type === "ThisExpression") {
    const isBaseConstructor = callee.length === 2 && site.receiver?.isConstructor;
    if (isBaseConstructor && call.callee.type === "MemberExpression") {
      site.receiver.declaration.addSource(referenceTo(call.callee.object, site));
    }
  } else {
    if (first.type === "ThisExpression" && second) {
      site.receiver?.declaration.noteUse(keyNameOf(second, true));
    }
    for (const argument of call.arguments) {
      const declaration = mayBeExtendedBy(argument, site, isStatement && argument === first)
        ? targetOf(argument, site)?.declaration
        : undefined;
      // A helper that gets `exports` mostly copies another module's exports into it, so any name may be there.
      if (declaration?.kind === "module") declaration.leaveOpen();
      else if (declaration) addHelpers(declaration, call, site, argument);
    }
  }
}

/**
 * Whether an argument is of the kind that helpers such as `mixin(A.prototype)` and `__exportStar(…,
 * exports)` fill.
 */
function mayBeExtendedBy(argument: Node, site: Site, isSubjectOfStatement: boolean): boolean {
  if (argument.type === "MemberExpression") {
    const name = keyNameOf(argument.property, argument.computed);
    return name === "prototype" || (name === "exports" && pathOf(argument.object)?.[0] === "module");
  }
  if (argument.type !== "Identifier") return false;
  if (argument.name === "exports") return true;
  return (
    isSubjectOfStatement &&
    site.isPublic &&
    site.scope.lookUp(argument.name)?.every(({ kind }) => kind !== "alias") === true
  );
}

/** A setter such as `this[key] = value` in a method changes members; only a constructor makes them. */
function mayAddName(object: Node, computedKey: Node, site: Site): boolean {
  const isSetter = object.type === "ThisExpression" && !site.receiver?.isConstructor;
  return !isSetter && !isTypedInstance(object, site) && !isSymbolKey(computedKey, site);
}

/** In TypeScript, what is set on `this` is of use only if some code declares it. */
function isTypedInstance(object: Node, { extraction }: Site): boolean {
  return object.type === "ThisExpression" && hasTypeScriptExtension(extraction.module.file);
}

function defineProperty(declaration: Declaration, object: Node, key: Node, site: Site): void {
  const name = keyNameOf(key, true);
  if (name === undefined && !mayAddName(object, key, site)) return;
  addUnknownMember(declaration, name);
}

/** A mixin also gets its target as a source, so that a link inside the mixin finds the target's members. */
function mixinOf(value: Node, whole: Declaration, site: Site): Declaration {
  const mixin = new Declaration("", "member");
  describeValue(mixin, value, site);
  mixin.addSource(whole);
  return mixin;
}

/** The declaration to which `object.member = …` adds, and whether that member is static. */
export function targetOf(object: Node, site: Site): Receiver | undefined {
  const [root, ...rest] = pathOf(object) ?? [];
  if (root === undefined) return undefined;
  if (root === "this" && rest.length === 0) return site.receiver;

  let base: Declaration | undefined;
  if (root === "this") base = site.receiver?.declaration;
  else if (root === "exports" || (root === "module" && rest.shift() === "exports")) {
    base = site.extraction.module.exports;
  } else base = extendable(site, root);
  if (!base || base.kind === "parameter") return undefined;

  const declaration = descend(base, rest);

  const isPrototype = rest.at(-1) === "prototype";
  if (isPrototype && declaration.holds === "function") declaration.holds = "constructorFunction";
  return { declaration, isStatic: declaration.isCallable && !isPrototype };
}
