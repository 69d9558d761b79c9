import vm from "node:vm";

import type { ParserOptions, ParserPlugin } from "@babel/parser";

import { isDeclarationFile } from "../declarations/file-names.js";
import type { Node } from "../declarations/syntax.js";
import type { Span } from "../jsdoc/span.js";
import { LIMITS } from "../limits.js";
import { once } from "../once.js";
import { babel } from "./libraries.js";

export interface Tree {
  readonly program: Node;
  readonly comments: readonly Span[];
  /** Whether it breaks no rule of the language, other than those that a fragment of a program may break. */
  readonly isWellFormed: boolean;
}

export interface SyntaxFault {
  readonly offset: number;
  /** Babel's name for it, such as `UnterminatedString`. */
  readonly reason: string;
}

const OPTIONS: ParserOptions = {
  sourceType: "module",
  attachComment: false,
  // Babel can go on after a broken rule of the language, such as a repeated name, and its tree is then still whole.
  errorRecovery: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};
const COMMON_PLUGINS: ParserPlugin[] = [
  ["estree", { classFeatures: true }],
  "decorators",
  "decoratorAutoAccessors",
  "exportDefaultFrom",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "sourcePhaseImports",
];

const FAULT_OF_FRAGMENTS =
  /Redeclaration|Duplicate|Super|Await|Yield|MissingInitializer|ParameterDecorator|^Strict/;

/** The syntax extensions to try for a file, likeliest first. */
function dialectsOf(file: string): ParserPlugin[][] {
  if (file.endsWith(".tsx")) return [["typescript", "jsx"]];
  if (/\.[cm]?ts$/.test(file)) return [[["typescript", { dts: isDeclarationFile(file) }]]];
  return [["jsx"], ["jsx", "flow"]];
}

/**
 * Parses a file that ESLint has not handed over, or gives `undefined`. No text can end the run: the
 * parser is JavaScript, so a stack overflow is an error like any other.
 */
export function parse(file: string, source: string, milliseconds?: number): Tree | undefined {
  const result = parseOrExplain(file, source, milliseconds);
  return result && "program" in result ? result : undefined;
}

/** Like `parse`, but if the text has a syntax error, it gives that. */
export function parseOrExplain(
  file: string,
  source: string,
  milliseconds: number = LIMITS.parseMilliseconds,
): Tree | SyntaxFault | undefined {
  const parser = babel();
  if (!parser) return undefined;
  let fault: SyntaxFault | undefined;
  for (const dialect of dialectsOf(file)) {
    const plugins = [...COMMON_PLUGINS, ...dialect];
    try {
      const tree = withinTimeLimit(milliseconds, () => parser.parse(source, { ...OPTIONS, plugins }));
      return {
        program: tree.program as unknown as Node,
        comments: (tree.comments ?? []) as Span[],
        isWellFormed: (tree.errors ?? []).every(({ reasonCode }) => FAULT_OF_FRAGMENTS.test(reasonCode)),
      };
    } catch (error) {
      const { pos: offset, reasonCode: reason } = error as { pos?: number; reasonCode?: string };
      if (offset !== undefined && reason !== undefined) fault ??= { offset, reason };
    }
  }
  return fault;
}

const stopwatch = once(() => ({ script: new vm.Script("task()"), context: vm.createContext() }));

/** The parser backtracks, and a few dozen nested generic arrows would take it days. Only `vm` can interrupt it. */
function withinTimeLimit<Result>(timeout: number, task: () => Result): Result {
  const { script, context } = stopwatch();
  context.task = task;
  try {
    return script.runInContext(context, { timeout }) as Result;
  } finally {
    context.task = undefined;
  }
}
