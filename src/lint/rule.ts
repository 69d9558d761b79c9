import type { TSESLint } from "@typescript-eslint/utils";
import { RuleCreator, type RuleWithMetaAndName } from "@typescript-eslint/utils/eslint-utils";

import { urlOfPage } from "../package-files.js";
import { forgetFile } from "./linted-file.js";

/** Each rule's page ships in the package. */
const createDocumentedRule = RuleCreator((name) => urlOfPage(`rules/${name}`));

export function createRule<MessageId extends string, Options extends readonly unknown[] = []>({
  create,
  ...rule
}: RuleWithMetaAndName<Options, MessageId>): TSESLint.RuleModule<MessageId, Options> {
  return createDocumentedRule<Options, MessageId>({
    ...rule,
    create(context, options) {
      forgetFile();
      return create(context, options);
    },
  });
}
