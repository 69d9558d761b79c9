import type { Rule } from "eslint";

import { type Configs, createConfigs } from "./configs.js";
import { PLUGIN_NAME } from "./lint/settings.js";
import { load } from "./package-files.js";
import { rules as typedRules } from "./rules/index.js";

const { name, version } = load("../package.json") as { name: string; version: string };

export const meta = { name, version, namespace: PLUGIN_NAME };

/** In ESLint's own types, so that users need none of typescript-eslint's. */
export const rules = typedRules as unknown as Record<string, Rule.RuleModule>;

const plugin = { meta, rules, configs: {} as Configs };

export const configs: Configs = Object.assign(plugin.configs, createConfigs(plugin));

export default plugin;

// What `require()` returns, so that ESM and CommonJS configs register one and the same plugin.
export { plugin as "module.exports" };
