import type { RuleContext } from "./context.js";
import { fileOf } from "./linted-file.js";
import { projectOf, realFileOf } from "./linted-project.js";
import { settingsOf, type Dialect } from "./settings.js";

const GENERATOR_TAG = /\* @(?:member[oO]f|lends|alias|ignore)\s/;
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
  return fileOf(context).memo("dialect", () =>
    !isTypeScriptFile(context) && hasGenerator(context) && treatmentOf(context) === "none"
      ? "jsdoc"
      : "typescript",
  );
}

/**
 * Whether the file is written for a generator first, though TypeScript may read it too. Its authors would not
 * give up an idiom of the generator, such as `A~b`, for a compiler that checks nothing. A setting overrules this.
 */
export function keepsGeneratorIdioms(context: RuleContext): boolean {
  const { dialect } = settingsOf(context);
  if (dialect !== "auto" || isTypeScriptFile(context)) return dialect === "jsdoc";
  return fileOf(context).memo(
    "generator idioms",
    () =>
      (hasGenerator(context) || GENERATOR_TAG.test(context.sourceCode.text)) &&
      treatmentOf(context) !== "checked",
  );
}

function hasGenerator(context: RuleContext): boolean {
  const { manifest, project } = projectOf(context);
  return project.tools.hasGenerator(manifest);
}

function treatmentOf(context: RuleContext): "none" | "read" | "checked" {
  const file = fileOf(context);
  if (file.comments.some((comment) => !comment.isJsdoc && TS_CHECK.test(file.textOf(comment)))) {
    return "checked";
  }
  const { manifest, project } = projectOf(context);
  return project.tools.treatmentOf(realFileOf(context), manifest);
}

/** Who takes types from this file's comments. Nobody does in a TypeScript file, where they are prose. */
export function typeReaderOf(context: RuleContext): Dialect | undefined {
  return isTypeScriptFile(context) ? undefined : dialectOf(context);
}
