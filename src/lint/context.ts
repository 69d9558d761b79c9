import type { TSESLint } from "@typescript-eslint/utils";

import { isPageFile } from "../declarations/file-names.js";

export type RuleContext<
  MessageId extends string = string,
  Options extends readonly unknown[] = readonly unknown[],
> = Readonly<TSESLint.RuleContext<MessageId, Options>>;

/** Whether one of @eslint/markdown's languages has parsed the file. It then has no comments and no scopes. */
export function isMarkdown({ sourceCode }: RuleContext): boolean {
  return (sourceCode.ast.type as string) === "root";
}

/** Whether the file is Markdown or MDX. The parser of eslint-plugin-mdx hands those over as programs. */
export function isPage(context: RuleContext): boolean {
  return isMarkdown(context) || isPageFile(context.filename);
}
