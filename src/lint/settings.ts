import { inspect } from "node:util";

import type { RuleContext } from "./context.js";

export const PLUGIN_NAME = "jsdoc-integrity";

const DIALECTS = ["typescript", "jsdoc"] as const;

/** The tool that reads a project's comments. */
export type Dialect = (typeof DIALECTS)[number];

/** Throws on a wrong setting: ESLint checks options against a schema, but not settings. */
export function dialectOf({ settings }: RuleContext): Dialect {
  const own = settings[PLUGIN_NAME];
  if (own === undefined || own === null) return DIALECTS[0];
  const name = `settings["${PLUGIN_NAME}"]`;
  if (typeof own !== "object" || Array.isArray(own)) {
    throw new TypeError(`${name} must be an object such as { dialect: "jsdoc" }, not ${inspect(own)}.`);
  }
  const unknownKey = Object.keys(own).find((key) => key !== "dialect");
  if (unknownKey !== undefined) {
    throw new TypeError(`${name}.${unknownKey} is not a setting. The only one is "dialect".`);
  }
  return choose(`${name}.dialect`, (own as { dialect?: unknown }).dialect, DIALECTS);
}

/** Checks a value against a list whose first item is the default. A schema's `enum` would name neither the option nor its values. */
export function choose<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  const chosen = choices.find((choice) => choice === (value ?? choices[0]));
  if (chosen) return chosen;
  const allowed = new Intl.ListFormat("en", { type: "disjunction" }).format(
    choices.map((choice) => `"${choice}"`),
  );
  throw new TypeError(`${name} must be ${allowed}, not ${inspect(value)}.`);
}
