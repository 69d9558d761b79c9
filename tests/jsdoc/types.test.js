import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";

import { parseType } from "../../src/jsdoc/types/parser.ts";
import { anyType, mutated, seeded } from "../support/arbitraries.js";
import { jsdocBlocksOf, parseWithTypeScript } from "../support/typescript-jsdoc.js";

const parse = (text) => parseType(text, { start: 0, end: text.length });
const PREFIX = "/** @type {";

const KINDS = new Map([
  [ts.SyntaxKind.TupleType, "tuple"],
  [ts.SyntaxKind.JSDocFunctionType, "closureFunction"],
  [ts.SyntaxKind.ArrayType, "array"],
  [ts.SyntaxKind.UnionType, "union"],
  [ts.SyntaxKind.ConditionalType, "conditional"],
  [ts.SyntaxKind.JSDocUnknownType, "unknown"],
]);

test("a type that TypeScript 6 accepts is parsed with the same ranges", () => {
  fc.assert(
    fc.property(anyType, fc.boolean(), (oneLine, wraps) => {
      const text = wraps ? oneLine.replaceAll(", ", ",\n * ") : oneLine;
      const sourceFile = parseWithTypeScript(`${PREFIX}${text}} */\nlet a;`);
      // TypeScript counts a margin before a node as part of it.
      const startOf = (node) => {
        const start = node.getStart() - PREFIX.length;
        return text.startsWith("\n * ", start - 2) ? start + 2 : start;
      };
      const expected = [];
      (function visit(node) {
        ts.forEachChild(node, visit);
        if (KINDS.has(node.kind)) {
          expected.push([KINDS.get(node.kind), startOf(node), node.end - PREFIX.length]);
        }
      })(jsdocBlocksOf(sourceFile)[0]);

      const { isComplete, nodes } = parse(text);
      expect(isComplete).toBe(true);
      const compared = nodes.filter(({ kind }) => [...KINDS.values()].includes(kind));
      expect(compared.map(({ kind, start, end }) => [kind, start, end])).toEqual(expected);
    }),
    seeded(1500),
  );
});

test("damaged types keep their nodes inside the text", () => {
  fc.assert(
    fc.property(mutated(anyType), (text) =>
      parse(text).nodes.every(({ start, end }) => start >= 0 && start < end && end <= text.length),
    ),
    seeded(3000),
  );
});

test.each(["-1.", "Array\n.<1>"])("%j is a complete type", (text) => {
  expect(parse(text).isComplete).toBe(true);
});

test.each(["", "Array<", "Array<>", "[a: ]", "{ a: 1 b: 2 }", "(a) =>", "A |", "a b", "function(a: 1)"])(
  "%j is not a complete type",
  (text) => {
    expect(parse(text).isComplete).toBe(false);
  },
);
