import { componentTaking, placeOfProps } from "./components.js";
import { Declaration, type Reference } from "./declaration.js";

/** Each of these types has only members that its first type argument has too. */
export const MEMBER_KEEPING_TYPES = new Set([
  "NonNullable",
  "Omit",
  "Partial",
  "Pick",
  "Readonly",
  "Required",
]);

/** `await` gives their first type argument. */
const PROMISE_TYPES = new Set(["Promise", "PromiseLike"]);

const ARRAY_TYPES = new Set(["Array", "ReadonlyArray"]);

const GENERIC_BUILT_INS = new Set([...MEMBER_KEEPING_TYPES, ...PROMISE_TYPES, ...ARRAY_TYPES]);

/** Describes `Name<…>`, whether TypeScript or JSDoc spells it. `typeOf` reads a type argument in that syntax. */
export function describeGenericType<Argument>(
  declaration: Declaration,
  reference: Reference,
  typeArguments: readonly Argument[],
  typeOf: (argument: Argument) => Declaration,
): void {
  const { scope, specifier, path } = reference;
  const [name = ""] = path;
  const isBuiltIn =
    specifier === undefined && path.length === 1 && GENERIC_BUILT_INS.has(name) && !scope.lookUp(name);
  const first = isBuiltIn ? typeArguments[0] : undefined;
  // A class that extends `Array<T>` has members of its own besides.
  if (first && ARRAY_TYPES.has(name) && !declaration.canInherit) {
    declaration.leaveOpen();
    declaration.element = typeOf(first);
  }
  const [argument] = typeArguments;
  if (first && MEMBER_KEEPING_TYPES.has(name)) {
    declaration.addSource(withKeys(name, typeArguments.map(typeOf)));
  } else {
    declaration.addSource(
      argument && !isBuiltIn ? { ...reference, firstTypeArgument: typeOf(argument) } : reference,
    );
  }
  if (first && PROMISE_TYPES.has(name)) declaration.promised = typeOf(first);
  const props = typeArguments[placeOfProps(path, scope) ?? typeArguments.length];
  if (props) declaration.component = componentTaking(typeOf(props));
}

/** The first type argument, less the members that `Omit` or `Pick` take away by literal keys. */
function withKeys(name: string, [type, keys]: readonly Declaration[]): Declaration | undefined {
  const literals = keys && literalsIn(keys);
  if (!literals) return type;
  const filtered = new Declaration("", "type");
  filtered.addSource(type);
  filtered.keyFilter = (member) => literals.includes(member) === (name === "Pick");
  return filtered;
}

function literalsIn({ strings, sources, isUnion }: Declaration): readonly string[] | undefined {
  if (!isUnion) return strings !== "any" && strings?.length ? strings : undefined;
  const parts =
    sources?.map((source) => (source instanceof Declaration ? literalsIn(source) : undefined)) ?? [];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
