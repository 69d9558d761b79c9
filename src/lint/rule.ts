import type { TSESLint } from "@typescript-eslint/utils";
import { RuleCreator, type RuleWithMetaAndName } from "@typescript-eslint/utils/eslint-utils";

import { urlOfPage } from "../package-files.js";
import { isMarkdown } from "./context.js";
import { type Kinds, noteIgnoredKinds, withIgnoreOption } from "./kinds.js";
import { enrolRule } from "./linted-file.js";
import { settingsOf } from "./settings.js";

export interface RuleDocs<MessageId extends string> {
  /** A rule with several kinds of check takes the `ignore` option. */
  readonly kinds?: Kinds<MessageId>;
  /** What it checks in a TypeScript file, for the table of rules. Without this, nothing. */
  readonly inTypeScript?: "all" | "some";
  readonly readsMarkdown?: boolean;
}

/** Each rule's page ships in the package. */
const createDocumentedRule = RuleCreator((name) => urlOfPage(`rules/${name}`));

export function createRule<MessageId extends string, Options extends readonly unknown[] = []>({
  name,
  meta,
  create,
}: RuleWithMetaAndName<Options, MessageId, RuleDocs<NoInfer<MessageId>>>): TSESLint.RuleModule<
  MessageId,
  Options
> {
  const { kinds } = meta.docs;
  const [defaults] = (meta.defaultOptions ?? []) as object[];
  const withIgnore = kinds && {
    schema: withIgnoreOption(meta.schema, kinds),
    defaultOptions: [{ ...defaults, ignore: [] }] as unknown as Options,
  };
  return createDocumentedRule<Options, MessageId>({
    name,
    meta: { ...meta, ...withIgnore },
    create(context, options) {
      // A config without `files` also reaches the Markdown, JSON and CSS files that other configs name.
      const isScript = (context.sourceCode.ast.type as string) === "Program";
      if (!isScript && !(meta.docs.readsMarkdown && isMarkdown(context))) return {};
      enrolRule(context, name);
      // A wrong setting stops the run, whether or not this rule and file need it.
      settingsOf(context);
      if (kinds) noteIgnoredKinds(context, kinds);
      return create(context, options);
    },
  });
}
