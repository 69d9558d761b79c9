import type { TSESTree } from "@typescript-eslint/utils";

import type { Declaration } from "../../declarations/declaration.js";
import { signaturesOf } from "../../declarations/signatures.js";
import type { Binding } from "./bindings.js";
import type { Library } from "./library.js";
import { type Declarations, declared, derived, UNKNOWN_VALUE, untyped, type Value } from "./values.js";

/** What `new` gives. */
export function instanceOf({ resolver }: Library, callee: Value): Value {
  if (callee.kind === "unknown") return callee;
  const targets = resolver.unalias(callee.declarations);
  const classes = callee.role === "module" ? targets.filter(({ kind }) => kind !== "module") : targets;
  if (classes.length === 0 || !classes.every(({ canInherit }) => canInherit)) return UNKNOWN_VALUE;
  return callee.role === "module"
    ? declared(callee.label, classes, "instance")
    : derived(callee, callee.label, classes, "instance");
}

/** What a call gives. */
export function resultOf(library: Library, called: Value, call: TSESTree.CallExpression): Value {
  if (called.kind === "unknown") return called;
  const label = `${called.label}()`;
  const results = library.signaturesOf(called.declarations).map(({ returns }) => returns);
  const isDeclared = results.length > 0 && results.every((result) => result !== undefined);
  // A function such as `wrap(object)` may give the reader's own object back.
  const [first] = call.arguments;
  const mayWrap =
    call.callee.type === "Identifier" && first !== undefined && !/Literal|Object/.test(first.type);
  if (mayWrap && !(isDeclared && library.resolver.isClosed(awaitedTypesOf(library, results)))) {
    return UNKNOWN_VALUE;
  }
  if (isDeclared) return derived(called, label, results, "typed");
  return first ? { ...untyped(called, label), mayBeCallers: true } : untyped(called, label);
}

/** What a variable holds that is annotated with a type. */
export function valueOfType(type: Value): Value {
  return type.kind === "unknown" || type.role === "module" ? UNKNOWN_VALUE : { ...type, role: "typed" };
}

/** What a function of the project passes to a callback, by the type that it declares for that callback. */
export function parameterOfCallback(
  library: Library,
  called: Value,
  { argument, parameter }: NonNullable<Binding["callback"]>,
  label: string,
): Value {
  if (called.kind === "unknown") return UNKNOWN_VALUE;
  const { resolver } = library;
  const { types } = library.parameterOf(called.declarations, argument);
  const signatures = resolver.isClosed(types) ? resolver.partsOf(types).flatMap(signaturesOf) : [];
  // The type of a rest parameter is that of the whole list.
  const passed = signatures.flatMap(({ parameters, isComplete }) =>
    isComplete || parameter < parameters.length - 1 ? (parameters[parameter] ?? []) : [],
  );
  return passed.length > 0 && passed.length === signatures.length
    ? derived(called, label, passed, "typed")
    : UNKNOWN_VALUE;
}

/** What `await` gives. */
export function awaited(library: Library, value: Value): Value {
  if (value.kind === "unknown") return value;
  const types = awaitedTypesOf(library, value.declarations);
  // An object with its own `then`, or one without a type, may resolve to anything, such as the reader's data.
  if (types.length === 0 || library.resolver.findMember(types, "then").found.length > 0) return UNKNOWN_VALUE;
  const isPromise = types.some((type) => !value.declarations.includes(type));
  if (!isPromise) return library.resolver.isClosed(types) ? value : UNKNOWN_VALUE;
  return library.resolver.isClosed(types) || types.some((type) => library.hasMembers(type))
    ? derived(value, `await ${value.label}`, types, "typed")
    : UNKNOWN_VALUE;
}

/** The same types with `T` in the place of each `Promise<T>`, also behind an alias and in a union. */
function awaitedTypesOf({ resolver }: Library, types: Declarations): Declarations {
  const seen = new Set<Declaration>();
  const unwrap = (type: Declaration): Declarations => {
    if (seen.has(type)) return [];
    seen.add(type);
    if (type.promised) return unwrap(type.promised);
    if (!resolver.partsOf([type]).some(({ promised }) => promised)) return [type];
    return (type.sources ?? []).flatMap((source) => resolver.resolve(source)).flatMap(unwrap);
  };
  return types.flatMap(unwrap);
}
