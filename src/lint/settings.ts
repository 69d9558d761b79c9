import { inspect } from "node:util";

import type { RuleContext } from "./rule.js";

export const PLUGIN_NAME = "jsdoc-integrity";

const DIALECTS = ["typescript", "jsdoc"] as const;

/** The tool that reads a project's comments. */
export type Dialect = (typeof DIALECTS)[number];

/** Throws on a wrong setting: ESLint checks options against a schema, but not settings. */
export function dialectOf({ settings }: RuleContext): Dialect {
  const own = settings[PLUGIN_NAME] ?? {};
  const name = `settings["${PLUGIN_NAME}"]`;
  if (typeof own !== "object" || Array.isArray(own)) {
    throw new TypeError(`${name} must be an object such as { dialect: "jsdoc" }, not ${inspect(own)}.`);
  }
  const unknownKey = Object.keys(own).find((key) => key !== "dialect");
  if (unknownKey !== undefined) {
    throw new TypeError(`${name}.${unknownKey} is not a setting. The only one is "dialect".`);
  }
  const { dialect = "typescript" } = own as { dialect?: unknown };
  const known = DIALECTS.find((candidate) => candidate === dialect);
  if (!known)
    throw new TypeError(`${name}.dialect must be "typescript" or "jsdoc", not ${inspect(dialect)}.`);
  return known;
}
