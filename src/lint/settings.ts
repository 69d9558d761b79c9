import path from "node:path";
import { inspect } from "node:util";

import type { RuleContext } from "./context.js";

export const PLUGIN_NAME = "jsdoc-integrity";

/** The tool that reads a project's comments. */
export type Dialect = "typescript" | "jsdoc";

/** Where names are searched for. Both are shared settings, and options of the rules that resolve names. */
export interface SearchOptions {
  readonly roots: readonly string[];
  readonly externalNames: readonly string[];
}

export interface Settings extends SearchOptions {
  readonly dialect: Dialect | "auto";
}

const DEFAULTS: Settings = { dialect: "auto", roots: [], externalNames: [] };
const NAME = `settings["${PLUGIN_NAME}"]`;

/** Throws on a wrong setting: ESLint checks options against a schema, but not settings. */
export function settingsOf({ settings }: RuleContext): Settings {
  const own = settings[PLUGIN_NAME];
  if (own === undefined || own === null) return DEFAULTS;
  if (typeof own !== "object" || Array.isArray(own)) {
    throw new TypeError(`${NAME} must be an object such as { dialect: "jsdoc" }, not ${inspect(own)}.`);
  }
  const { dialect, roots, externalNames, ...others } = own as Record<string, unknown>;
  const [unknownKey] = Object.keys(others);
  if (unknownKey !== undefined) {
    throw new TypeError(`${NAME}.${unknownKey} is not a setting. Use ${oneOf(Object.keys(DEFAULTS))}.`);
  }
  return {
    dialect: choose(`${NAME}.dialect`, dialect, ["auto", "typescript", "jsdoc"]),
    roots: listOfStrings(`${NAME}.roots`, roots ?? []),
    externalNames: listOfStrings(`${NAME}.externalNames`, externalNames ?? []),
  };
}

/** The folders that the settings and a rule's options add to the search. */
export function rootsOf(context: RuleContext, { roots = [] }: Partial<SearchOptions>): string[] {
  return [...settingsOf(context).roots, ...roots].map((root) => path.resolve(context.cwd, root));
}

/** Returns a test for the names that the settings and a rule's options list as external. */
export function externalNameTest(
  context: RuleContext,
  { externalNames = [] }: Partial<SearchOptions>,
): (name: string) => boolean {
  const externals = [...settingsOf(context).externalNames, ...externalNames];
  return (name) =>
    externals.some((listed) =>
      listed.endsWith("*") ? name.startsWith(listed.slice(0, -1)) : name === listed,
    );
}

/**
 * Checks a value against a list whose first item is the default. A schema's `enum` would name neither the
 * option nor its values.
 */
export function choose<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  const chosen = choices.find((choice) => choice === (value ?? choices[0]));
  if (chosen) return chosen;
  throw new TypeError(`${name} must be ${oneOf(choices)}, not ${inspect(value)}.`);
}

function listOfStrings(name: string, value: unknown): string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
  throw new TypeError(`${name} must be an array of strings, not ${inspect(value)}.`);
}

function oneOf(choices: readonly string[]): string {
  return new Intl.ListFormat("en", { type: "disjunction" }).format(choices.map((choice) => `"${choice}"`));
}
