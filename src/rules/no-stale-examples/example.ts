import { forEachChild } from "../../declarations/node-shapes.js";
import { type Node } from "../../declarations/syntax.js";
import { between, textOf, type Span, type Word } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { parse, type Tree } from "../../project/parser.js";
import { findAddedMembers, findBindings, type Binding } from "./bindings.js";

/** One piece of example code that parses. The offsets of its nodes count from `start`. */
export interface Example extends Word {
  /** Parents come before their children. */
  readonly nodes: readonly Node[];
  /** Each name that it declares, with its value if there is just one that can be followed. */
  readonly bindings: ReadonlyMap<string, Binding | undefined>;
  readonly addedMembers: ReadonlySet<string>;
  /** The lines that it marks as failing on purpose. */
  readonly excusedLines: readonly Span[];
}

const MAY_USE_API = /[.{=]/;
const MARKS_FAILURE =
  /@ts-(?:expect-error|ignore)|\b(?:\w*error|throws|undefined|wrong|invalid|removed|no longer|not exist)\b|[❌✗🚫]/iu;

/** Takes the first of the readings that is code. */
export function readExample(readings: readonly Word[]): Example | undefined {
  for (const code of readings) {
    const tree =
      code.text.length <= LIMITS.exampleLength && MAY_USE_API.test(code.text)
        ? parseSnippet(code.text)
        : undefined;
    if (!tree) continue;
    const nodes = [tree.program];
    for (const node of nodes) forEachChild(node, {}, (child) => nodes.push(child));
    const excusedLines = tree.comments.flatMap((comment) =>
      MARKS_FAILURE.test(textOf(code.text, comment)) ? lineMarkedBy(code.text, comment) : [],
    );
    return {
      ...code,
      nodes,
      bindings: findBindings(nodes),
      addedMembers: findAddedMembers(nodes),
      excusedLines,
    };
  }
  return undefined;
}

function parseSnippet(text: string): Tree | undefined {
  // Without JSX, `<T>value` is a cast.
  const tree =
    parse("example.tsx", text, LIMITS.exampleMilliseconds) ??
    (text.includes("<") ? parse("example.ts", text, LIMITS.exampleMilliseconds) : undefined);
  return tree?.isWellFormed ? tree : undefined;
}

/** A comment after code is about its own line, and any other about the next. */
function lineMarkedBy(text: string, { start, end }: Span): Span {
  const lineStart = text.lastIndexOf("\n", start) + 1;
  if (text.slice(lineStart, start).trim() !== "") return between(lineStart, start);
  return between(end, end + (/^\s*.*/.exec(text.slice(end))?.[0].length ?? 0));
}
