import type { TSESTree } from "@typescript-eslint/utils";

import type { Mode } from "../../declarations/declaration.js";
import { nodesUnder } from "../../declarations/node-shapes.js";
import { isRequireCall, keyNameOf, type Node, spanOf } from "../../declarations/syntax.js";
import type { Snippet } from "../../jsdoc/examples.js";
import type { Span, Word } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { mayHaveJsx, parse, type SyntaxFault, type Tree } from "../../project/parsing/parser.js";
import { warn } from "../../warnings.js";
import { type Addition, findAdditions } from "./additions.js";
import { type Binding, findBindings } from "./bindings.js";
import { excusedSpansOf, isMeantToFail } from "../pages/skips.js";

/** A snippet, with what the page around it says. */
export interface Sample extends Snippet {
  /** Whether the text before it marks it as the old way. */
  readonly startsOld?: boolean;
  /** It is the same for the fences under one heading. */
  readonly section?: number;
}

/** One piece of example code that parses. The offsets of its nodes count from `start`. */
export interface Example extends Word {
  /** Parents come before their children. */
  readonly nodes: readonly Node[];
  /** Each name that it declares, with its value if there is just one that can be followed. */
  readonly bindings: ReadonlyMap<string, Binding | undefined>;
  readonly additions: readonly Addition[];
  /** The parts that are meant to fail. */
  readonly excused: readonly Span[];
  readonly section: number | undefined;
}

/**
 * Where an example leaves something out with `...`, dollar signs are put in its place, because a name parses almost
 * anywhere.
 */
export const ELISION = /^\$+$/;
const DOTS = /(?<![\w$)\]]|\.)(?:\.\.\.|…)(?=[ \t]*(?:[,;)\]}\r\n]|\/\/|$))/g;
/**
 * Examples put JSX elements side by side, which does not parse. A `;` between them makes each a statement, and does
 * no harm among the children of an element.
 */
const BETWEEN_ELEMENTS = /(?<=(?:\/|<\/[\w.]{0,60})>)\s(?=\s{0,99}(?:\/\/.*\s{1,99}){0,3}<\p{Lu})/gu;
const MAY_USE_API = /[.{=(]|import/;
const IMPORT = String.raw`import\s[\w$\s,{}*]{0,2000}(?:"[^"\n]+"|'[^'\n]+')`;
const REQUIRE = String.raw`(?:const|let|var)\s[\w$\s,{}:]{1,2000}= *require\((?:"[^"\n]+"|'[^'\n]+')\)(?![.(])`;
/** It matches an import or a comment, which are kept, or else the other text of a line, which is blanked. */
const IMPORT_OR_OTHER = new RegExp(String.raw`^[ \t]*(?:${IMPORT}|${REQUIRE});?| *//.*|(.+)`, "gm");

/** Takes the first of the variants that is code. */
export function readExample(sample: Sample): Example | undefined {
  for (const code of sample.variants) {
    const example = read(sample, code, code.text);
    if (example) return example;
  }
  return undefined;
}

/** The imports alone of a sample that does not parse. They fail or work whatever else is wrong with it. */
export function readImports(sample: Sample): Example | undefined {
  const [code] = sample.variants;
  if (!code || code.text.length > LIMITS.exampleLength || !/\b(?:import|require)\b/.test(code.text)) {
    return undefined;
  }
  const kept = code.text.replace(IMPORT_OR_OTHER, (text, other: string | undefined) =>
    other ? " ".repeat(text.length) : text,
  );
  return read(sample, code, kept);
}

function read({ startsOld = false, section }: Sample, code: Word, text: string): Example | undefined {
  if (!MAY_USE_API.test(text)) return undefined;
  if (text.length > LIMITS.exampleLength) {
    warn("exampleLength");
    return undefined;
  }
  const tree = parseSnippet(
    text.replace(DOTS, (dots) => "$".repeat(dots.length)).replace(BETWEEN_ELEMENTS, ";"),
  );
  if (!tree || !("program" in tree) || !tree.isWellFormed) return undefined;
  const nodes = nodesUnder(tree.program);
  const excused = isMeantToFail(code.text)
    ? [{ start: 0, end: code.text.length }]
    : excusedSpansOf(code.text, tree.comments, startsOld);
  return {
    ...code,
    nodes,
    bindings: findBindings(nodes),
    additions: findAdditions(nodes),
    excused,
    section,
  };
}

/** The module that a `require("…")` or an `import("…")` loads. */
export function requestOf(node: Node): { source: TSESTree.StringLiteral; mode: Mode } | undefined {
  const isRequire = isRequireCall(node);
  const source = isRequire ? node.arguments[0] : node.type === "ImportExpression" ? node.source : undefined;
  return source?.type === "Literal" && typeof source.value === "string"
    ? { source, mode: isRequire ? "require" : "import" }
    : undefined;
}

export function parseSnippet(text: string): Tree | SyntaxFault | undefined {
  const onLimit = (): void => {
    warn("exampleMilliseconds");
  };
  return parse(mayHaveJsx(text) ? "example.tsx" : "example.ts", text, onLimit, LIMITS.exampleMilliseconds);
}

/** The name that a key or an identifier spells out. */
export function wordOf(key: Node): Word | undefined {
  if (key.type === "PrivateIdentifier") return undefined;
  const text = key.type === "JSXIdentifier" ? key.name : keyNameOf(key, false);
  const { start, end } = spanOf(key);
  return text === undefined || ELISION.test(text) ? undefined : { start, end, text };
}
