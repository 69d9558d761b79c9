import ts from "typescript";

import { jsdocBlocksOf, parseWithTypeScript } from "./typescript-jsdoc.js";

/** The syntax tree without comments, parentheses and tuple labels: all that a fix must leave alone. */
export function codeShapeOf(code, file) {
  const parts = [];
  (function visit(node) {
    if (ts.isParenthesizedExpression(node)) return visit(node.expression);
    if (ts.isNamedTupleMember(node) || ts.isOptionalTypeNode(node) || ts.isRestTypeNode(node)) {
      return visit(node.type);
    }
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

function descriptionWordsOf(code, file) {
  const texts = [];
  const visit = (node) => {
    const text = ts.getTextOfJSDocComment(node.comment) ?? "";
    // A `@property` that TypeScript does not nest has its type and name in its text.
    if (ts.isJSDocUnknownTag(node)) texts.push(text.replace(/^\{(?!@).*?\}+ \S+/, ""));
    // So has a `@returns` whose type lacks its braces.
    else texts.push(ts.isJSDocReturnTag(node) && !node.typeExpression ? text.replace(/^\w+<\S+>/, "") : text);
    ts.forEachChild(node, visit);
  };
  jsdocBlocksOf(parseWithTypeScript(code, file)).forEach(visit);
  return (
    texts
      .join(" ")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

/** The words of descriptions, as TypeScript reads them, that `after` has fewer of than `before`. */
export function lostWordsOf(before, after, file) {
  const counts = new Map();
  for (const word of descriptionWordsOf(after, file)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return descriptionWordsOf(before, file).filter(
    (word) => counts.set(word, (counts.get(word) ?? 0) - 1).get(word) < 0,
  );
}
