import type { RuleContext } from "./context.js";
import { fileOf } from "./linted-file.js";
import { projectOf, realFileOf } from "./linted-project.js";
import { settingsOf, type Dialect } from "./settings.js";

const TS_CHECK = /^\/\/\/?\s*@ts-check\b/;

export function isTypeScriptFile({ filename, sourceCode }: RuleContext): boolean {
  if (/\.(?:vue|svelte)$/.test(filename)) {
    return /<script\b[^>]*\blang=["']?(?:tsx?|typescript)\b/.test(sourceCode.text);
  }
  return /\.(?:[cm]?ts|tsx)$/.test(filename);
}

/** The setting, or else what the project shows. A TypeScript file is always handed to TypeScript. */
export function dialectOf(context: RuleContext): Dialect {
  const { dialect } = settingsOf(context);
  if (dialect !== "auto") return dialect;
  const file = fileOf(context);
  return file.memo("dialect", () => {
    if (isTypeScriptFile(context)) return "typescript";
    const { manifest, project } = projectOf(context);
    const isForGenerator =
      project.tools.feedsGeneratorOnly(realFileOf(context), manifest) &&
      !file.comments.some((comment) => !comment.isJsdoc && TS_CHECK.test(file.textOf(comment)));
    return isForGenerator ? "jsdoc" : "typescript";
  });
}

/** Who takes types from this file's comments. Nobody does in a TypeScript file, where they are prose. */
export function typeReaderOf(context: RuleContext): Dialect | undefined {
  return isTypeScriptFile(context) ? undefined : dialectOf(context);
}
