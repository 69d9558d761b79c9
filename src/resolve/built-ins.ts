import { isBuiltin } from "node:module";

import type globals from "globals";

import { once } from "../once.js";
import { load } from "../package-files.js";

/** For each global of TypeScript's libraries: the types that it extends, a `|`, and its own members. */
const library = once(
  () => new Map(Object.entries(load("./resolve/built-ins.json") as Record<string, string>)),
);

const runtimeGlobals = once(() => {
  const { builtin, browser, node, worker, serviceworker } = load("globals") as typeof globals;
  return new Set([builtin, browser, node, worker, serviceworker].flatMap((names) => Object.keys(names)));
});

const KEYWORDS = new Set(
  `any bigint boolean false never null number object string symbol true undefined unknown void this super
  arguments NodeJS JSX`.split(/\s+/),
);

/** Whether the language, TypeScript, the DOM or Node provides a name. */
export function isBuiltInName(name: string): boolean {
  return KEYWORDS.has(name) || library().has(name) || runtimeGlobals().has(name);
}

export function isTypeKeyword(name: string): boolean {
  return KEYWORDS.has(name) || name === "array" || name === "promise";
}

export function isLibraryName(name: string): boolean {
  return library().has(name);
}

export function isNodeModuleName(name: string): boolean {
  return isBuiltin(name);
}

/** Whether a built-in has a member, on either side; `undefined` if it is not in TypeScript's libraries. */
export function builtInHasMember(name: string, member: string): boolean | undefined {
  const [bases, members] = library().get(name)?.split("|") ?? [];
  if (bases === undefined) return undefined;
  return (
    ` ${members ?? ""} `.includes(` ${member} `) ||
    bases.split(" ").some((base) => builtInHasMember(base, member))
  );
}

/** Members that every object, or every function, has. */
export function isImplicitMember(name: string, isCallable: boolean): boolean {
  return name in Object.prototype || name === "prototype" || (isCallable && name in Function.prototype);
}
