import type { RuleContext } from "./context.js";

const enabled = new WeakMap<object, Set<string>>();

/** ESLint creates every rule of a lint before it runs any of them. */
export function noteRuleIsOn({ settings }: RuleContext, name: string): void {
  enabled.set(settings, (enabled.get(settings) ?? new Set<string>()).add(name));
}

/** Lets one fault get one report: a rule can leave it to another, if that one runs. */
export function isRuleOn({ settings }: RuleContext, name: string): boolean {
  return enabled.get(settings)?.has(name) === true;
}
