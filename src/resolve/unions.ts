import type { Declaration } from "../declarations/declaration.js";
import type { Resolver } from "./resolver.js";

/** The types that some types stand for, with unions, intersections and aliases taken apart. */
function leavesOf(resolver: Resolver, types: readonly Declaration[]): Declaration[] {
  const leaves: Declaration[] = [];
  const all = new Set(types);
  for (const type of all) {
    const { members, openReason, typing, helpers, sources, canInherit } = type;
    if (!sources || members || openReason || helpers || canInherit || typing === "unknown") leaves.push(type);
    else for (const source of sources) for (const part of resolver.resolve(source)) all.add(part);
  }
  resolver.environment.budget.spend(all.size);
  return leaves;
}

/** The same types without the primitives of their unions. Keys that are given for `boolean | Options` are options. */
export function objectsAmong(resolver: Resolver, types: readonly Declaration[]): readonly Declaration[] {
  const leaves = leavesOf(resolver, types);
  return leaves.some(({ strings }) => strings) ? leaves.filter(({ strings }) => !strings) : types;
}

/** The `T` of each `T[]` among some types. There is none if any other part of them could be a list too. */
export function elementsOf(resolver: Resolver, types: readonly Declaration[]): readonly Declaration[] {
  const others = leavesOf(resolver, types).filter(({ strings }) => !strings);
  const mayBeOtherList = others.some((type) => !type.element && !resolver.isClosed([type]));
  return mayBeOtherList ? [] : others.flatMap(({ element }) => element ?? []);
}
