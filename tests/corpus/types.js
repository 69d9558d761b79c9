// Judges `no-unresolved-types` against the type names that TypeScript 6 resolves.
import ts from "typescript";

import { jsdocBlocksOf } from "../support/typescript-jsdoc.js";
import { judgeMisspellings } from "./misspellings.js";

/** The last name of each reference in a JSDoc type that the checker finds a declaration for. */
function resolvedNamesOf(sourceFile, checker) {
  const names = [];
  function visit(node) {
    const name = nameOf(node);
    const symbol = name && name.end > name.pos && checker.getSymbolAtLocation(name);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (target?.declarations?.length > 0) names.push(name);
    if (!ts.isJSDocSeeTag(node)) ts.forEachChild(node, visit);
  }
  jsdocBlocksOf(sourceFile).forEach(visit);
  return names;
}

function nameOf(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  return ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;
}

judgeMisspellings({
  packages: ["webpack", "eslint", "ol", "three"],
  rules: { "no-unresolved-types": [] },
  settings: { dialect: "typescript" },
  namesOf: resolvedNamesOf,
  minCaught: 0.98,
});
