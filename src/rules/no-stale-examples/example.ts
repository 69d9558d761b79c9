import { nodesUnder } from "../../declarations/node-shapes.js";
import { keyNameOf, type Node, spanOf } from "../../declarations/syntax.js";
import type { Snippet } from "../../jsdoc/examples.js";
import type { Span, Word } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { mayHaveJsx, parseOrExplain, type SyntaxFault, type Tree } from "../../project/reading/parser.js";
import { type Binding, findAddedMembers, findBindings } from "./bindings.js";
import { excusedSpansOf, isMeantToFail } from "./excuses.js";

/** A snippet, with whether the text before it says that it shows the old way. */
export interface Sample extends Snippet {
  readonly startsOld?: boolean;
}

/** One piece of example code that parses. The offsets of its nodes count from `start`. */
export interface Example extends Word {
  /** Parents come before their children. */
  readonly nodes: readonly Node[];
  /** Each name that it declares, with its value if there is just one that can be followed. */
  readonly bindings: ReadonlyMap<string, Binding | undefined>;
  readonly addedMembers: ReadonlySet<string>;
  /** The parts that are meant to fail. */
  readonly excused: readonly Span[];
}

/** It stands where an example leaves something out. Unlike `...`, it parses almost anywhere. */
export const ELISION = /^\$+$/;
const DOTS = /(?<![\w$)\]]|\.)(?:\.\.\.|…)(?=[ \t]*(?:[,;)\]}\r\n]|\/\/|$))/g;
const MAY_USE_API = /[.{=(]|import/;

/** Takes the first of the readings that is code. */
export function readExample({ readings, startsOld = false }: Sample): Example | undefined {
  for (const code of readings) {
    if (code.text.length > LIMITS.exampleLength || !MAY_USE_API.test(code.text)) continue;
    const tree = parseSnippet(code.text.replace(DOTS, (dots) => "$".repeat(dots.length)));
    if (!tree || !("program" in tree) || !tree.isWellFormed) continue;
    const nodes = nodesUnder(tree.program);
    const excused = isMeantToFail(code.text)
      ? [{ start: 0, end: code.text.length }]
      : excusedSpansOf(code.text, tree.comments, startsOld);
    return { ...code, nodes, bindings: findBindings(nodes), addedMembers: findAddedMembers(nodes), excused };
  }
  return undefined;
}

export function parseSnippet(text: string): Tree | SyntaxFault | undefined {
  return parseOrExplain(mayHaveJsx(text) ? "example.tsx" : "example.ts", text, LIMITS.exampleMilliseconds);
}

/** The name that a key or an identifier spells out. */
export function wordOf(key: Node): Word | undefined {
  const text = key.type === "PrivateIdentifier" ? undefined : keyNameOf(key, false);
  const { start, end } = spanOf(key);
  return text === undefined || ELISION.test(text) ? undefined : { start, end, text };
}
