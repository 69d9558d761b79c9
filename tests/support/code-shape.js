import ts from "typescript";

import { jsdocBlocksOf, parseWithTypeScript } from "./typescript-jsdoc.js";

/** The syntax tree without comments, parentheses and tuple labels: all that a fix must leave alone. */
export function codeShapeOf(code, file) {
  const parts = [];
  (function visit(node) {
    if (ts.isParenthesizedExpression(node)) return visit(node.expression);
    if (ts.isNamedTupleMember(node) || ts.isOptionalTypeNode(node) || ts.isRestTypeNode(node))
      return visit(node.type);
    parts.push(node.kind, ts.isSourceFile(node) ? "" : (node.text ?? ""), node.operator ?? "");
    ts.forEachChild(node, visit);
    parts.push(")");
  })(parseWithTypeScript(code, file));
  return parts.join(" ");
}

/** How many errors TypeScript 6's parser finds, in code and JSDoc. */
export function syntaxErrorCountOf(code, file) {
  const { parseDiagnostics, jsDocDiagnostics = [] } = parseWithTypeScript(code, file);
  return parseDiagnostics.length + jsDocDiagnostics.length;
}

/** The words of descriptions, as TypeScript reads them, that `after` has fewer of than `before`. */
export function lostWordsOf(before, after, file) {
  const wordsIn = (text) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const counts = new Map();
  for (const word of wordsIn(after)) counts.set(word, (counts.get(word) ?? 0) + 1);
  for (const word of wordsIn(before)) counts.set(word, (counts.get(word) ?? 0) - 1);

  const described = new Set();
  const visit = (node) => {
    for (const word of wordsIn(ts.getTextOfJSDocComment(node.comment) ?? "")) described.add(word);
    ts.forEachChild(node, visit);
  };
  jsdocBlocksOf(parseWithTypeScript(before, file)).forEach(visit);
  // Fixes remove these as syntax, and a description elsewhere in the file may use them as words.
  const syntax = new Set([
    "function",
    "enum",
    "array",
    "object",
    "type",
    "typedef",
    "property",
    "param",
    "new",
  ]);
  return [...described].filter((word) => counts.get(word) < 0 && !syntax.has(word));
}
