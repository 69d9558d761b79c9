import { Declaration, type Reference } from "../declarations/declaration.js";
import type { Resolver } from "./resolver.js";

/** How many generic aliases may stand inside each other, as in `Many<Awaitable<Options>>`. */
const MAX_GENERIC_DEPTH = 5;

/** The types that some types stand for, with unions, intersections and aliases taken apart. */
function leavesOf(resolver: Resolver, types: readonly Declaration[], depth = 0): Declaration[] {
  const leaves: Declaration[] = [];
  const all = new Set(types);
  for (const type of all) {
    const { members, openReason, typing, helpers, sources, canInherit, promised, keyFilter } = type;
    const isLeaf = members ?? openReason ?? helpers ?? promised ?? keyFilter;
    if (!sources || isLeaf || canInherit || typing === "unknown") leaves.push(type);
    else for (const source of sources) for (const part of partsBehind(resolver, source, depth)) all.add(part);
  }
  resolver.environment.budget.spend(all.size);
  return leaves;
}

/** What a source stands for. In an alias such as `Many<T> = T | T[]`, the first type argument takes the place of `T`. */
function partsBehind(
  resolver: Resolver,
  source: Declaration | Reference,
  depth: number,
): readonly Declaration[] {
  const targets = resolver.resolve(source);
  const argument = "path" in source && depth < MAX_GENERIC_DEPTH ? source.firstTypeArgument : undefined;
  const [alias, other] = argument ? resolver.unalias(targets) : [];
  const parameter = alias?.kind === "type" && !other ? alias.typeParameters?.[0]?.name : undefined;
  if (!alias || !argument || parameter === undefined) return targets;
  const filledIn = (type: Declaration): Declaration[] =>
    leavesOf(resolver, [type], depth + 1).map((leaf) =>
      leaf.name === parameter && leaf.isOpen && !leaf.sources ? argument : leaf,
    );
  return filledIn(alias).map((leaf) =>
    leaf.element && leaf !== argument ? listOf(filledIn(leaf.element)) : leaf,
  );
}

function listOf(elements: Declaration[]): Declaration {
  const list = new Declaration("", "type");
  list.leaveOpen();
  list.element = new Declaration("", "type");
  list.element.sources = elements;
  return list;
}

/** Whether no object literal and no string can be of a type, since it is one of lists, of promises or of functions. */
function takesOtherValues({ element, tuple, promised, holds, members, isTypeOnly }: Declaration): boolean {
  return !members && (!!element || !!tuple || !!promised || (holds === "function" && isTypeOnly));
}

/** The same types without the primitives of their unions. Keys that are given for `boolean | Options` are options. */
export function objectsAmong(resolver: Resolver, types: readonly Declaration[]): readonly Declaration[] {
  const leaves = leavesOf(resolver, types);
  return leaves.some(({ strings }) => strings) ? leaves.filter(({ strings }) => !strings) : types;
}

/** Those of some types that an object literal may be written for: `Options` among `Options | Options[] | (() => Options)`. */
export function typesOfLiteralAmong(
  resolver: Resolver,
  types: readonly Declaration[],
): readonly Declaration[] {
  const leaves = leavesOf(resolver, types);
  const fitting = leaves.filter((leaf) => !leaf.strings && !leaf.keysOf && !takesOtherValues(leaf));
  return fitting.length < leaves.length ? fitting : types;
}

/** Those that a string may be written for. A type parameter stands for its constraint. */
export function typesOfStringAmong(
  resolver: Resolver,
  types: readonly Declaration[],
): readonly Declaration[] {
  const constrained = leavesOf(resolver, types).map((leaf) => leaf.constraint ?? leaf);
  // A string has a `length`, and so fits some types of objects.
  const isObject = (leaf: Declaration): boolean =>
    !!leaf.members && !leaf.members.has("length") && leaf.isTypeOnly && resolver.isClosed([leaf]);
  return leavesOf(resolver, constrained).filter((leaf) => !takesOtherValues(leaf) && !isObject(leaf));
}

/** The `T` of each `T[]` among some types. There is none if any other part of them could be a list too. */
export function elementsOf(resolver: Resolver, types: readonly Declaration[]): readonly Declaration[] {
  const others = leavesOf(resolver, types).filter(({ strings, promised }) => !strings && !promised);
  const mayBeOtherList = others.some((type) => !type.element && !resolver.isClosed([type]));
  return mayBeOtherList ? [] : others.flatMap(({ element }) => element ?? []);
}
