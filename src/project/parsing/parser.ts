import vm from "node:vm";

import type { ParserOptions, ParserPlugin } from "@babel/parser";

import { isDeclarationFile } from "../../declarations/file-names.js";
import type { Node } from "../../declarations/syntax.js";
import type { Span } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { once } from "../../once.js";
import { babel } from "../libraries.js";
import { isComponent } from "../scanner/components.js";
import { withTokens } from "../scanner/tokenizer.js";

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
  createImportExpressions: true,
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

/** A time limit starts a thread, which costs more than parsing a short text. */
const MAX_UNTIMED_LEVELS = 8;
const MAX_UNTIMED_LENGTH = 2000;

const FAULT_OF_FRAGMENTS =
  /Redeclaration|Duplicate|Super|Await|Yield|MissingInitializer|ParameterDecorator|^Strict/;

/** The syntax extensions to try for a file, likeliest first. */
function dialectsOf(file: string, source: string): ParserPlugin[][] {
  if (file.endsWith(".tsx")) return [["typescript", "jsx"]];
  if (isComponent(file)) return [["typescript"], ["typescript", "jsx"]];
  if (/\.[cm]?ts$/.test(file)) return [[["typescript", { dts: isDeclarationFile(file) }]]];
  return [mayHaveJsx(source) ? ["jsx"] : [], ["jsx", "flow"]];
}

/** Every element ends in one of these ways. Without the plugin for them, the parser is faster. */
export function mayHaveJsx(source: string): boolean {
  return /<\/|\/>/.test(source);
}

/** Only the parsers of types backtrack. Each level of that takes a bracket, a `<` or a `?`, and may double the time. */
function mayTakeLong(source: string, dialect: readonly ParserPlugin[]): boolean {
  if (dialect.every((plugin) => plugin === "jsx")) return false;
  if (source.length > MAX_UNTIMED_LENGTH) return true;
  const depth = withTokens(source, dialect.includes("jsx"), (tokens) =>
    tokens.isBalanced ? tokens.depth : Infinity,
  );
  return depth + source.split(/[<?]/).length - 1 > MAX_UNTIMED_LEVELS;
}

/**
 * Parses a file that ESLint has not handed over, or gives its syntax error. No text can end the run: the parser
 * is JavaScript, so a stack overflow is an error like any other. `onLimit` hears of that, and of a time-out.
 */
export function parse(
  file: string,
  source: string,
  onLimit: () => void,
  // A short file that takes long is backtracking, and waiting is of no use.
  milliseconds = Math.min(LIMITS.parseMilliseconds, LIMITS.exampleMilliseconds + (source.length >> 5)),
): Tree | SyntaxFault | undefined {
  const parser = babel();
  if (!parser) return undefined;
  let fault: SyntaxFault | undefined;
  for (const dialect of dialectsOf(file, source)) {
    const plugins = [...COMMON_PLUGINS, ...dialect];
    try {
      const run = (): ReturnType<typeof parser.parse> => parser.parse(source, { ...OPTIONS, plugins });
      const tree = mayTakeLong(source, dialect) ? withinTimeLimit(milliseconds, run) : run();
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
  if (!fault) onLimit();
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
