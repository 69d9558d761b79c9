import type { TSESLint } from "@typescript-eslint/utils";

import { urlOfPage } from "../package-files.js";
import { isPage, type RuleContext } from "./context.js";
import { type Kinds, noteIgnoredKinds, withIgnoreOption } from "./kinds.js";
import { enrolRule } from "./linted-file.js";
import { beginLint } from "./linted-project.js";
import { settingsOf } from "./settings.js";

export interface RuleDocs<MessageId extends string> {
  /** A rule with several kinds of check takes the `ignore` option. */
  readonly kinds?: Kinds<MessageId>;
  /** What it checks in a TypeScript file, for the table of rules. Without this, nothing. */
  readonly inTypeScript?: "all" | "some";
  readonly readsMarkdown?: boolean;
}

interface RuleDefinition<MessageId extends string, Options extends readonly unknown[]> {
  readonly name: string;
  readonly meta: TSESLint.RuleMetaDataWithDocs<MessageId, RuleDocs<NoInfer<MessageId>>, Options>;
  /** It gets the options with their defaults. */
  readonly create: (context: RuleContext<MessageId, Options>, options: Options) => TSESLint.RuleListener;
}

export function createRule<MessageId extends string, Options extends readonly unknown[] = []>({
  name,
  meta,
  create,
}: RuleDefinition<MessageId, Options>): TSESLint.RuleModule<MessageId, Options> {
  const { kinds } = meta.docs;
  const [defaults] = (meta.defaultOptions ?? []) as object[];
  const withIgnore = kinds && {
    schema: withIgnoreOption(meta.schema, kinds),
    defaultOptions: [{ ...defaults, ignore: [] }] as unknown as Options,
  };
  return {
    name,
    // Each rule's page ships in the package.
    meta: { ...meta, ...withIgnore, docs: { ...meta.docs, url: urlOfPage(`rules/${name}`) } },
    create(context) {
      // A config without `files` also reaches the Markdown, JSON and CSS files that other configs name.
      const isScript = (context.sourceCode.ast.type as string) === "Program";
      if (!(isPage(context) ? meta.docs.readsMarkdown : isScript)) return {};
      if (enrolRule(context, name)) beginLint(context);
      // A wrong setting stops the run, whether or not this rule and file need it.
      settingsOf(context);
      if (kinds) noteIgnoredKinds(context, kinds);
      // ESLint fills in the defaults only since 9.15.
      return create(context, [
        { ...defaults, ...(context.options[0] as object | undefined) },
      ] as unknown as Options);
    },
  };
}
