import type { ESLint, Linter } from "eslint";

import { PLUGIN_NAME } from "./lint/settings.js";

export type Configs = Record<
  "recommended" | "strict" | "typescript7" | "examples" | "renames" | "jsdoc",
  Linter.Config
>;

const MIGRATION_RULE = "no-legacy-syntax";
const EXAMPLES_RULE = "no-stale-examples";
/** It starts git, so only its own config turns it on. */
const RENAMES_RULE = "no-removed-names";
const STRICT_ONLY = [MIGRATION_RULE, EXAMPLES_RULE];

export function createConfigs(plugin: ESLint.Plugin): Configs {
  const ruleNames = Object.keys(plugin.rules ?? {}).filter((name) => name !== RENAMES_RULE);
  const config = (
    name: keyof Configs,
    enabled: readonly string[],
    overrides?: Linter.RulesRecord,
  ): Linter.Config => ({
    name: `${PLUGIN_NAME}/${name}`,
    plugins: { [PLUGIN_NAME]: plugin },
    rules: {
      ...Object.fromEntries(enabled.map((rule) => [`${PLUGIN_NAME}/${rule}`, "error"])),
      ...overrides,
    },
  });

  const recommended = ruleNames.filter((name) => !STRICT_ONLY.includes(name));
  return {
    recommended: config("recommended", recommended),
    strict: config("strict", ruleNames, {
      [`${PLUGIN_NAME}/no-unresolved-links`]: ["error", { scope: "file" }],
      [`${PLUGIN_NAME}/no-unresolved-types`]: ["error", { scope: "file" }],
    }),
    typescript7: config("typescript7", [MIGRATION_RULE]),
    examples: config("examples", [EXAMPLES_RULE]),
    renames: config("renames", [RENAMES_RULE]),
    jsdoc: { ...config("jsdoc", recommended), settings: { [PLUGIN_NAME]: { dialect: "jsdoc" } } },
  };
}
