import type { Treatment } from "../project/packages/tools.js";
import type { RuleContext } from "./context.js";
import { fileOf } from "./linted-file.js";
import { projectOf, realFileOf } from "./linted-project.js";
import { type Dialect, settingsOf } from "./settings.js";

/**
 * A tool that a fault can cost while people still understand the comment. A fault that costs any reader
 * names none.
 */
export type Tool =
  /** TypeScript, where it checks the file and so reports what it cannot read. */
  | "compiler"
  /** The JSDoc generator, without a plugin that teaches it TypeScript's syntax. */
  | "generator";

const TS_PRAGMA = /^\/\/\/?\s*@ts-(?:no)?check\b/;
const CLOSURE_CODE = /^(?:\w+ \w+ = )?goog\.(?:provide|module|require)\(|\* @externs\b/m;

/** Whether a tool reads the linted file's comments. The `dialect` setting overrules what the project shows. */
export function isReadBy(context: RuleContext, tool: Tool): boolean {
  const { dialect } = settingsOf(context);
  if (tool === "compiler") {
    if (dialect !== "auto") return dialect === "typescript";
    return isTypeScriptFile(context) || treatmentOf(context) === "checked";
  }
  const { manifest, project } = projectOf(context);
  return dialectOf(context) === "jsdoc" && project.tools.readsOnlyClosureTypes(manifest);
}

/** Whose rules the comments follow. Without a sign of a generator they are TypeScript's, as editors use it. */
export function dialectOf(context: RuleContext): Dialect {
  const { dialect } = settingsOf(context);
  if (dialect !== "auto") return dialect;
  return fileOf(context).memo("dialect", () => {
    if (isTypeScriptFile(context)) return "typescript";
    const { manifest, project } = projectOf(context);
    return project.tools.hasGenerator(manifest) && treatmentOf(context) === "none" ? "jsdoc" : "typescript";
  });
}

/** What a message calls the tool that reads the file. In a project that never runs TypeScript, only editors do. */
export function readerNameOf(context: RuleContext): "TypeScript" | "JSDoc" | "an editor" {
  if (isTypeScriptFile(context)) return "TypeScript";
  if (dialectOf(context) === "jsdoc") return "JSDoc";
  return isReadBy(context, "compiler") || treatmentOf(context) === "read" ? "TypeScript" : "an editor";
}

/** Who takes types from this file's comments. Nobody does in a TypeScript file, where they are prose. */
export function typeReaderOf(context: RuleContext): Dialect | undefined {
  return isTypeScriptFile(context) ? undefined : dialectOf(context);
}

export function isTypeScriptFile({ filename, sourceCode }: RuleContext): boolean {
  if (/\.(?:vue|svelte)$/.test(filename)) {
    return /<script\b[^>]*\blang=["']?(?:tsx?|typescript)\b/.test(sourceCode.text);
  }
  return /\.(?:[cm]?ts|tsx)$/.test(filename);
}

/** Whether the file is written for Closure Compiler, whose style differs from TypeScript's. */
export function isClosureCode(context: RuleContext): boolean {
  return fileOf(context).memo("closure", () => {
    const { manifest, project } = projectOf(context);
    return CLOSURE_CODE.test(context.sourceCode.text) || project.tools.hasClosureCompiler(manifest);
  });
}

function treatmentOf(context: RuleContext): Treatment {
  const file = fileOf(context);
  return file.memo("treatment", () => {
    const pragma = file.comments[0]?.gap.comments.flatMap(
      (comment) => TS_PRAGMA.exec(file.textOf(comment))?.[0] ?? [],
    )[0];
    if (pragma !== undefined && !pragma.endsWith("nocheck")) return "checked";
    const { manifest, project } = projectOf(context);
    const treatment = project.tools.treatmentOf(realFileOf(context), manifest);
    return pragma !== undefined && treatment === "checked" ? "read" : treatment;
  });
}
