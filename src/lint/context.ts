import type { TSESLint } from "@typescript-eslint/utils";

export type RuleContext<
  MessageId extends string = string,
  Options extends readonly unknown[] = readonly unknown[],
> = Readonly<TSESLint.RuleContext<MessageId, Options>>;
