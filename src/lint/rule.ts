import type { TSESLint } from "@typescript-eslint/utils";

import { urlOfPage } from "../package-files.js";
import { forgetFile } from "./linted-file.js";

export type RuleContext<
  MessageId extends string = string,
  Options extends readonly unknown[] = readonly unknown[],
> = Readonly<TSESLint.RuleContext<MessageId, Options>>;

export interface Rule<MessageId extends string, Options extends readonly unknown[]> {
  readonly meta: TSESLint.RuleMetaData<MessageId, unknown, Options>;
  readonly create: (context: RuleContext<MessageId, Options>) => TSESLint.RuleListener;
}

/**
 * Types a rule and links it to its page, which ships in the package. It stands in for `RuleCreator`,
 * whose package would bring a peer dependency on a TypeScript older than 7.
 */
export function createRule<MessageId extends string, Options extends readonly unknown[] = []>({
  name,
  meta,
  create,
}: Rule<MessageId, Options> & { readonly name: string }): Rule<MessageId, Options> {
  const url = urlOfPage(`rules/${name}`);
  return {
    meta: { ...meta, docs: { description: "", ...meta.docs, url } },
    create(context) {
      forgetFile();
      return create(context);
    },
  };
}
