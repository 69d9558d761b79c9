import { isBuiltInMember } from "./built-ins.js";
import type { Modules } from "./modules.js";

/** Helpers build names such as `getWidth` and `readAsync` from the word in the middle. */
const BUILT_FROM_WORD = /^(?:get|set|is|has|on|add|remove|to)(\p{Lu}.*)$|^(.+?)(?:Async|Sync)$/u;

/**
 * Whether an object of the project could have a member of this name at all: the word stands in the project's
 * code, in a built-in, or in a dependency. This is the test for members that cannot be listed.
 */
export function mayBeMemberName(modules: Modules, name: string): boolean {
  return isBuiltInMember(name) || mayBeOwnName(modules, name);
}

/** Like `mayBeMemberName`, without the built-ins. */
export function mayBeOwnName(modules: Modules, name: string): boolean {
  if (modules.hasWord(name)) return true;
  const [, afterPrefix = "", beforeSuffix] = BUILT_FROM_WORD.exec(name) ?? [];
  const stem = beforeSuffix ?? afterPrefix.charAt(0).toLowerCase() + afterPrefix.slice(1);
  return (stem !== "" && modules.hasString(stem)) || modules.hasWordInDependencies(name);
}
