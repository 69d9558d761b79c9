import { LIMITS } from "../../limits.js";
import { memoize } from "../../memoize.js";
import { asObject, type JsonObject, stringsIn } from "../disk/json.js";
import { semver } from "../libraries.js";

/** `typesVersions` and conditions such as `types@<5.0` are held against this version of TypeScript. */
const COMPILER_VERSION = "6.0.3";

const holdsCompiler = memoize(
  (range: string) => range === "*" || semver()?.(COMPILER_VERSION, range) === true,
);

/** Whether a condition such as `import` or `browser` applies. `value` is its value in the map. */
export type ConditionTest = (condition: string, value: unknown) => boolean;

/**
 * Where a manifest's `exports` or `imports` send `.`, `./sub` or `#name`, best first. Unlike Node,
 * TypeScript goes on to later conditions if a target has no file. It stops at a `null`.
 */
export function targetsIn(map: unknown, subpath: string, accepts: ConditionTest): string[] {
  const [value, fill] = entryFor(map, subpath) ?? [];
  const targets: string[] = [];
  const collect = (target: unknown, depth: number): boolean => {
    if (typeof target === "string") targets.push(...(fill?.(target) ?? []));
    if (typeof target !== "object") return true;
    if (target === null || depth > LIMITS.referenceDepth) return false;
    return Object.entries(target).every(
      ([key, inner]) => !(Array.isArray(target) || applies(key, inner, accepts)) || collect(inner, depth + 1),
    );
  };
  collect(value, 0);
  return targets;
}

function applies(condition: string, value: unknown, accepts: ConditionTest): boolean {
  if (condition.startsWith("types@")) return holdsCompiler(condition.slice("types@".length));
  return condition === "default" || accepts(condition, value);
}

/**
 * The value of the key that matches a subpath best, and a function that fills in the `*` of a target. For `./a` and
 * the key `./*`, that turns `./dist/*.js` into `./dist/a.js`.
 */
function entryFor(map: unknown, subpath: string): [unknown, (target: string) => string[]] | undefined {
  const table = asObject(map) ?? {};
  const keys = Object.keys(table);
  const asItIs = (target: string): string[] => [target];
  if (subpath === ".") return [keys.some((key) => key.startsWith(".")) ? table["."] : map, asItIs];
  if (subpath.startsWith(".") && !keys.every((key) => key.startsWith("."))) return undefined;
  if (Object.hasOwn(table, subpath) && !/\*|\/$/.test(subpath)) return [table[subpath], asItIs];

  for (const key of keys.filter((one) => /^[^*]*\*[^*]*$|\/$/.test(one)).sort(bySpecificity)) {
    const star = key.includes("*") ? starOf(key, subpath) : undefined;
    if (star !== undefined) return [table[key], (target) => [target.replaceAll("*", () => star)]];
    if (!subpath.startsWith(key)) continue;
    return [table[key], (target) => (target.endsWith("/") ? [target + subpath.slice(key.length)] : [])];
  }
  return undefined;
}

function bySpecificity(a: string, b: string): number {
  const baseOf = (key: string): number => (key.includes("*") ? key.indexOf("*") + 1 : key.length);
  return baseOf(b) - baseOf(a) || Number(b.includes("*")) - Number(a.includes("*")) || b.length - a.length;
}

/** What the one `*` of a pattern stands for in a text, if the text fits. */
export function starOf(pattern: string, text: string): string | undefined {
  const [before = "", after = ""] = pattern.split("*");
  const fits = text.length >= before.length + after.length && text.startsWith(before) && text.endsWith(after);
  return fits ? text.slice(before.length, text.length - after.length) : undefined;
}

/** A path that `paths` or `typesVersions` give in place of a name. */
export interface Substitute {
  readonly path: string;
  /** The target as the config has it, with its `*`. */
  readonly written: string;
}

/** `undefined` if no pattern fits. Among several that do, the one with the longest prefix wins. */
export function substitutesIn(patterns: unknown, name: string): Substitute[] | undefined {
  const table = asObject(patterns) ?? {};
  const isExact = Object.hasOwn(table, name) && !name.includes("*");
  const [key] = isExact
    ? [name]
    : Object.keys(table)
        .filter((one) => /^[^*]*\*[^*]*$/.test(one) && starOf(one, name) !== undefined)
        .sort((a, b) => b.indexOf("*") - a.indexOf("*"));
  if (key === undefined) return undefined;
  const star = isExact ? undefined : starOf(key, name);
  return stringsIn(table[key]).map((written) => ({
    written,
    path: star ? written.replace("*", () => star) : written,
  }));
}

/** The patterns that a manifest's `typesVersions` has for today's compilers. */
export function versionedPatternsOf({ typesVersions }: JsonObject): unknown {
  return Object.entries(asObject(typesVersions) ?? {}).find(([range]) => holdsCompiler(range))?.[1];
}
