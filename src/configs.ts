import type { ESLint, Linter } from "eslint";

import { PLUGIN_NAME } from "./lint/settings.js";

export type Configs = Record<"recommended" | "strict" | "typescript7", Linter.Config>;

const MIGRATION_RULE = "no-legacy-syntax";

export function createConfigs(plugin: ESLint.Plugin): Configs {
  const ruleNames = Object.keys(plugin.rules ?? {});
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

  return {
    recommended: config(
      "recommended",
      ruleNames.filter((name) => name !== MIGRATION_RULE),
    ),
    strict: config("strict", ruleNames, {
      [`${PLUGIN_NAME}/no-unresolved-links`]: ["error", { scope: "file" }],
    }),
    typescript7: config("typescript7", [MIGRATION_RULE]),
  };
}
