import type { JSONSchema } from "@typescript-eslint/utils";

import type { RuleContext } from "./context.js";
import { choose } from "./settings.js";

/** The kinds of check that a rule makes, each with the messages that it reports. */
export type Kinds<MessageId extends string> = Readonly<Record<string, readonly MessageId[]>>;

const ignoredMessages = new WeakMap<RuleContext, ReadonlySet<string>>();

/** Adds the `ignore` option to the one object of options that a rule takes. */
export function withIgnoreOption(schema: unknown, kinds: Kinds<string>): JSONSchema.JSONSchema4[] {
  const [options] = schema as (JSONSchema.JSONSchema4ObjectSchema | undefined)[];
  const ignore: JSONSchema.JSONSchema4 = {
    type: "array",
    items: { type: "string", description: Object.keys(kinds).join(", ") },
    description: "Kinds of check to leave out.",
  };
  return [{ type: "object", properties: { ...options?.properties, ignore }, additionalProperties: false }];
}

/** Reads the `ignore` option. It throws on a kind that the rule does not have. */
export function noteIgnoredKinds(context: RuleContext, kinds: Kinds<string>): void {
  const [{ ignore = [] } = {}] = context.options as [{ ignore?: string[] }?];
  const chosen = ignore.map((kind) => choose('Each item of the option "ignore"', kind, Object.keys(kinds)));
  if (chosen.length > 0) ignoredMessages.set(context, new Set(chosen.flatMap((kind) => kinds[kind] ?? [])));
  else ignoredMessages.delete(context);
}

/** Whether any of these messages can be reported. A check that gives no other need not run if not. */
export function wants(context: RuleContext, ...messageIds: string[]): boolean {
  const ignored = ignoredMessages.get(context);
  return !ignored || messageIds.some((id) => !ignored.has(id));
}
